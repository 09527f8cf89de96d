"""Taking a railway out of the database, and putting its progress back."""

from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from uuid import UUID

from django.db import connection, transaction
from django.db.models import F
from django.dispatch import Signal
from django.utils import timezone

from signalling.errors import NotUnderstood, Refusal
from signalling.plan.line import Line
from signalling.plan.reader import read_line
from signalling.rulebook import RuleBook
from signalling.scenario.staging import read_scenario
from signalling.simulation import Simulation
from simulator.models import Command, Debrief, Frame, Mode, Moment, Railway, Run, Snapshot
from simulator.rooms.demonstration import Demonstration
from simulator.rooms.leases import require_not_leased
from simulator.rooms.recording import Recording
from simulator.rooms.rows import RailwayRow, insert, update_fenced
from simulator.rooms.unstored import Unstored

stored_elsewhere = Signal()
"""A railway has been changed from outside its live room. It is sent with ``railway_id`` and the room's ``owner``."""


class LostOwnershipError(Exception):
    """Somebody else has taken the railway over, so nothing was written."""


@dataclass(frozen=True)
class Progress:
    """All that one write stores."""

    railway: RailwayRow
    unstored: Unstored
    snapshot: Snapshot | None


def line_of(railway: Railway) -> Line:
    printed = RuleBook().in_force()
    overrides = {key: value for key, value in railway.figures.items() if printed.get(key, value) != value}
    return read_line(railway.line.text, RuleBook.overriding(overrides))


def take_over(run_id: UUID, owner: str | None = None) -> Recording | None:
    """Fence off any earlier owner and rebuild the run's railway. A finished run has none to rebuild.

    For an ``owner`` that means to open a room, it raises ``LeasedError`` while another's lease lasts. The railway in
    the recording still names the owner before.
    """
    with transaction.atomic():
        railways = Railway.objects.filter(runs=run_id, runs__finished_at=None)
        if not railways.update(fence=F("fence") + 1):
            return None
        railway = Railway.objects.select_related("line", "snapshot").get(runs=run_id)
        if owner:
            require_not_leased(railway.owner, owner)
            Railway.objects.filter(pk=railway.pk).update(owner=owner)
        runs = list(railway.runs.filter(finished_at=None).select_related("trainee").order_by("started_at"))
        commands = list(railway.commands.all())
    if run_id not in {run.pk for run in runs}:
        return None
    simulation = rebuild(railway, commands)
    # A live room would otherwise keep its own copies of the snapshot and the line's file.
    railway._state.fields_cache.clear()
    if runs[0].mode == Mode.WATCH:
        steps = read_scenario(railway.scenario.text).solve(simulation.world.line, railway.seed)
        return Demonstration(railway, simulation, runs, commands, steps)
    return Recording(railway, simulation, runs, commands)


def rebuild(railway: Railway, commands: list[Command]) -> Simulation:
    """The world as it was last stored."""
    simulation = Simulation.restore(line_of(railway), railway.snapshot.state)
    for command in commands[railway.snapshot.commands :]:
        if command.reply["ok"]:
            simulation.run_until(command.at_ms)
            # Only a later release's corrections could refuse what was once accepted.
            with suppress(Refusal, NotUnderstood):
                simulation.command(command.text)
    simulation.run_until(railway.clock_ms)
    return simulation


def progress_of(recording: Recording, *, with_snapshot: bool) -> Progress:
    """Takes what is unstored out of the recording. If the write then fails, the recording is of no more use."""
    railway, simulation = recording.railway, recording.simulation
    snapshot = None
    if with_snapshot or recording.finished:
        snapshot = Snapshot(railway_id=railway.pk, state=simulation.save(), commands=len(recording.replies))
    row = RailwayRow(railway.pk, railway.fence, railway.owner, simulation.now_ms, railway.paused, railway.held)
    return Progress(row, recording.unstored.take(), snapshot)


def store(*batch: Progress, by_owner: bool = False) -> None:
    """All of it or none. Unless it is written ``by_owner``, a room that was live on the railway is told."""
    with transaction.atomic(), connection.cursor() as cursor:
        if update_fenced(cursor, [progress.railway for progress in batch]) != len(batch):
            raise LostOwnershipError
        insert(cursor, Command, [row for progress in batch for row in progress.unstored.commands])
        insert(cursor, Moment, [row for progress in batch for row in progress.unstored.moments])
        insert(cursor, Frame, [row for progress in batch for row in progress.unstored.frames])
        for progress in batch:
            _store_the_rest(progress)
            if not by_owner and (railway := progress.railway).owner:
                transaction.on_commit(partial(stored_elsewhere.send, None, railway_id=railway.id, owner=railway.owner))


def _store_the_rest(progress: Progress) -> None:
    if progress.snapshot:
        progress.snapshot.save(force_update=True)
    if progress.unstored.steered:
        Run.objects.filter(railway=progress.railway.id, finished_at=None).update(steered=True)
    for run_id, debrief in progress.unstored.debriefs.items():
        result = {name: debrief[name] for name in ("score", "passed", "covered")}
        Run.objects.filter(pk=run_id).update(finished_at=timezone.now(), **result)
        Debrief.objects.create(run_id=run_id, content=debrief)
