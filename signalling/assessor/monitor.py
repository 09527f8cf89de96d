"""The frame for monitors: each is one function that reads like its rule."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, TypeVar, get_args, get_type_hints

from signalling.assessor.findings import Finding, Severity
from signalling.events import Event
from signalling.ids import Role
from signalling.rulebook import Rule
from signalling.text import Text
from signalling.world import World


@dataclass(frozen=True, slots=True)
class Verdict:
    role: Role
    subject: str
    """The occasion. One rule is counted once for each role and subject, however often it is judged."""
    kept: bool
    done: Text
    due: Text


Watcher = Callable[[Any, World], Iterable[Verdict]]
AnyWatcher = TypeVar("AnyWatcher", bound=Watcher)
MONITORS: dict[type, list[tuple[Rule, Severity, Watcher]]] = {}


def monitor(rule: Rule, severity: Severity) -> Callable[[AnyWatcher], AnyWatcher]:
    """Have a function judge every event of the types that its first parameter names."""

    def register(watcher: AnyWatcher) -> AnyWatcher:
        hint = next(iter(get_type_hints(watcher).values()))
        for kind in get_args(hint) or (hint,):
            MONITORS.setdefault(kind, []).append((rule, severity, watcher))
        return watcher

    return register


def judge(world: World, event: Event) -> None:
    for rule, severity, watcher in MONITORS.get(type(event), ()):
        for verdict in watcher(event, world):
            _record(world, rule, severity, verdict)


def _record(world: World, rule: Rule, severity: Severity, verdict: Verdict) -> None:
    """A breach replaces an earlier finding that the rule was kept, and nothing replaces a breach."""
    findings, judged = world.state.findings, world.judged
    if len(judged) != len(findings):
        world.judged = judged = {(each.rule, each.role, each.subject): each for each in findings}
    occasion = (rule.key, verdict.role, verdict.subject)
    if earlier := judged.get(occasion):
        if verdict.kept or not earlier.kept:
            return
        findings.remove(earlier)
    findings.append(
        Finding(
            rule=rule.key,
            citation=rule.citation,
            title=rule.title,
            explanation=rule.explanation,
            severity=severity,
            at_ms=world.state.now_ms,
            role=verdict.role,
            subject=verdict.subject,
            kept=verdict.kept,
            done=verdict.done,
            due=verdict.due,
        )
    )
    judged[occasion] = findings[-1]
