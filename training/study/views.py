"""The study page, the path, and the start of any step."""

from django.core.exceptions import BadRequest
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from accounts.access import signed_in
from simulator.catalogue import get_scenario
from simulator.services import start_or_resume
from training.study.access import shut_during_tests
from training.study.drills import DRILLS
from training.study.lessons.reading import all_lessons
from training.study.paths import all_paths, choose_path, path_titles, progress_of
from training.study.revision import due_cards, open_cards
from training.study.rounds import start_round
from training.study.steps import VISITED, Steps


@require_safe
@shut_during_tests
def home(request: HttpRequest) -> HttpResponse:
    user = signed_in(request)
    steps = Steps(user)
    context = {
        "due": due_cards(user).count(),
        "next_card": open_cards(user).order_by("due_at").first(),
        "drills": [steps.find(f"drill:{name}") for name in DRILLS],
        "lessons": [(each.chapter, steps.find(f"lesson:{name}")) for name, each in all_lessons().items()],
    }
    return render(request, "study/home.html", context)


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def path(request: HttpRequest) -> HttpResponse:
    user = signed_in(request)
    if request.method != "POST":
        return render(request, "study/path.html", {"progress": progress_of(user), "paths": path_titles()})
    if (name := request.POST.get("path", "")) not in all_paths():
        raise BadRequest
    choose_path(learner=user, name=name)
    return redirect("home" if "from_home" in request.POST else "study:path")


@require_POST
@shut_during_tests
def begin(request: HttpRequest) -> HttpResponse:
    user = signed_in(request)
    if "step" not in request.POST:
        raise BadRequest
    if not (step := Steps(user).find(request.POST["step"])):
        raise Http404
    if step.kind == "scenario":
        return redirect(start_or_resume(trainee=user, scenario=get_scenario(user, step.name)))
    if step.kind in VISITED and not step.done:
        user.rounds.create(step=step.key, finished_at=timezone.now())
    if step.kind in (*VISITED, "paper"):
        return redirect(step.url)
    return redirect(start_round(learner=user, step=step.key))
