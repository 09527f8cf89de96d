"""What the benchmark asks of the database. It runs in the stack's helper process."""

from collections import defaultdict
from uuid import UUID

from django.db import transaction

from accounts.models import User
from simulator.library import bundled_scenario
from simulator.models import Command, Railway
from simulator.rooms.store import rebuild
from simulator.services import start_run


@transaction.atomic
def start_runs(wanted: list[tuple[int, str]]) -> list[str]:
    """One run for each pair of a person's id and a scenario's name."""
    people = User.objects.in_bulk()
    return [str(start_run(trainee=people[who], scenario=bundled_scenario(name), seed=0).pk) for who, name in wanted]


def commands_by_person() -> dict[int, list[str]]:
    """The client ids, in the order in which the commands were carried out."""
    stored = defaultdict(list)
    for by, client_id in Command.objects.exclude(by=None).order_by("pk").values_list("by", "client_id"):
        stored[by].append(client_id)
    return stored


def with_a_moving_train(run_ids: list[str]) -> int:
    """Of these runs, as they are stored."""
    railways = Railway.objects.filter(runs__in=[UUID(str(each)) for each in run_ids]).select_related("line", "snapshot")
    worlds = (rebuild(railway, list(railway.commands.all())).world for railway in railways)
    return sum(any(each.motion.speed or each.motion.rate for each in world.state.trains.values()) for world in worlds)
