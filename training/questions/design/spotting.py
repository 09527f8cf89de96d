"""Finding the errors in a plan. The audit says which elements are at fault."""

import json
from collections.abc import Sequence
from functools import lru_cache
from itertools import combinations
from random import Random
from typing import Annotated, Self

from pydantic import Field, model_validator

from signalling.audit import Finding
from signalling.drafting.content import Content
from signalling.files import FileModel
from signalling.plan.checks import check_layout
from signalling.plan.schema import Chainage, LineFile
from signalling.text import _
from training.questions.design.drawings import POSTS, entries_of, errors_in, places_of, with_circuits

PICKABLE = (*POSTS, "points", "gates")
_MOVABLE = (*POSTS, "gates")


class Fault(FileModel):
    """One thing moved, with whatever shares its post, or taken away."""

    element: Annotated[str, Field(max_length=60)]
    at: Chainage | None = None
    remove: bool = False

    @model_validator(mode="after")
    def _one_change(self) -> Self:
        if (self.at is None) != self.remove:
            raise ValueError(_("Give either a chainage to move it to, or 'remove: true'."))
        return self


def spoilt(content: Content, place: str, faults: Sequence[Fault]) -> Content:
    """Raises ``ValueError`` with a ``Text``."""
    plan: Content = json.loads(_spoilt(json.dumps(content), place, tuple(faults)))
    return plan


@lru_cache(maxsize=256)
def _spoilt(drawing: str, place: str, faults: tuple[Fault, ...]) -> str:
    content, plan = json.loads(drawing), json.loads(drawing)
    own = places_of(plan)[place]
    for fault in faults:
        named = (each for each in entries_of(plan, place, _MOVABLE) if each[0].lower() == fault.element.lower())
        if not (found := next(named, None)):
            names = ", ".join(name for name, _group, _entry in entries_of(content, place, _MOVABLE))
            raise ValueError(_("'{word}' should be one of: {choices}.", word=fault.element, choices=names))
        _name, group, entry = found
        if fault.remove:
            own[group].remove(entry)
        else:
            post = [entry.get(key) for key in ("road", "at", "direction")]
            for each in [each for each in own[group] if [each.get(key) for key in ("road", "at", "direction")] == post]:
                each["at"] = fault.at
    own["tracks"] = []
    for _at, text in check_layout(LineFile.model_validate(plan)):
        raise ValueError(text)
    return json.dumps(with_circuits(plan, place))


def _error(findings: Sequence[Finding], elements: set[str]) -> Content:
    reasons = [{"text": each.message.to_json(), "rule": each.rule} for each in findings]
    return {"elements": sorted(elements), "reasons": reasons}


def drawn_errors(content: Content, place: str) -> list[Content]:
    """For a plan that was drawn wrong: one error for each element that the audit faults."""
    errors = errors_in(content)
    names = (name for name, _group, _entry in entries_of(content, place, PICKABLE))
    return [_error(found, {name}) for name in names if (found := [each for each in errors if each.element == name])]


def made_errors(content: Content, place: str, faults: Sequence[Fault]) -> list[Content] | None:
    """One error for each fault, or nothing if one makes no error on an element of its own.

    The candidate may point at what was moved, or at anything that the audit faults because of it.
    """
    plan, errors = spoilt(content, place, faults), []
    visible = {name for name, _group, _entry in entries_of(plan, place, PICKABLE)}
    for fault in faults:
        others = errors_in(spoilt(content, place, [each for each in faults if each is not fault]))
        known = {(each.key, each.element) for each in others}
        caused = [each for each in errors_in(plan) if (each.key, each.element) not in known]
        named = {fault.element.lower(), *(each.element.lower() for each in caused)}
        if not caused or not (elements := {name for name in visible if name.lower() in named}):
            return None
        errors.append(_error(caused, elements))
        visible -= elements
    return errors


def drawn(
    content: Content, place: str, faults: Sequence[Fault], count: int, chance: Random
) -> tuple[Content, list[Content]]:
    """A plan spoilt by some of the faults, and its errors. Raises ``ValueError`` with a ``Text``."""
    for error in errors_in(spoilt(content, place, ())):
        raise ValueError(_("The plan must pass the audit before it is spoilt. {error}", error=error.message))
    for fault in faults:
        if not made_errors(content, place, [fault]):
            raise ValueError(
                _("The change to {name} makes no error that a candidate could point at.", name=fault.element)
            )
    draws = [draw for draw in combinations(faults, count) if len({each.element.lower() for each in draw}) == count]
    for draw in chance.sample(draws, len(draws)):
        if errors := made_errors(content, place, draw):
            return spoilt(content, place, draw), errors
    raise ValueError(_("No {count} of these faults each make an error of their own.", count=count))


def found_by(errors: Sequence[Content], picked: Sequence[str]) -> list[bool]:
    return [any(name in picked for name in error["elements"]) for error in errors]
