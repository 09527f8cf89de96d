"""What a finished run keeps, and how it is laid out to be read. Nothing here is marked a second time."""

from dataclasses import dataclass
from typing import Any

from signalling.assessor.score import PENALTIES, mark, own_findings
from signalling.posts.seen import picture_for
from signalling.state import DAY_MS
from signalling.text import DEFAULT_LANGUAGE
from signalling.world import World
from simulator.models import Run
from simulator.wording import WORDING, for_reader, for_storage

FORMAT = 1
Json = dict[str, Any]


def debrief_of(world: World) -> Json:
    state, result = world.state, mark(world.state)
    assert state.brief
    findings = sorted(own_findings(state), key=lambda finding: finding.at_ms)
    return {
        "format": FORMAT,
        "score": result.score,
        "passed": result.passed,
        "pass_mark": state.brief.pass_mark,
        "failed_because": for_storage(result.failed_because),
        "started_at_ms": state.started_at_ms,
        "lasted_ms": state.now_ms,
        "goals": [{"text": {WORDING: goal.text}, "met_ms": goal.met_ms} for goal in state.brief.goals],
        "findings": [
            {**for_storage(finding), "penalty": 0 if finding.kept else PENALTIES[finding.severity]}
            for finding in findings
        ],
        "picture": for_storage(picture_for(world.line, state.brief.role, DEFAULT_LANGUAGE)),
    }


@dataclass(frozen=True)
class Reading:
    """A debrief in the reader's language, with a time of day on everything."""

    content: Json
    broken: list[Json]
    kept: list[Json]
    timeline: list[Json]


def read_debrief(run: Run) -> Reading:
    content = for_reader(run.debrief.content)
    place = run.role.partition(".")[0]
    moments = [for_reader(each) for each in run.moments.filter(place__in=(place, "")).values("at_ms", "kind", "text")]
    findings = content["findings"]
    for each in (*findings, *moments):
        each["time"] = _time_of_day(content["started_at_ms"] + each["at_ms"])
    broken = [finding for finding in findings if not finding["kept"]]
    breaches = [{**finding, "kind": "breach", "text": finding["title"]} for finding in broken]
    timeline = sorted(moments + breaches, key=lambda entry: entry["at_ms"])
    return Reading(content, broken, [finding for finding in findings if finding["kept"]], timeline)


def read_replay(run: Run) -> Json:
    content = run.debrief.content
    frames = list(run.frames.values("at_ms", "edits", "line_edits"))
    replay: Json = for_reader({"picture": content["picture"], "lasted_ms": content["lasted_ms"], "frames": frames})
    return replay


def _time_of_day(ms: int) -> str:
    minutes, seconds = divmod(ms % DAY_MS // 1000, 60)
    return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"
