"""Who may see which lesson and which shared room. Anything else is "not found"."""

from uuid import UUID

from django.contrib.sessions.backends.base import SessionBase
from django.db.models import Exists, OuterRef, Q, QuerySet
from django.shortcuts import get_object_or_404

from accounts.access import batches_visible_to
from accounts.models import User
from simulator.classroom.models import Lesson, SharedRoom
from simulator.models import Run

_INVITED = "shared_rooms"
_REMEMBERED = 20


def lessons_taught_by(user: User) -> QuerySet[Lesson]:
    lessons = Lesson.objects.filter(batch__in=batches_visible_to(user)).select_related("batch")
    return lessons if user.teaches else lessons.none()


def get_lesson(user: User, lesson_id: UUID) -> Lesson:
    return get_object_or_404(lessons_taught_by(user), pk=lesson_id)


def rooms_open_to(user: User) -> QuerySet[SharedRoom]:
    """Those of the person's own batches that have not yet ended. The code is needed besides."""
    runs = Run.objects.filter(railway=OuterRef("railway"))
    live = SharedRoom.objects.filter(Exists(runs.filter(finished_at=None)) | ~Exists(runs))
    classmates = User.objects.filter(batches__members=user)
    of_a_lesson = Exists(Lesson.objects.filter(railways=OuterRef("railway")))
    of_own_lesson = Exists(Lesson.objects.filter(railways=OuterRef("railway"), batch__members=user))
    return live.filter(of_own_lesson | (~of_a_lesson & (Q(host=user) | Q(host__in=classmates)))).select_related(
        "railway"
    )


def invite(session: SessionBase, room: SharedRoom) -> None:
    session[_INVITED] = [*session.get(_INVITED, []), str(room.pk)][-_REMEMBERED:]


def get_shared_room(user: User, session: SessionBase, room_id: UUID) -> SharedRoom:
    """For its host, for those who have a post in it, and for those who have given its code."""
    seated = Run.objects.filter(trainee=user).values("railway")
    known = Q(host=user) | Q(railway__in=seated) | Q(pk__in=session.get(_INVITED, []))
    return get_object_or_404(rooms_open_to(user).filter(known), pk=room_id)
