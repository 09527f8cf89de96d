"""The book's table of contents, and the lessons that go with a citation."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from django.utils.translation import gettext
from django.utils.translation import gettext_noop as _

from training.study.book.entries import Entry
from training.study.book.places import COURSE, Place, cites_any, places_in
from training.study.lessons.reading import Lesson, all_lessons

# A chapter that is not named here is listed under its number.
TITLES = {
    Place("GR", (3,)): _("Signals"),
    Place("GR", (4,)): _("Working of trains"),
    Place("GR", (5,)): _("Working of stations"),
    Place("GR", (6,)): _("Accidents and unusual events"),
    Place("GR", (8,)): _("Absolute block"),
    Place("GR", (9,)): _("Automatic block"),
    Place("GR", (14,)): _("Block working"),
    Place("IRSEM", (7,)): _("Essentials of signalling"),
}


class Chapter(NamedTuple):
    name: str
    title: str
    entries: list[Entry]


def chapters_of(entries: Iterable[Entry]) -> list[Chapter]:
    """The General and Subsidiary Rules first, and then the other books, in the order of their paragraphs."""
    chapters: dict[Place, list[tuple[Place, Entry]]] = defaultdict(list)
    for entry in entries:
        for place in places_in(entry.citation)[:1]:
            chapters[_listed_under(place)].append((place, entry))
    return [
        Chapter(
            _name(chapter),
            gettext(TITLES[chapter]) if chapter in TITLES else "",
            [entry for _place, entry in sorted(chapters[chapter], key=lambda each: (each[0].numbers, each[0].book))],
        )
        for chapter in sorted(chapters, key=lambda each: (each.book != "GR", not each.book, each))
    ]


def lessons_on(places: Sequence[Place]) -> list[Lesson]:
    """The lesson on each chapter of the course that is cited, and any other that cites the same paragraph."""
    lessons = all_lessons().values()
    own = [each for each in lessons if any(Place(COURSE, (each.chapter,)).holds(place) for place in places)]
    return own or [each for each in lessons if any(cites_any(part.citation, places) for part in each.parts)]


def _listed_under(place: Place) -> Place:
    if not place.numbers:
        return Place("", ())
    return place.chapter if place.chapter.book in ("GR", "IRSEM") else Place(place.book, ())


def _name(chapter: Place) -> str:
    if not chapter.numbers:
        return chapter.book or gettext("Forms, letters and other sources")
    name = gettext("GR and SR, chapter %(number)s") if chapter.book == "GR" else gettext("IRSEM, chapter %(number)s")
    return name % {"number": chapter.numbers[0]}
