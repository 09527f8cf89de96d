"""From a citation, however it is written, to the entries that it means."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from training.records.citations import paragraphs_in
from training.study.book.entries import Entry

COURSE = "IRISET S-1"
# How people write the name of a book, with everything but letters and digits left out.
_SPELLINGS = {
    "gr": "GR",
    "generalrule": "GR",
    "generalrules": "GR",
    "sr": "SR",
    "subsidiaryrule": "SR",
    "subsidiaryrules": "SR",
    "scrsr": "SR",
    "irsem": "IRSEM",
    "sem": "IRSEM",
    "iriset": COURSE,
    "irisets1": COURSE,
    "s1": COURSE,
    "gsr": "",
    "rule": "",
    "para": "",
}
_NUMBERED = re.compile(r"(.*?)\s*(\d{1,4}(?:\.\d{1,4})+)")
_DATE = re.compile(r"\d+\.\d+\.\d{4}")
_RUN_TOGETHER = re.compile(r"(?<=[^\W\d])\.?(?=\d+\.\d)")
_CHAPTER = re.compile(r"(\D+?|.*S-?1)\s*(?:chapter|ch\.?)?\s*(\d{1,2})", re.IGNORECASE)


class Place(NamedTuple):
    book: str
    numbers: tuple[int, ...]

    @property
    def chapter(self) -> "Place":
        """A Subsidiary Rule is printed under the General Rule whose number it takes."""
        return Place("GR" if self.book == "SR" else self.book, self.numbers[:1])

    def holds(self, other: "Place") -> bool:
        books = ("", other.book, other.chapter.book)
        same_book = self.book.casefold() in map(str.casefold, books) or _abridges(self.book, other.book)
        return same_book and other.numbers[: len(self.numbers)] == self.numbers


class Found(NamedTuple):
    cited: list[Entry]
    """Under the very paragraphs, with those of the very clause first."""
    near: list[Entry]
    """Under the same rule, or failing that the closest in the chapter."""


@lru_cache(maxsize=4096)
def places_in(citation: str) -> tuple[Place, ...]:
    if (whole := _CHAPTER.fullmatch(citation.strip())) and (book := _SPELLINGS.get(_bare(whole[1]))):
        return (Place(book, (int(whole[2]),)),)
    return tuple(map(_place, paragraphs_in(_RUN_TOGETHER.sub(" ", citation))))


def look_up(citation: str, entries: Iterable[Entry]) -> Found:
    wanted = places_in(citation)
    placed = [(entry, place) for entry in entries for place in places_in(entry.citation)]
    placed.sort(key=lambda each: each[0].citation)
    placed.sort(key=lambda each: (not _names(citation, each[0]), each[1].book == "SR", each[1].numbers))
    cited = [entry for entry, place in placed if any(each.holds(place) for each in wanted)]
    rules = [Place(each.chapter.book, each.numbers[: _depth(each)]) for each in wanted if each.numbers]
    near = [entry for entry, place in placed if any(each.holds(place) for each in rules)]
    if not cited and not near:
        gaps = [(_gap(each, place), entry) for entry, place in placed for each in rules if each.chapter.holds(place)]
        near = [entry for gap, entry in gaps if gap == min(gap for gap, _entry in gaps)]
    return Found(list(dict.fromkeys(cited)), [entry for entry in dict.fromkeys(near) if entry not in cited])


def cites_any(citation: str, places: Sequence[Place]) -> bool:
    return any(place.holds(own) for own in places_in(citation) for place in places)


def _place(paragraph: str) -> Place:
    if (numbered := _NUMBERED.fullmatch(paragraph)) and not _DATE.fullmatch(numbered[2]):
        book = _SPELLINGS.get(_bare(numbered[1]), numbered[1])
        return Place(book, tuple(map(int, numbered[2].split("."))))
    return Place(paragraph, ())


def _bare(text: str) -> str:
    return re.sub(r"[\W_]", "", text).casefold()


def _abridges(short: str, book: str) -> bool:
    """As ``BWM`` does ``SCR BWM Part C``."""
    return " " in book and f" {short} ".casefold() in f" {book} ".casefold()


def _names(citation: str, entry: Entry) -> bool:
    return _bare(entry.citation) == _bare(citation)


def _depth(place: Place) -> int:
    """The numbers that make up one rule: GR 3.68, but IRSEM 7.1.18."""
    return 3 if place.book == "IRSEM" else 2


def _gap(wanted: Place, place: Place) -> tuple[int, ...]:
    return tuple(abs(one - other) for one, other in zip(wanted.numbers, (*place.numbers, 0, 0), strict=False))
