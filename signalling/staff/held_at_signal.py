"""The automatic Loco Pilot at a signal at ON that no written authority is needed for (GR 3.73, 3.75, 9.02, 9.07)."""

from signalling.field import gates, survey
from signalling.field.train import Procedure, Train
from signalling.ids import Aspect
from signalling.plan.graph import Signal
from signalling.rulebook import figures
from signalling.staff import crew
from signalling.state import Weather
from signalling.world import World

_DRAWN_UP_M = 65
_SLOWER_AFTER_CAUTION = 0.8
"""An assumption: in fog, the share of the speed for two yellows that is kept to after one."""


def wait_ms(world: World) -> int:
    return world.rules.ms(figures.WAIT_BY_DAY_S if survey.daylight(world) else figures.WAIT_BY_NIGHT_S)


def go_through_the_drill(world: World, train: Train, signal: Signal, since_ms: int) -> int | None:
    """Do whatever is due, and say when the next step will be."""
    now_ms, stand, procedure = world.state.now_ms, train.stand, survey.procedure_at(world, signal)
    drawn_up = signal.reach_m - survey.head_m(world, train) <= _DRAWN_UP_M
    if procedure is Procedure.MANUAL or world.state.lamps[signal.id].aspect.proceeds or not drawn_up:
        return None
    if procedure.by_waiting and now_ms < since_ms + wait_ms(world):
        return since_ms + wait_ms(world)
    if not stand.telephoned and survey.telephone_to(world, signal):
        crew.telephone(world, train)
    if not stand.word:
        if survey.telephone_works(world, signal) and (procedure.by_telephone or signal.single_line):
            return None
        over_ms = since_ms + world.rules.ms(figures.WAIT_WITHOUT_TELEPHONE_S)
        if procedure.by_telephone and now_ms < over_ms:
            return over_ms
    if not stand.whistled:
        crew.whistle(world, train, ["long"])
        crew.exchange_signals(world, train)
    return stand.exchanged_ms if stand.exchanged_ms and stand.exchanged_ms > now_ms else None


def drill_is_done(world: World, train: Train, signal: Signal) -> bool:
    stand, procedure = train.stand, survey.procedure_at(world, signal)
    exchanged = stand.whistled and stand.exchanged_ms is not None and stand.exchanged_ms <= world.state.now_ms
    waited = stand.longest_ms >= world.rules.ms(figures.WAIT_WITHOUT_TELEPHONE_S) or _stood_long(world, train)
    return (
        exchanged
        and train.stood_at == signal.id
        and (procedure.by_waiting or (procedure.by_telephone and (stand.word or waited)))
    )


def _stood_long(world: World, train: Train) -> bool:
    since_ms = train.stood_since_ms
    return since_ms is not None and world.state.now_ms - since_ms >= world.rules.ms(figures.WAIT_WITHOUT_TELEPHONE_S)


def at_a_gate(world: World, train: Train, since_ms: int) -> int | None:
    """With no gateman to be seen, the crew closes the gate."""
    gate = crew.gate_just_ahead(world, train) if train.passed_at_on else None
    if gate is None or gates.manned(world, gate.id):
        return None
    barrier = world.state.barriers[gate.id]
    if world.state.now_ms < since_ms + wait_ms(world):
        return since_ms + wait_ms(world)
    if not barrier.closed and not barrier.closing:
        crew.close_gate(world, train)
    return None


def cautious_kmh(world: World, signal: Signal, procedure: Procedure) -> int:
    """The speed beyond a signal that is passed at ON."""
    rules, fog = world.rules, world.state.weather is Weather.FOG
    if procedure is Procedure.INTERMEDIATE_BLOCK:
        return rules[figures.PAST_IB_POOR_VIEW_KMH if fog else figures.PAST_IB_KMH]
    if procedure is Procedure.MODIFIED:
        return rules[figures.PAST_MODIFIED_KMH]
    if procedure is not Procedure.MANUAL:
        return rules[figures.PAST_AUTOMATIC_POOR_VIEW_KMH if fog else figures.PAST_AUTOMATIC_KMH]
    block = world.line.block_beyond.get(signal.id)
    return rules[figures.PAST_AUTOMATIC_LSS_KMH if block and block.instrument.automatic else figures.PASSING_AT_ON_KMH]


def fog_kmh(world: World, train: Train) -> float:
    after_attention = world.rules[figures.FOG_AFTER_ATTENTION_KMH]
    limits = {Aspect.DOUBLE_YELLOW: after_attention, Aspect.YELLOW: after_attention * _SLOWER_AFTER_CAUTION}
    return limits.get(train.last_automatic_aspect or Aspect.GREEN, world.rules[figures.FOG_KMH])
