"""Taking a railway out of the database, and putting its progress back."""

from contextlib import suppress
from dataclasses import dataclass
from uuid import UUID

from django.db import transaction
from django.db.models import F
from django.utils import timezone

from signalling.errors import NotUnderstood, Refusal
from signalling.plan.line import Line
from signalling.plan.reader import read_line
from signalling.rulebook import RuleBook
from signalling.scenario.staging import read_scenario
from signalling.simulation import Simulation
from simulator.models import Command, Debrief, Frame, Mode, Moment, Railway, Run, Snapshot
from simulator.rooms.demonstration import Demonstration
from simulator.rooms.recording import Recording, Unstored


class LostOwnershipError(Exception):
    """Somebody else has taken the railway over, so nothing was written."""


@dataclass(frozen=True)
class Progress:
    """All that one write stores."""

    railway: Railway
    clock_ms: int
    paused: bool
    held: bool
    unstored: Unstored
    snapshot: Snapshot | None


def line_of(railway: Railway) -> Line:
    printed = RuleBook().in_force()
    overrides = {key: value for key, value in railway.figures.items() if printed.get(key, value) != value}
    return read_line(railway.line.text, RuleBook.overriding(overrides))


def take_over(run_id: UUID) -> Recording | None:
    """Fence off any earlier owner and rebuild the run's railway. A finished run has none to rebuild."""
    with transaction.atomic():
        railways = Railway.objects.filter(runs=run_id, runs__finished_at=None)
        if not railways.update(fence=F("fence") + 1):
            return None
        railway = Railway.objects.select_related("line", "snapshot").get(runs=run_id)
        runs = list(railway.runs.filter(finished_at=None).select_related("trainee").order_by("started_at"))
        commands = list(railway.commands.all())
    if run_id not in {run.pk for run in runs}:
        return None
    simulation = rebuild(railway, commands)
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
    unstored, recording.unstored = recording.unstored, Unstored()
    snapshot = None
    if with_snapshot or recording.finished:
        snapshot = Snapshot(railway_id=railway.pk, state=simulation.save(), commands=len(recording.replies))
    return Progress(railway, simulation.now_ms, railway.paused, railway.held, unstored, snapshot)


@transaction.atomic
def store(progress: Progress) -> None:
    railway, unstored = progress.railway, progress.unstored
    ours = Railway.objects.filter(pk=railway.pk, fence=railway.fence)
    if not ours.update(clock_ms=progress.clock_ms, paused=progress.paused, held=progress.held):
        raise LostOwnershipError
    Command.objects.bulk_create(unstored.commands)
    Moment.objects.bulk_create(unstored.moments)
    Frame.objects.bulk_create(unstored.frames)
    if progress.snapshot:
        progress.snapshot.save(force_update=True)
    if unstored.steered:
        railway.runs.filter(finished_at=None).update(steered=True)
    for run_id, debrief in unstored.debriefs.items():
        result = {name: debrief[name] for name in ("score", "passed", "covered")}
        Run.objects.filter(pk=run_id).update(finished_at=timezone.now(), **result)
        Debrief.objects.create(run_id=run_id, content=debrief)
