from collections import defaultdict
from collections.abc import Iterable
from urllib.parse import urlencode

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext, override
from django.views.decorators.http import require_safe

from accounts.access import signed_in
from simulator.figures.selectors import rules_in_force
from training.study.access import shut_during_tests
from training.study.book import places
from training.study.book.boards import BOARDS
from training.study.book.contents import chapters_of, lessons_on
from training.study.book.entries import Entry, all_entries
from training.study.book.exercising import questions_citing, scenario_index
from training.study.book.glossary import all_terms, terms_in
from training.study.book.search import search, terms_asked
from training.study.lessons.reading import Lesson, all_lessons
from training.study.steps import Steps
from training.study.tasks import ask_for_links

MAX_QUERY, MAX_RESULTS = 200, 40


@require_safe
@shut_during_tests
def book(request: HttpRequest) -> HttpResponse:
    query, entries = _asked(request, "q"), all_entries()
    if not query:
        return render(request, "study/book.html", {"chapters": chapters_of(entries), "boards": _boards(BOARDS)})
    wanted = places.places_in(query)
    if any(place.numbers for place in wanted) and (any(places.look_up(query, entries)) or lessons_on(wanted)):
        return redirect(f"{reverse('study:cite')}?{urlencode({'c': query})}")
    found = search(query, _searchable(entries))
    matches = [each for each in found if isinstance(each, Entry)]
    context = {
        "query": query,
        "terms": terms_asked(query),
        "entries": matches[:MAX_RESULTS],
        "more": len(matches[MAX_RESULTS:]),
        "lessons": [each for each in found if isinstance(each, Lesson)][:4],
    }
    return render(request, "study/search.html", context)


@require_safe
@shut_during_tests
def cite(request: HttpRequest) -> HttpResponse:
    """Whatever the book has on a citation. Words that are no citation are searched for."""
    citation, entries = _asked(request, "c"), all_entries()
    wanted = places.places_in(citation)
    cited, near = places.look_up(citation, entries)
    lessons, questions = lessons_on(wanted), questions_citing(wanted)
    if not (cited or near or lessons or questions or any(place.numbers for place in wanted)):
        return redirect(f"{reverse('study:book')}?{urlencode({'q': citation})}")
    index, steps = scenario_index(signed_in(request)), Steps(signed_in(request))
    if not index.is_complete:
        ask_for_links()
    rules = rules_in_force()
    here = [*wanted, *(place for entry in cited for place in places.places_in(entry.citation))]
    context = {
        "citation": citation,
        "cited": [(each, [steps.find(f"scenario:{name}") for name in index.exercising(each)]) for each in cited],
        "taught": [
            part.html(rules)
            for each in lessons
            for part in each.parts
            if not cited and places.cites_any(part.citation, wanted)
        ],
        "near": near,
        "lessons": lessons,
        "questions": len(questions),
        "boards": _boards(name for name, board in BOARDS.items() if places.cites_any(board.citations, here)),
        "terms": terms_in(citation, *(f"{each.citation} {each.title} {each.text}" for each in cited)),
        "linking": not index.is_complete,
    }
    return render(request, "study/cite.html", context)


@require_safe
@shut_during_tests
def assumptions(request: HttpRequest) -> HttpResponse:
    return render(request, "study/assumptions.html", {"entries": [each for each in all_entries() if not each.citation]})


@require_safe
@shut_during_tests
def abbreviations(request: HttpRequest) -> HttpResponse:
    return render(request, "study/abbreviations.html", {"terms": all_terms()})


def _searchable(entries: list[Entry]) -> dict[Entry | Lesson, tuple[str, str]]:
    """In every language at once: people who read Hindi often type in English, and the other way round."""
    rules, lessons = rules_in_force(), all_lessons().values()
    titles: dict[Entry | Lesson, str] = defaultdict(str)
    bodies: dict[Entry | Lesson, str] = defaultdict(str, {each: f"{each.citation} {each.key}" for each in entries})
    for language, _name in settings.LANGUAGES:
        with override(language):
            worded = {each.key: each for each in all_entries()}
            for entry in entries:
                titles[entry] += f" {worded[entry.key].title}"
                bodies[entry] += f" {worded[entry.key].text}"
            for lesson in lessons:
                titles[lesson] += f" {lesson.title}"
                bodies[lesson] += "".join(f" {part.words(rules)}" for part in lesson.parts)
    return {thing: (title, bodies[thing]) for thing, title in titles.items()}


def _asked(request: HttpRequest, name: str) -> str:
    return " ".join(request.GET.get(name, "").replace("\0", "").split())[:MAX_QUERY]


def _boards(names: Iterable[str]) -> list[tuple[str, str]]:
    return [(name, BOARDS[name].title.render(gettext)) for name in names]
