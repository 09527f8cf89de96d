"""What a finished run keeps, and how it is laid out to be read. Nothing here is marked a second time."""

from dataclasses import dataclass
from typing import Any

from signalling.assessor.findings import Worker
from signalling.assessor.score import PENALTIES, mark, own_findings
from signalling.ids import Role
from signalling.place_names import with_names_in
from signalling.posts.seen import picture_for
from signalling.state import DAY_MS
from signalling.text import DEFAULT_LANGUAGE, _
from signalling.world import World
from simulator.models import Run
from simulator.wording import WORDING, for_reader, for_storage, reader_language

FORMAT = 1
Json = dict[str, Any]


def debrief_of(world: World, role: Role, *, alone: bool) -> Json:
    state, result = world.state, mark(world.state, role, alone=alone)
    brief = state.brief
    assert brief
    findings = sorted(own_findings(state, role), key=lambda finding: finding.at_ms)
    spells = [
        {"by": each.by, "from_ms": each.from_ms, "to_ms": state.now_ms if each.to_ms is None else each.to_ms}
        for each in brief.stand_ins
        if each.role == role
    ]
    spells = [each for each in spells if each["by"] is Worker.INSTRUCTOR or each["from_ms"] != each["to_ms"]]
    return {
        "format": FORMAT,
        "score": result.score,
        "passed": result.passed,
        "pass_mark": brief.pass_mark,
        "failed_because": for_storage(result.failed_because),
        "started_at_ms": state.started_at_ms,
        "lasted_ms": state.now_ms,
        "goals": [
            {"text": {WORDING: goal.text}, "met_ms": goal.met_ms, "met_by": goal.met_by}
            for goal in brief.goals_of(role)
        ],
        "findings": [
            {**for_storage(finding), "penalty": 0 if finding.kept else PENALTIES[finding.severity]}
            for finding in findings
        ],
        "stand_ins": spells,
        "covered": any(each["by"] is Worker.STAFF for each in spells),
        "calls": [
            {"at_ms": call.at_ms, "text": for_storage(_("{speaker}: {text}", speaker=call.speaker, text=call.text))}
            for call in brief.calls
            if call.to == role
        ],
        "picture": for_storage(picture_for(world.line, role, DEFAULT_LANGUAGE)),
    }


@dataclass(frozen=True)
class Reading:
    """A debrief in the reader's language, with a time of day on everything."""

    content: Json
    broken: list[Json]
    kept: list[Json]
    timeline: list[Json]


def read_debrief(run: Run, so_far: Json | None = None) -> Reading:
    """An open run has no debrief of its own, so it is read with one of how it has gone ``so_far``."""
    content = for_reader(so_far or run.debrief.content)
    moments = [for_reader(each) for each in run.moments.values("at_ms", "kind", "text")]
    moments += [{**call, "kind": "message"} for call in content["calls"]]
    findings = content["findings"]
    for spell in content["stand_ins"]:
        spell["from"], spell["to"] = (_time_of_day(content["started_at_ms"] + spell[at]) for at in ("from_ms", "to_ms"))
    for each in (*findings, *moments):
        each["time"] = _time_of_day(content["started_at_ms"] + each["at_ms"])
    broken = [finding for finding in findings if not finding["kept"]]
    breaches = [{**finding, "kind": "breach", "text": finding["title"]} for finding in broken]
    timeline = sorted(moments + breaches, key=lambda entry: entry["at_ms"])
    return Reading(content, broken, [finding for finding in findings if finding["kept"]], timeline)


def read_replay(run: Run, so_far: Json | None = None) -> Json:
    content = so_far or run.debrief.content
    frames = list(run.frames.values("at_ms", "edits", "line_edits"))
    picture = with_names_in(content["picture"], reader_language())
    replay: Json = for_reader({"picture": picture, "lasted_ms": content["lasted_ms"], "frames": frames})
    return replay


def _time_of_day(ms: int) -> str:
    minutes, seconds = divmod(ms % DAY_MS // 1000, 60)
    return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"
