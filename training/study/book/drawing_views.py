from collections.abc import Iterable
from itertools import groupby
from typing import Any

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext
from django.views.decorators.http import require_safe

from signalling.errors import Reason
from signalling.ids import panel_name
from signalling.words import ASPECTS
from simulator.figures.selectors import rules_in_force
from training.study.access import shut_during_tests
from training.study.book.boards import BOARDS
from training.study.book.live import MAX_MOVES, worked
from training.study.book.panel import panel
from training.study.lessons.pictures import as_address


@require_safe
@shut_during_tests
def drawing(request: HttpRequest, board_name: str) -> HttpResponse:
    if not (board := BOARDS.get(board_name)):
        raise Http404
    numbers = {str(number): number for number in range(len(board.switches))}
    written = request.GET.get("moves", "").split()
    if len(written) > MAX_MOVES or not set(written) <= set(numbers):
        message = gettext("The drawing has started again. It keeps at most %(count)s moves of its own buttons.")
        messages.info(request, message % {"count": MAX_MOVES})
        return redirect("study:drawing", board_name)
    working = worked(board, rules_in_force(), [numbers[each] for each in written])
    kept = written[:-1] if working.refusal else written
    switches = [
        {
            "group": switch.group.render(gettext),
            "number": number,
            "label": switch.labels[thrown := working.is_thrown(switch)].render(gettext),
            "thrown": thrown,
            "moves": " ".join([*kept, str(number)]) if switch.commands[thrown] else "",
        }
        for number, switch in enumerate(board.switches)
    ]
    signals = [
        {
            "mark": post.mark,
            "name": post.name.render(gettext),
            "panel_name": panel_name(working.signal(post).id),
            "aspect": ASPECTS[working.aspect(post)].render(gettext),
            "reasons": _reasons(working.held_by(post)),
        }
        for post in board.posts
    ]
    context = {
        "title": board.title.render(gettext),
        "task": board.task.render(gettext),
        "picture": as_address(panel(working)),
        "groups": [(name, list(members)) for name, members in groupby(switches, key=lambda each: each["group"])],
        "signals": signals,
        "refused": _reasons(working.refusal.reasons) if working.refusal else [],
    }
    return render(request, "study/drawing.html", context)


def _reasons(reasons: Iterable[Reason]) -> list[dict[str, Any]]:
    return [{"text": each.text.render(gettext), "citation": each.rule and each.rule.citation} for each in reasons]
