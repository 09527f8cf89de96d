"""Running a scenario on a line that it was not written for."""

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from signalling.drafting.wording import INSTRUMENTS
from signalling.files import FileProblems, Problem
from signalling.ids import SectionId
from signalling.plan.line import Line
from signalling.scenario import names
from signalling.scenario.checking import check_solution, variations
from signalling.scenario.finding import find_solution
from signalling.scenario.metering import Meter
from signalling.scenario.schema import Values
from signalling.scenario.staging import Scenario, read_scenario
from signalling.text import DEFAULT_LANGUAGE, LocalText, Text, Translate, _, every_wording, in_language

_MOST_TRIES = 4
_PANEL_NAME = re.compile(r"\b[A-Z][A-Z0-9]*\.[\w-]+(?![\w.-])")
_OWN_TO_AN_INSTRUMENT = re.compile(
    r"\.sm (instrument|bell|lcb-key|cancel-\S+|\S+-tokens?)\b|^fail \S+\.(advanced-starter|instrument)\b"
)
_NO_WAY = _("No way was found to meet its goals in this yard. It may need more lines, or a double line.")
_WORDED = ("title", "summary", "briefing", "text", "why")


@dataclass(frozen=True)
class Fit:
    cases: list[Values]
    """The variations for which the line has everything that is named."""
    why_not: Text | None = None


def fit(scenario: Scenario, line: Line, written_for: Line) -> Fit:
    """By its names and its system of working. Nothing is run, so a whole bank can be judged at once."""
    cases, reasons = [], []
    # What does not fit is the same for every train number and time of day, so each set of names is judged once.
    judged: dict[tuple[str, ...], Text | None] = {}
    for values in variations(scenario):
        case = scenario.changed(vary=[[values]], seeds=None)
        key = tuple(names.named(case.changed(solution=[], variants=[]), written_for))
        if key not in judged:
            judged[key] = _misfit(case, key, line, written_for)
        if reason := judged[key]:
            reasons.append(reason)
        else:
            cases.append(values)
    return Fit(cases, None if cases else reasons[0])


def _misfit(case: Scenario, named: tuple[str, ...], line: Line, written_for: Line) -> Text | None:
    if lacks := sorted({written_for.designation(name) for name in named if not _counterpart(name, line, written_for)}):
        return _("It needs what this line lacks: {names}.", names=", ".join(lacks))
    commands = names.commands_in(case, 0, "stage", "triggers", "solution", "variants")
    drilled = bool(case.file.guide) or any(_OWN_TO_AN_INSTRUMENT.search(command) for _at, command in commands)
    for name in sorted(_sections(named, written_for)):
        wanted, found = written_for.sections[name].instrument, line.sections.get(name)
        if found is None:
            return _("It needs what this line lacks: {names}.", names=name)
        if found.instrument is not wanted and (drilled or wanted.automatic or found.instrument.automatic):
            return _("It needs section {section} to be: {working}.", section=name, working=INSTRUMENTS[wanted])
    return None


def _sections(named: tuple[str, ...], written_for: Line) -> set[SectionId]:
    """Those that it names; or, naming none, those beside its stations."""
    places = {name.partition(".")[0].upper() for name in named}
    sections = written_for.sections
    return {name for name in sections if name in places} or {
        name for name, each in sections.items() if places & set(each.stations)
    }


def _counterpart(name: str, line: Line, written_for: Line) -> str | None:
    """A panel name such as ``B.101`` stands for whatever has its designation, whatever that is numbered here."""
    wanted = written_for.designation(name)
    graph = written_for.graph
    if wanted == name and (name in graph.signals or name in graph.points or name in graph.tracks):
        alike = line.file.roads == written_for.file.roads
        return name if alike and line.find(name) else None
    return wanted if line.find(wanted) or wanted in line.routes else None


def moved(
    scenario: Scenario, line: Line, written_for: Line, *, name: str, seed: int, meter: Meter, translate: Translate = str
) -> Scenario:
    """One variation, in this line's names, with a solution that passes here. Raises ``FileProblems`` if none has."""
    found = fit(scenario, line, written_for)
    for number in range(min(len(found.cases), _MOST_TRIES)):
        # Neighbouring variations differ only in trifles, so the tries are spread over all of them.
        values = found.cases[(seed + number * max(1, len(found.cases) // _MOST_TRIES)) % len(found.cases)]
        content = _content(scenario.changed(vary=[[values]], seeds=None), line, written_for, translate) | {"line": name}
        case = _read(content)
        with suppress(FileProblems):
            check_solution(case, line, seed, meter)
            return case
        with suppress(FileProblems):
            return _read(content | {"solution": find_solution(case, line, seed, meter)})
    raise FileProblems([Problem(found.why_not or _NO_WAY)])


def _read(content: dict[str, Any]) -> Scenario:
    return read_scenario(json.dumps(content, ensure_ascii=False, indent=1))


def _content(case: Scenario, line: Line, written_for: Line, translate: Translate) -> dict[str, Any]:
    renamed = dict(_station_names(line, written_for))
    spoken = re.compile("|".join(map(re.escape, sorted(renamed, key=len, reverse=True))) or "(?!)")

    def reworded(wording: LocalText) -> LocalText | None:
        filled = every_wording(case.words(wording, 0))
        return {
            code: spoken.sub(lambda old: renamed[old[0]], text) for code, text in filled.items() if text.strip()
        } or None

    def adapted(value: Any) -> Any:
        if isinstance(value, dict):
            return {key: reworded(each) if key in _WORDED else adapted(each) for key, each in value.items()}
        if isinstance(value, list):
            return [each for each in map(adapted, value) if each and (isinstance(each, str) or each.get("do", True))]
        if isinstance(value, str):
            return _PANEL_NAME.sub(
                lambda old: _counterpart(old[0], line, written_for) or old[0], case.fill(value, 0).strip()
            )
        return value

    solution = [entry.model_dump(exclude_defaults=True) for _at, entry in case.solution_entries(0)]
    plain = case.file.model_dump(mode="json", exclude_defaults=True, exclude={"vary", "variants", "seeds"})
    content: dict[str, Any] = adapted(plain | {"solution": solution})
    title = _("{title}, on {line}", line=in_language(line.file.title)[:80])
    note = _("{briefing} This exercise was written for another line: go by the yard and instruments that you see.")
    return content | {
        "title": _reworded(content["title"], title, "title", translate),
        "briefing": _reworded(content["briefing"], note, "briefing", translate),
    }


def _reworded(wording: dict[str, str], text: Text, key: str, translate: Translate) -> LocalText:
    return {
        code: text.fill(**{key: each}).render(str if code == DEFAULT_LANGUAGE else translate)
        for code, each in wording.items()
    }


def _station_names(line: Line, written_for: Line) -> Iterator[tuple[str, str]]:
    for code in written_for.stations.keys() & line.stations.keys():
        old, new = written_for.stations[code].name, line.stations[code].name
        for language in [DEFAULT_LANGUAGE] if isinstance(old, str) else old:
            yield in_language(old, language), in_language(new, language)
