"""Taking a run out of the database, and putting its progress back."""

from contextlib import suppress
from dataclasses import dataclass
from typing import Any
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
from simulator.debrief import debrief_of
from simulator.models import Command, Debrief, Frame, Mode, Moment, Run, Snapshot
from simulator.rooms.demonstration import Demonstration
from simulator.rooms.recording import Recording, Unstored


class LostOwnershipError(Exception):
    """Somebody else has taken the run over, so nothing was written."""


@dataclass(frozen=True)
class Progress:
    """All that one write stores."""

    run: Run
    clock_ms: int
    paused: bool
    unstored: Unstored
    snapshot: Snapshot | None
    debrief: dict[str, Any] | None


def line_of(run: Run) -> Line:
    printed = RuleBook().in_force()
    overrides = {key: value for key, value in run.figures.items() if printed.get(key, value) != value}
    return read_line(run.line.text, RuleBook.overriding(overrides))


def take_over(run_id: UUID) -> Recording | None:
    """Fence off any earlier owner and rebuild the world. A finished run has none to rebuild."""
    with transaction.atomic():
        if not Run.objects.filter(pk=run_id, finished_at=None).update(fence=F("fence") + 1):
            return None
        run = Run.objects.select_related("line", "snapshot").get(pk=run_id)
        commands = list(run.commands.all())
    simulation = Simulation.restore(line_of(run), run.snapshot.state)
    for command in commands[run.snapshot.commands :]:
        if command.reply["ok"]:
            simulation.run_until(command.at_ms)
            # Only a later release's corrections could refuse what was once accepted.
            with suppress(Refusal, NotUnderstood):
                simulation.command(command.text)
    simulation.run_until(run.clock_ms)
    replies = {command.client_id: command.reply for command in commands}
    if run.mode == Mode.WATCH:
        steps = read_scenario(run.scenario.text).solve(simulation.world.line, run.seed)
        return Demonstration(run, simulation, replies, steps)
    return Recording(run, simulation, replies)


def progress_of(recording: Recording, *, with_snapshot: bool) -> Progress:
    """Takes what is unstored out of the recording. If the write then fails, the recording is of no more use."""
    run, simulation = recording.run, recording.simulation
    unstored, recording.unstored = recording.unstored, Unstored()
    saves = with_snapshot or recording.finished
    return Progress(
        run=run,
        clock_ms=simulation.now_ms,
        paused=run.paused,
        unstored=unstored,
        snapshot=Snapshot(run_id=run.pk, state=simulation.save(), commands=len(recording.replies)) if saves else None,
        debrief=debrief_of(simulation.world) if recording.finished else None,
    )


@transaction.atomic
def store(progress: Progress) -> None:
    run, debrief = progress.run, progress.debrief
    ending = {"finished_at": timezone.now(), "score": debrief["score"], "passed": debrief["passed"]} if debrief else {}
    ours = Run.objects.filter(pk=run.pk, fence=run.fence, finished_at=None)
    if not ours.update(clock_ms=progress.clock_ms, paused=progress.paused, **ending):
        raise LostOwnershipError
    Command.objects.bulk_create(progress.unstored.commands)
    Moment.objects.bulk_create(progress.unstored.moments)
    Frame.objects.bulk_create(progress.unstored.frames)
    if progress.snapshot:
        progress.snapshot.save(force_update=True)
    if debrief:
        Debrief.objects.create(run_id=run.pk, content=debrief)
