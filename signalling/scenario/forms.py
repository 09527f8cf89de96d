"""A form for every verb, worked out from its usage, so that a new verb needs no change to the editor."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from signalling.commands import VERBS
from signalling.commands.registry import STAGE
from signalling.scenario import wording
from signalling.text import Text, _

_LISTS = {"SIGNAL": "signal", "POINTS": "points", "TRACK": "track", "GATE": "gate", "BLOCK": "block",
          "SECTION": "section", "ELEMENT": "fallible", "TRAIN": "train", "ROLE": "role", "STATION": "station",
          "STATIONS": "station", "FORM": "form", "FAULT": "any-fault", "LINE": "line"}  # fmt: skip
_KINDS = {"fail": "fault", "train": "stock"}
_NUMBERS = {"M": "20", "METRES": "100", "KMH": "15", "MINUTES": "20", "SECONDS": "60", "COUNT": "2"}
_NOT_OFFERED = ("finish", "hand-over", "speak-as")


@dataclass(frozen=True, slots=True)
class Option:
    value: str
    label: Text


@dataclass(frozen=True, slots=True)
class Slot:
    """One word of a command, or the value in a condition."""

    label: Text
    input: str = "choice"
    """Or ``number``, ``time``, ``text``; ``flag`` for true and false; ``fixed`` for a word that is always the same."""
    among: str = ""
    """The names of lists of options, joined by ``|``, which add to its own."""
    options: list[Option] = field(default_factory=list)
    key: str = ""
    optional: bool = False
    default: str = ""
    phrase: Text | None = None


@dataclass(frozen=True, slots=True)
class VerbForm:
    post: str
    verb: str
    label: Text
    slots: list[Slot]


def verb_forms() -> Iterator[VerbForm]:
    usages = [(post, verb.usage) for post, verbs in VERBS.items() for verb in verbs.values() if not verb.only_looks]
    for post, usage in [*usages, (STAGE, "wait SECONDS")]:
        name, *words = usage.split()
        if name not in _NOT_OFFERED:
            slots = [slot for word in words for slot in _slots(name, word)]
            yield VerbForm(post, name, wording.named(wording.VERB_NAMES, name), slots)


def plain_options(*values: str) -> list[Option]:
    return [Option(value, wording.named({}, value)) for value in values]


def _slots(verb: str, word: str) -> list[Slot]:
    optional, choices = word.startswith("["), word.strip("[]").split("|")
    if "=" in word:
        keyed = (choice.split("=", 1) for choice in choices if "=" in choice)
        return [replace(_slot(verb, kind, key), key=key, optional=optional or len(choices) > 1) for key, kind in keyed]
    if steps := re.fullmatch("([0-9])-([0-9])", word):
        choices = [str(step) for step in range(int(steps[1]), int(steps[2]) + 1)]
    options = plain_options(*(choice for choice in choices if not choice.isupper()))
    if slots := [_slot(verb, kind, kind) for kind in choices if kind.isupper()]:
        among = "|".join(slot.among for slot in slots)
        return [replace(slots[0], among=among, options=options, optional=optional)]
    if len(choices) == 1 and not optional:
        return [Slot(options[0].label, "fixed", default=word)]
    return [Slot(_("Which"), options=options, optional=optional)]


def _slot(verb: str, kind: str, name: str) -> Slot:
    label, phrase = wording.SLOTS.get(name) or (wording.named({}, name.capitalize()), None)
    phrase = phrase and phrase.fill(value="{value}")
    if among := _KINDS.get(verb) if kind == "KIND" else _LISTS.get(kind):
        return Slot(label, among=among, phrase=phrase)
    if kind == "HH:MM":
        return Slot(label, "time", default="12:00", phrase=phrase)
    return Slot(label, "number" if kind in _NUMBERS else "text", default=_NUMBERS.get(kind, ""), phrase=phrase)
