"""The hall's door, its slips and its board."""

from django.contrib.auth.decorators import login_not_required
from django.http import Http404, HttpRequest, HttpResponse
from django.http.request import split_domain_port
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters
from django.views.decorators.http import require_safe

from accounts.access import require_instructor
from training.exams import access
from training.exams.api.hall import BoardSerializer
from training.exams.board import board_of, seats_in_order
from training.exams.forms import SlipForm
from training.exams.services.refusals import RefusedError
from training.exams.slips import sit_down


@login_not_required
@never_cache
@sensitive_post_parameters("code")
def enter(request: HttpRequest) -> HttpResponse:
    form = SlipForm(request, request.POST or None)
    if form.is_valid():
        try:
            sit_down(request, form.cleaned_data["seat"], by_slip=True)
            return redirect(form.cleaned_data["seat"])
        except RefusedError as refusal:
            form.add_error(None, str(refusal))
    return render(request, "exams/hall.html", {"form": form})


@never_cache
@require_safe
def slips(request: HttpRequest, sitting_id: int) -> HttpResponse:
    sitting = access.get_sitting_to_invigilate(require_instructor(request), sitting_id)
    if not sitting.uses_slips:
        raise Http404
    only = request.GET.get("seat")
    context = {
        "sitting": sitting,
        "seats": [seat for seat in seats_in_order(sitting) if only in (None, str(seat.pk))],
        "door": request.build_absolute_uri(reverse("exams:hall")),
        "door_is_local": split_domain_port(request.get_host())[0] in ("localhost", "127.0.0.1", "[::1]"),
    }
    return render(request, "exams/slips.html", context)


@never_cache
@require_safe
def board(request: HttpRequest, sitting_id: int) -> HttpResponse:
    user = require_instructor(request)
    sitting = access.get_sitting_to_invigilate(user, sitting_id)
    context = {
        "sitting": sitting,
        "examines": access.sittings_examined_by(user).filter(pk=sitting.pk).exists(),
        "hall": {"id": sitting.pk, "uses_slips": sitting.uses_slips, "board": BoardSerializer(board_of(sitting)).data},
    }
    return render(request, "exams/board.html", context)
