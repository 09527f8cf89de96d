from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext
from django.views.decorators.http import require_safe

from accounts.access import signed_in
from simulator.figures.selectors import rules_in_force
from training.study.access import shut_during_tests
from training.study.book.boards import BOARDS
from training.study.book.glossary import terms_in
from training.study.book.places import COURSE, Place, cites_any
from training.study.lessons.pictures import PICTURES, as_address
from training.study.lessons.reading import FIGURE, all_lessons
from training.study.steps import Steps


@require_safe
@shut_during_tests
def lesson(request: HttpRequest, topic: str) -> HttpResponse:
    if not (found := all_lessons().get(topic)):
        raise Http404
    rules, steps, chapter = rules_in_force(), Steps(signed_in(request)), [Place(COURSE, (found.chapter,))]
    parts = [
        {
            "html": part.html(rules),
            "citation": part.citation,
            "pictures": [(as_address(PICTURES[n].drawing), PICTURES[n].caption.render(gettext)) for n in part.pictures],
        }
        for part in found.parts
    ]
    used = {key for part in found.parts for key in FIGURE.findall(part.text)}
    drawings = [f"drawing:{name}" for name, board in BOARDS.items() if cites_any(board.citations, chapter)]
    context = {
        "lesson": found,
        "step": steps.find(f"lesson:{topic}"),
        "parts": parts,
        "amended": any(key in used for key, _value in rules.overrides),
        "trials": [step for key in (*drawings, *found.try_it) if (step := steps.find(key))],
        "terms": terms_in(*(f"{part.text} {part.citation}" for part in found.parts)),
    }
    return render(request, "study/lesson.html", context)
