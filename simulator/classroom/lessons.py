"""Starting one exercise for a whole batch, and ending it."""

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from accounts.models import Batch, Role, User
from signalling.scenario.staging import Scenario
from simulator.classroom.errors import RefusedError
from simulator.classroom.models import Lesson
from simulator.classroom.sharing import open_room, take_post
from simulator.models import Run
from simulator.services import finish_run, random_seed, start_run

# The wall has a socket for each trainee, and browsers allow little more than this to one server.
MAX_TRAINEES = 150


@transaction.atomic
def start_lesson(
    *, instructor: User, batch: Batch, scenario: Scenario, mode: str, alike: bool = True, in_teams: bool = False
) -> Lesson:
    """Unless they are ``alike``, each room has a seed of its own. Raises ``RefusedError``."""
    Batch.objects.select_for_update().get(pk=batch.pk)
    trainees = list(batch.members.filter(role=Role.TRAINEE, is_active=True))
    if batch.lessons.filter(ended_at=None).exists():
        raise RefusedError(_("This batch is already in an exercise. End that one first."))
    if not trainees:
        raise RefusedError(_("This batch has no trainees. Add them under People."))
    if len(trainees) > MAX_TRAINEES:
        raise RefusedError(_("A live class takes at most %(limit)d trainees.") % {"limit": MAX_TRAINEES})
    if in_teams and not scenario.file.partners:
        raise RefusedError(_("This exercise has only one post, so it cannot be worked in teams."))

    seed = random_seed() if alike else None
    title = scenario.words(scenario.file.title, seed or 0)
    lesson = Lesson.objects.create(batch=batch, started_by=instructor, title_wording=title, mode=mode)
    size = len(scenario.file.partners) + 1 if in_teams else 1
    for first in range(0, len(trainees), size):
        if in_teams:
            room = open_room(host=instructor, scenario=scenario, mode=mode, seed=seed)
            for trainee, post in zip(trainees[first : first + size], room.posts, strict=False):
                take_post(room=room, trainee=trainee, role=post["role"])
            lesson.railways.add(room.railway)
        else:
            lesson.railways.add(start_run(trainee=trainees[first], scenario=scenario, mode=mode, seed=seed).railway)
    return lesson


def end_lesson(*, lesson: Lesson) -> None:
    """Every run is marked as it stands. Somebody who never came gets no result. Doing so again changes nothing."""
    runs = Run.objects.filter(railway__lessons=lesson)
    for run_id in list(runs.filter(finished_at=None).values_list("pk", flat=True)):
        finish_run(run_id=run_id)
    runs.filter(opened=False).delete()
    Lesson.objects.filter(pk=lesson.pk, ended_at=None).update(ended_at=timezone.now())
