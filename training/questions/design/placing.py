"""Signalling a bare plan. The author's own signalling says what is wanted, and the audit says whether it is right."""

import json
from collections.abc import Collection
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from signalling.audit import Finding
from signalling.drafting import wording
from signalling.drafting.content import Content
from signalling.text import Text, _
from training.questions.design.drawings import (
    POSTS,
    copy_of,
    entries_of,
    errors_in,
    places_of,
    with_circuits,
)
from training.questions.design.posts import MAX_POSTS, erected

# These checks report something that is missing against the signal or place that lacks it.
ABSENCES = frozenset(
    {
        *("home-needed", "starter-needed", "outer-needed", "warner-needed", "distant-needed", "gate-signal-needed"),
        *("second-distant", "block-section-limit-board", "goods-warning-board", "passenger-warning-board"),
        *("unwarned-signal-board", "change-of-block-working", "gates-ahead-board", "speed-restriction-board"),
        *("siding-marker", "siding-speed-indicator"),
    }
)


@dataclass(frozen=True)
class Marked:
    credit: Fraction
    right: int
    wanted: int
    plan: Content
    """As it was judged."""
    missing: list[Content]
    """The author's posts that have no counterpart."""
    remarks: list[tuple[str, Text, str]]
    """The element, what is wrong and the paragraph."""


def check_model(content: Content, place: str, provide: Collection[str]) -> None:
    """Raises ``ValueError`` with a ``Text``."""
    kinds = [entry["kind"] for _name, _group, entry in entries_of(content, place)]
    if not 1 <= len(kinds) <= MAX_POSTS:
        raise ValueError(_("The model answer needs from 1 to {most} signals and boards here.", most=MAX_POSTS))
    for kind in (each for each in provide if each not in kinds):
        raise ValueError(_("The model answer has no {kind}.", kind=wording.value_name(kind)))
    for error in errors_in(with_circuits(content, place)):
        raise ValueError(_("The model answer must pass the audit. {error}", error=error.message))


def mark(content: Content, place: str, posts: list[Content], provide: Collection[str], *, markers: bool) -> Marked:
    return _mark(json.dumps([content, posts]), place, frozenset(provide), markers)


@lru_cache(maxsize=64)
def _mark(given: str, place: str, provide: frozenset[str], markers: bool) -> Marked:
    content, posts = json.loads(given)
    model = with_circuits(content, place)
    wanted = [(g, e) for name, g, e in entries_of(model, place) if e["kind"] in provide or _serves(model, place, name)]
    plan, remarks = erected(content, place, posts, markers)
    errors = errors_in(plan)
    faulted = {name for name, _text, _rule in remarks} | {each.element for each in errors if not _absence(each)}
    remarks += [(each.element, each.message, each.rule) for each in errors]

    spare, missing, right = list(entries_of(plan, place)), [], 0
    for group, entry in wanted:
        alike = [each for each in spare if _slot(*each[1:]) == _slot(group, entry)]
        sound = (each for each in alike if each[0] not in faulted)
        best = next((each for each in sound if entry["kind"] in provide or _serves(plan, place, each[0])), None)
        right += best is not None
        if not alike:
            missing.append(entry)
        for name, _group, _entry in [best] if best else alike[:1]:
            spare = [each for each in spare if each[0] != name]
            faulted.discard(name)
    repeats = [name for name, group, entry in spare if _slot(group, entry) in [_slot(*each) for each in wanted]]
    remarks += [(name, _("{name} is one more than is needed.", name=name), "IRSEM 7.1.5(a)") for name in repeats]
    # A design that differs from the author's is right if the audit passes it and it has all that was asked for.
    sound_design = not remarks and not any(entry["kind"] in provide for entry in missing)
    strays = len({name for name in (*faulted, *repeats) if "." in name}) or int(right == len(wanted))
    credit = Fraction(1) if sound_design else Fraction(right, len(wanted) + strays or 1)
    return Marked(credit, right, len(wanted), plan, [] if sound_design else missing, remarks)


def _slot(group: str, entry: Content) -> tuple[str, ...]:
    return group, entry["kind"], entry["direction"], entry["road"]


def _absence(finding: Finding) -> bool:
    return finding.key in ABSENCES and finding.found_m is None


def _serves(content: Content, place: str, name: str) -> bool:
    """Whether the audit would miss it. A Distant on the wrong side of its Home serves nothing."""
    without = copy_of(content)
    own = places_of(without)[place]
    own |= {group: [each for each in own[group] if f"{place}.{each['id']}" != name] for group in POSTS if group in own}
    before = errors_in(content)
    return any(_absence(each) and each not in before for each in errors_in(without))
