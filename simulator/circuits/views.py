from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from accounts.access import signed_in
from signalling.errors import Refusal
from signalling.files import FileProblems
from simulator.circuits import access, benches
from simulator.circuits.forms import ExerciseForm
from simulator.yards.lines import get_offer


def _page(request: HttpRequest, template: str, name: str) -> HttpResponse:
    return render(request, template, {"name": name, "title": get_offer(signed_in(request), name).title})


@never_cache
@require_safe
def table(request: HttpRequest, name: str) -> HttpResponse:
    return _page(request, "circuits/table.html", name)


@never_cache
@require_safe
def relays(request: HttpRequest, name: str) -> HttpResponse:
    return _page(request, "circuits/relays.html", name)


@never_cache
@require_http_methods(["GET", "POST"])
def faults(request: HttpRequest, name: str) -> HttpResponse:
    user = signed_in(request)
    offer = get_offer(user, name)
    try:
        line = offer.build()
    except FileProblems:
        return _page(request, "circuits/faults.html", name)
    form = ExerciseForm(line, request.POST or None)
    if form.is_valid():
        assessed = "assessed" in request.POST
        try:
            return redirect(
                benches.start_exercise(owner=user, name=name, line=line, assessed=assessed, **form.cleaned_data)
            )
        except Refusal as refusal:
            form.add_error("station", refusal.text.render(gettext))
    done = access.exercises_visible_to(user).filter(line_name=name).select_related("owner").defer("source", "world")
    page = Paginator(done, 25).get_page(request.GET.get("page"))
    return render(request, "circuits/faults.html", {"name": name, "title": offer.title, "form": form, "page": page})


@never_cache
@require_safe
def exercise(request: HttpRequest, exercise_id: int) -> HttpResponse:
    return render(request, "circuits/exercise.html", {"exercise": access.get_exercise(request, exercise_id)})
