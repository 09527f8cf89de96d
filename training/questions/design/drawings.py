"""The plans that design questions are set on, as plain data in the shape of a line file."""

import json
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path
from typing import Any

from signalling.audit import Finding, Severity, audit_layout
from signalling.audit.checks.posts import markers_due
from signalling.audit.plan import Plan
from signalling.drafting.circuits import lay_track_circuits
from signalling.drafting.content import Content, content_of
from signalling.drafting.vocabulary import vocabulary
from signalling.files import FileProblems, Problem, decode, read_bytes
from signalling.ids import SignalId
from signalling.lines import bundled_line, bundled_names
from signalling.plan.checks import check_layout
from signalling.plan.graph_builder import build_graph
from signalling.plan.schema import LineFile
from signalling.rulebook import RuleBook
from signalling.text import Translate, _

POSTS = ("signals", "boards", "notices")
POST_KEYS = ("id", "kind", "direction", "road", "at", "also_distant", "markers")
_FOLDER = Path(__file__).parents[2] / "library" / "plans"


def plan_names() -> list[str]:
    """Plans drawn for teaching, and then the bundled lines."""
    return [*sorted(path.stem for path in _FOLDER.glob("*.yaml")), *bundled_names()]


@lru_cache(maxsize=64)
def source_named(name: str) -> str:
    """Raises ``FileProblems``."""
    if name in bundled_names():
        return bundled_line(name).source
    if name not in plan_names():
        message = _("There is no plan called {name}. The plans are: {names}.", name=name, names=", ".join(plan_names()))
        raise FileProblems([Problem(message)])
    return decode(read_bytes(_FOLDER / f"{name}.yaml"))


def drawing_of(source: str) -> Content:
    """Raises ``FileProblems`` unless its track can be laid."""
    content: Content = json.loads(_drawing_json(source))
    return content


@lru_cache(maxsize=64)
def _drawing_json(source: str) -> str:
    content = content_of(source)
    if faults := list(check_layout(LineFile.model_validate(content))):
        raise FileProblems(Problem(text) for _at, text in faults)
    return json.dumps(content)


def copy_of(content: Content) -> Content:
    copied: Content = json.loads(json.dumps(content))
    return copied


def places_of(content: Content) -> dict[str, Content]:
    places = (*content["stations"], *content.get("sections", ()))
    return {place.get("id") or place["from"] + place["to"]: place for place in places}


def entries_of(content: Content, place: str, groups: tuple[str, ...] = POSTS) -> Iterator[tuple[str, str, Content]]:
    """The full name, group and entry of each."""
    own = places_of(content)[place]
    return ((f"{place}.{entry['id']}", group, entry) for group in groups for entry in own.get(group, ()))


def with_circuits(content: Content, place: str) -> Content:
    """With the place's track circuits laid afresh, so that only its signals and boards are judged."""
    laid = copy_of(content)
    own = places_of(laid)[place]
    own["tracks"] = []
    own["tracks"] = lay_track_circuits(LineFile.model_validate(laid), place)
    return laid


def with_markers(content: Content, place: str) -> Content:
    """With the markers of each of the place's signals written out."""
    marked, file, rules = copy_of(content), LineFile.model_validate(content), RuleBook()
    plan = Plan(file, build_graph(file, rules), rules)
    for name, _group, entry in entries_of(marked, place, ("signals",)):
        entry.setdefault("markers", sorted(markers_due(plan, plan.graph.signals[SignalId(name)])))
    return marked


def errors_in(content: Content) -> tuple[Finding, ...]:
    return _errors(json.dumps(content))


@lru_cache(maxsize=512)
def _errors(drawn: str) -> tuple[Finding, ...]:
    findings = audit_layout(LineFile.model_validate_json(drawn))
    return tuple(each for each in findings if each.severity is Severity.ERROR)


def bare(content: Content, *, keeping: str = "") -> Content:
    """With no posts but those of one place, and no joints: they would show where the signals belong."""
    shown = copy_of(content)
    for name, place in places_of(shown).items():
        for group in ("tracks", "indicators", "out_of_use", *(() if name == keeping else POSTS)):
            place.pop(group, None)
    return shown


def canvas_words(translate: Translate) -> dict[str, Any]:
    """What the canvas needs to name posts and instruments, with only the keys that a candidate may set."""
    words = vocabulary(translate)
    fields = {group: [each for each in words["fields"][group] if each["key"] in POST_KEYS] for group in POSTS}
    instruments = [each for each in words["fields"]["sections"] if each["key"] == "instrument"]
    return {**words, "fields": {**fields, "sections": instruments}}
