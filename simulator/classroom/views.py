from uuid import UUID

from django.contrib import messages
from django.forms import Form
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from accounts.access import require_instructor, signed_in
from simulator.access import get_run_to_oversee, runs_overseen_by
from simulator.classroom import access, lessons, selectors, sharing
from simulator.classroom.errors import RefusedError, TooManyTriesError
from simulator.classroom.forms import CodeForm, LessonForm, OpenRoomForm
from simulator.selectors import scenarios_on_offer

LISTED = 15


@never_cache
@require_safe
def home(request: HttpRequest) -> HttpResponse:
    return _home(request)


def _home(request: HttpRequest, status: int = 200, **bound: Form) -> HttpResponse:
    user = signed_in(request)
    offers = scenarios_on_offer(user)
    elsewhere = runs_overseen_by(user).filter(finished_at=None, opened=True, railway__lessons=None)
    context = {
        "lesson_form": LessonForm(user, offers) if user.teaches else None,
        "room_form": OpenRoomForm(offers),
        "code_form": CodeForm(),
        "lessons": access.lessons_taught_by(user)[:LISTED],
        "other_runs": elsewhere.order_by("-started_at")[:LISTED],
        "own_runs": user.runs.filter(finished_at=None, railway__shared=True).select_related("railway__sharedroom"),
    }
    return render(request, "classroom/home.html", context | bound, status=status)


@require_POST
def start(request: HttpRequest) -> HttpResponse:
    instructor = require_instructor(request)
    form = LessonForm(instructor, scenarios_on_offer(instructor), request.POST)
    if form.is_valid():
        wanted = dict(form.cleaned_data)
        rooms = wanted.pop("rooms")
        try:
            return redirect(
                lessons.start_lesson(
                    instructor=instructor, alike=rooms != "varied", in_teams=rooms == "teams", **wanted
                )
            )
        except RefusedError as refusal:
            form.add_error(None, str(refusal))
    return _home(request, lesson_form=form)


@never_cache
@require_safe
def wall(request: HttpRequest, lesson_id: UUID) -> HttpResponse:
    instructor = require_instructor(request)
    lesson = access.get_lesson(instructor, lesson_id)
    railway = None if lesson.ended_at else lesson.railways.first()
    data = {"tiles": selectors.tiles_of(instructor, lesson), "menu": railway and selectors.what_can_fail(railway)}
    return render(request, "classroom/wall.html", {"lesson": lesson, "data": data})


@require_POST
def end(request: HttpRequest, lesson_id: UUID) -> HttpResponse:
    lesson = access.get_lesson(require_instructor(request), lesson_id)
    lessons.end_lesson(lesson=lesson)
    return redirect(lesson)


@never_cache
@require_safe
def look_in(request: HttpRequest, run_id: UUID) -> HttpResponse:
    instructor = require_instructor(request)
    run = get_run_to_oversee(instructor, run_id)
    if not run.is_open:
        return redirect(run)
    lesson = access.lessons_taught_by(instructor).filter(railways=run.railway).first()
    data = {"tile": selectors.tile_of(run), "menu": selectors.what_can_fail(run.railway)}
    return render(request, "classroom/look_in.html", {"run": run, "lesson": lesson, "data": data})


@never_cache
@require_safe
def projector(request: HttpRequest, run_id: UUID) -> HttpResponse:
    run = get_run_to_oversee(require_instructor(request), run_id)
    return render(request, "classroom/projector.html", {"data": selectors.for_projector(run)})


@require_POST
def open_room(request: HttpRequest) -> HttpResponse:
    user = signed_in(request)
    form = OpenRoomForm(scenarios_on_offer(user), request.POST)
    if form.is_valid():
        return redirect(sharing.open_room(host=user, **form.cleaned_data))
    return _home(request, room_form=form)


@require_POST
def join(request: HttpRequest) -> HttpResponse:
    form, status = CodeForm(request.POST), 200
    if form.is_valid():
        try:
            room = sharing.find_room(person=signed_in(request), **form.cleaned_data)
        except RefusedError as refusal:
            form.add_error("code", str(refusal))
            status = 429 if isinstance(refusal, TooManyTriesError) else status
        else:
            access.invite(request.session, room)
            return redirect(room)
    return _home(request, status, code_form=form)


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def lobby(request: HttpRequest, room_id: UUID) -> HttpResponse:
    user = signed_in(request)
    room = access.get_shared_room(user, request.session, room_id)
    if request.method == "POST":
        try:
            return redirect(sharing.take_post(room=room, trainee=user, role=request.POST.get("role", "")))
        except RefusedError as refusal:
            messages.error(request, str(refusal))
    own = room.railway.runs.filter(trainee=user).first()
    return render(request, "classroom/lobby.html", {"room": room, "posts": selectors.posts_in(room), "own": own})
