"""What the pages of a class show."""

from typing import Any

from django.db.models import QuerySet

from accounts.models import User
from signalling.field.equipment import Fault
from signalling.ids import Role
from signalling.scenario import wording
from signalling.scenario.vocabulary import elements
from signalling.simulation import Simulation
from simulator.access import runs_overseen_by
from simulator.classroom.models import Lesson, SharedRoom
from simulator.debrief import debrief_of, read_debrief, read_replay
from simulator.models import Railway, Run
from simulator.rooms.store import line_of, rebuild
from simulator.wording import for_reader, for_storage

Json = dict[str, Any]


def class_runs_of(trainee: User) -> QuerySet[Run]:
    """Open runs that an instructor has started for this trainee."""
    return Run.objects.filter(trainee=trainee, finished_at=None, railway__lessons__isnull=False)


def tiles_of(instructor: User, lesson: Lesson) -> list[Json]:
    runs = runs_overseen_by(instructor).filter(railway__lessons=lesson).order_by("started_at")
    codes = dict(SharedRoom.objects.filter(railway__lessons=lesson).values_list("railway", "code"))
    return [{**tile_of(run), "code": codes.get(run.railway_id)} for run in runs]


def tile_of(run: Run) -> Json:
    result = None if run.is_open else {"score": run.score, "passed": run.passed}
    return {"id": run.pk, "railway": run.railway_id, "name": run.trainee.name, "role": run.role, "result": result}


def what_can_fail(railway: Railway) -> Json:
    fallible = [each for each in elements(Simulation.start(line_of(railway)).world) if each.faults]
    menu = {
        "elements": [
            {"id": each.id, "title": each.label, "kind": each.kind, "faults": [fault.value for fault in each.faults]}
            for each in fallible
        ],
        "train_faults": [Fault.TAIL_LAMP, Fault.PARTED],
        "fault_names": {fault: wording.named(wording.FAULTS, fault) for fault in Fault},
    }
    readable: Json = for_reader(for_storage(menu))
    return readable


def posts_in(room: SharedRoom) -> list[Json]:
    runs = {run.role: run for run in room.railway.runs.select_related("trainee")}
    return [{**post, "run": runs.get(post["role"])} for post in for_reader(room.posts)]


def for_projector(run: Run) -> Json:
    """An open run is shown as far as it has been stored."""
    so_far = None
    if run.is_open:
        railway = Railway.objects.select_related("line", "snapshot").get(pk=run.railway_id)
        world = rebuild(railway, list(railway.commands.all())).world
        so_far = debrief_of(world, Role(run.role), alone=False)
    timeline = [
        {name: entry.get(name) for name in ("at_ms", "time", "kind", "text", "citation")}
        for entry in read_debrief(run, so_far).timeline
    ]
    return {"recorded": read_replay(run, so_far), "timeline": timeline}
