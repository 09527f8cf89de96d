from uuid import UUID

from django.core.exceptions import BadRequest
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from accounts.access import signed_in
from simulator import access, catalogue
from simulator.debrief import read_debrief
from simulator.serializers import StartRunSerializer
from simulator.services import start_or_resume


@require_POST
def start(request: HttpRequest, name: str) -> HttpResponse:
    user, wanted = signed_in(request), StartRunSerializer(data=request.POST)
    if not wanted.is_valid():
        raise BadRequest
    return redirect(start_or_resume(trainee=user, scenario=catalogue.get_scenario(user, name), **wanted.validated_data))


@never_cache
@require_safe
def room(request: HttpRequest, run_id: UUID) -> HttpResponse:
    run = access.get_run_to_work(signed_in(request), run_id)
    if not run.is_open:
        return redirect(run)
    return render(request, "simulator/room.html", {"run": run})


@never_cache
@require_safe
def debrief(request: HttpRequest, run_id: UUID) -> HttpResponse:
    user = signed_in(request)
    run = access.get_run_to_review(user, run_id)
    if run.is_open:
        if run.trainee != user:
            raise Http404
        return redirect(run)
    can_repeat = run.trainee == user and not run.trial and run.scenario_name in catalogue.scenarios_open_to(user)
    context = {"run": run, "debrief": read_debrief(run), "can_repeat": can_repeat}
    return render(request, "simulator/debrief.html", context)
