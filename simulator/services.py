import secrets
from contextlib import suppress
from hashlib import sha256
from uuid import UUID

from django.db import transaction

from accounts.models import User
from signalling.assessor.findings import Worker
from signalling.ids import Role
from signalling.plan.line import Line
from signalling.scenario.staging import MAX_SEED, Scenario
from signalling.text import LocalText
from simulator.models import Mode, Railway, Run, Snapshot, Source
from simulator.rooms.store import LostOwnershipError, progress_of, store, take_over
from simulator.yards.lines import line_named


def random_seed() -> int:
    return secrets.randbelow(MAX_SEED + 1)


def lay_railway(
    *, scenario: Scenario, seed: int | None = None, shared: bool = False, line: Line | None = None
) -> tuple[Railway, list[Role]]:
    """The railway, and its posts in the scenario's order. Automatic staff work those of a shared one at first."""
    seed = random_seed() if seed is None else seed
    line = line or line_named(scenario.file.line)
    simulation = scenario.stage(line, seed)
    brief = simulation.world.state.brief
    assert brief
    for role in brief.roles if shared else ():
        simulation.command(f"hand-over {role} {Worker.STAFF}")
    with transaction.atomic():
        railway = Railway.objects.create(
            scenario=_source(scenario.source),
            line=_source(line.source),
            figures=line.rules.in_force(),
            seed=seed,
            shared=shared,
            staged_ms=simulation.now_ms,
            clock_ms=simulation.now_ms,
        )
        Snapshot.objects.create(railway=railway, state=simulation.save())
    return railway, brief.roles


def add_run(
    *, railway: Railway, scenario: Scenario, trainee: User, role: str, briefing: LocalText, mode: str, **flags: bool
) -> Run:
    return Run.objects.create(
        railway=railway,
        trainee=trainee,
        role=role,
        mode=mode,
        scenario_name=scenario.file.name,
        title_wording=scenario.words(scenario.file.title, railway.seed),
        briefing_wording=scenario.words(briefing, railway.seed),
        **flags,
    )


@transaction.atomic
def start_run(
    *,
    trainee: User,
    scenario: Scenario,
    mode: str = Mode.PRACTICE,
    seed: int | None = None,
    examined: bool = False,
    trial: bool = False,
    line: Line | None = None,
) -> Run:
    """``line`` is for one that the scenario cannot name, such as a draft."""
    railway, (role, *_partners) = lay_railway(scenario=scenario, seed=seed, line=line)
    briefing = scenario.file.briefing
    return add_run(
        railway=railway,
        scenario=scenario,
        trainee=trainee,
        role=role,
        briefing=briefing,
        mode=mode,
        examined=examined,
        trial=trial,
    )


@transaction.atomic
def start_or_resume(*, trainee: User, scenario: Scenario, mode: str = Mode.PRACTICE, seed: int | None = None) -> Run:
    """A trainee has one open run of a scenario, so a second click on Start starts nothing."""
    User.objects.select_for_update().get(pk=trainee.pk)
    runs = Run.objects.filter(trainee=trainee, scenario_name=scenario.file.name, examined=False, trial=False)
    # A demonstration is nobody's work, so an earlier one is simply dropped.
    runs.filter(mode=Mode.WATCH).delete()
    running = None if mode == Mode.WATCH else runs.filter(finished_at=None).order_by("started_at").last()
    return running or start_run(trainee=trainee, scenario=scenario, mode=mode, seed=seed)


def finish_run(*, run_id: UUID) -> Run:
    """End and mark a run as it was last stored, whoever has it open. Doing so again changes nothing."""
    run = Run.objects.get(pk=run_id)
    while recording := take_over(run.pk):
        recording.finish(run.pk)
        with suppress(LostOwnershipError):
            store(progress_of(recording, with_snapshot=True))
    run.refresh_from_db()
    return run


def _source(text: str) -> Source:
    return Source.objects.get_or_create(digest=sha256(text.encode()).hexdigest(), defaults={"text": text})[0]
