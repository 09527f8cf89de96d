"""What a generator returns: the keys of a question file's entry, with ``Text`` wherever a reader sees words."""

from base64 import b64encode
from collections.abc import Callable, Iterable
from decimal import Decimal
from random import Random
from typing import Any, NamedTuple

from signalling.rulebook import RuleBook
from signalling.rulebook.signs import Sign
from signalling.text import Text

Variant = dict[str, Any]
Make = Callable[[Random, RuleBook], Variant]
MAX_WRONG_OPTIONS = 3


class Generator(NamedTuple):
    type: str
    make: Make


GENERATORS: dict[str, Generator] = {}


def generator(question_type: str) -> Callable[[Make], Make]:
    """Offer a function to question files, under its name with hyphens."""

    def register(make: Make) -> Make:
        GENERATORS[make.__name__.replace("_", "-")] = Generator(question_type, make)
        return make

    return register


def asking(text: Text, *, source: str | None, why: Text) -> Variant:
    if source is None:
        raise ValueError("A figure that is only our assumption is never examined.")
    return {"text": text, "source": source, "explanation": why}


def options(key: Text | str, among: Iterable[Text | str], chance: Random | None = None) -> Variant:
    """The key and a few of the others; or with no ``chance``, all of them in the order given."""
    distinct = list({str(each): each for each in among}.values())
    if chance:
        wrong = [each for each in distinct if each != key]
        distinct = [key, *chance.sample(wrong, min(len(wrong), MAX_WRONG_OPTIONS))]
    return {"options": [{"text": each, "correct": each == key} for each in distinct], "shuffle": chance is not None}


def number(value: int | Decimal, unit: str = "", tolerance: int | Decimal = 0) -> Variant:
    return {"answers": [{"value": str(value), "tolerance": str(tolerance)}], "unit": unit}


def showing(drawing: bytes, description: Text) -> Variant:
    """The description says what is seen, and never what it means."""
    return {"images": [{"data": f"data:image/svg+xml;base64,{b64encode(drawing).decode()}", "alt": description}]}


def meaning_of(sign: Sign, text: Text, among: Iterable[Text], chance: Random) -> Variant:
    return asking(text, source=sign.citation, why=sign.explanation) | options(sign.meaning, among, chance)
