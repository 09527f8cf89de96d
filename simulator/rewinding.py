"""Going back to a moment of a practice run, to try again from there."""

from contextlib import suppress
from uuid import uuid4

from django.db import transaction

from signalling.errors import NotUnderstood
from signalling.scenario.staging import read_scenario
from simulator.models import Mode, Run, Snapshot
from simulator.rooms.recording import Recording
from simulator.rooms.store import line_of, progress_of, store


@transaction.atomic
def rewind(*, run: Run, to_ms: int) -> Run:
    """Commands from that moment on are dropped. An open run goes back itself; a finished one is left, and copied."""
    run = Run.objects.select_for_update().get(pk=run.pk)
    simulation = read_scenario(run.scenario.text).stage(line_of(run), run.seed)
    to_ms = max(simulation.now_ms, min(to_ms, run.clock_ms - (not run.is_open)))
    kept = list(run.commands.filter(at_ms__lt=to_ms))
    if run.is_open:
        for rows in (run.commands, run.moments, run.frames):
            rows.all().delete()
    else:
        run.pk, run._state.adding = uuid4(), True
    run.mode, run.paused, run.rewinds, run.fence = Mode.PRACTICE, True, run.rewinds + 1, run.fence + 1
    run.finished_at = run.score = run.passed = None
    run.save()
    Snapshot.objects.get_or_create(run=run)

    recording = Recording(run, simulation, {})
    for command in kept:
        recording.run_until(command.at_ms)
        with suppress(NotUnderstood):
            recording.command(command.client_id, command.text.partition(" ")[2])
    recording.run_until(to_ms)
    store(progress_of(recording, with_snapshot=True))
    return run
