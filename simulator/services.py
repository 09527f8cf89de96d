import secrets
from contextlib import suppress
from hashlib import sha256
from uuid import UUID

from django.db import transaction

from accounts.models import User
from signalling.lines import bundled_line
from signalling.scenario.staging import MAX_SEED, Scenario
from simulator.models import Mode, Run, Snapshot, Source
from simulator.rooms.store import LostOwnershipError, progress_of, store, take_over


def start_run(
    *, trainee: User, scenario: Scenario, mode: str = Mode.PRACTICE, seed: int | None = None, examined: bool = False
) -> Run:
    seed = secrets.randbelow(MAX_SEED + 1) if seed is None else seed
    line, file = bundled_line(scenario.file.line), scenario.file
    simulation = scenario.stage(line, seed)
    brief = simulation.world.state.brief
    assert brief
    with transaction.atomic():
        run = Run.objects.create(
            trainee=trainee,
            role=brief.role,
            mode=mode,
            examined=examined,
            scenario_name=file.name,
            title_wording=scenario.words(file.title, seed),
            briefing_wording=scenario.words(file.briefing, seed),
            scenario=_source(scenario.source),
            line=_source(line.source),
            figures=line.rules.in_force(),
            seed=seed,
            staged_ms=simulation.now_ms,
            clock_ms=simulation.now_ms,
        )
        Snapshot.objects.create(run=run, state=simulation.save())
    return run


@transaction.atomic
def start_or_resume(*, trainee: User, scenario: Scenario, mode: str = Mode.PRACTICE, seed: int | None = None) -> Run:
    """A trainee has one open run of a scenario, so a second click on Start starts nothing."""
    User.objects.select_for_update().get(pk=trainee.pk)
    runs = Run.objects.filter(trainee=trainee, scenario_name=scenario.file.name, examined=False)
    # A demonstration is nobody's work, so an earlier one is simply dropped.
    runs.filter(mode=Mode.WATCH).delete()
    running = None if mode == Mode.WATCH else runs.filter(finished_at=None).order_by("started_at").last()
    return running or start_run(trainee=trainee, scenario=scenario, mode=mode, seed=seed)


def finish_run(*, run_id: UUID) -> Run:
    """End and mark a run as it was last stored, whoever has it open. Doing so again changes nothing."""
    while recording := take_over(run_id):
        recording.finish()
        with suppress(LostOwnershipError):
            store(progress_of(recording, with_snapshot=True))
    return Run.objects.get(pk=run_id)


def _source(text: str) -> Source:
    return Source.objects.get_or_create(digest=sha256(text.encode()).hexdigest(), defaults={"text": text})[0]
