"""Going back to a moment of a practice run, to try again from there."""

from contextlib import suppress
from uuid import uuid4

from django.db import transaction

from signalling.errors import NotUnderstood
from signalling.scenario.staging import read_scenario
from simulator.models import Mode, Railway, Run, Snapshot
from simulator.rooms.recording import Recording
from simulator.rooms.replies import refused
from simulator.rooms.store import line_of, progress_of, store


@transaction.atomic
def rewind(*, run: Run, to_ms: int) -> Run:
    """Commands from that moment on are dropped. An open run goes back itself; a finished one is left, and copied."""
    railway = Railway.objects.select_for_update().get(pk=run.railway_id)
    run = railway.runs.get()
    simulation = read_scenario(railway.scenario.text).stage(line_of(railway), railway.seed)
    to_ms = max(simulation.now_ms, min(to_ms, railway.clock_ms - (not run.is_open)))
    kept = list(railway.commands.filter(at_ms__lt=to_ms))
    if run.is_open:
        for rows in (railway.commands, run.moments, run.frames):
            rows.all().delete()
    else:
        for row in (railway, run):
            row.pk, row._state.adding = uuid4(), True
        railway.held = False
    railway.paused, railway.fence = True, railway.fence + 1
    railway.save()
    run.railway, run.mode, run.rewinds = railway, Mode.PRACTICE, run.rewinds + 1
    run.finished_at = run.score = run.passed = None
    run.save()
    Snapshot.objects.get_or_create(railway=railway)

    recording = Recording(railway, simulation, [run])
    for command in kept:
        recording.run_until(command.at_ms)
        refuse = recording.refusals_of(run) if command.by_id == run.trainee_id else refused
        with suppress(NotUnderstood):
            recording.give(command.by_id, command.client_id, command.text, refuse)
    recording.run_until(to_ms)
    store(progress_of(recording, with_snapshot=True))
    return run
