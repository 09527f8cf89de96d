"""The automatic Loco Pilot at a signal at ON (GR 3.73, 3.75, 9.02, 9.07 and 9.15)."""

from signalling.field import gates, survey
from signalling.field.equipment import HandSignal
from signalling.field.train import Procedure, Train
from signalling.ids import Aspect
from signalling.plan.graph import Signal
from signalling.rulebook import cab_duties, figures, whistles
from signalling.staff import crew, crew_at_gate, guard
from signalling.state import Weather
from signalling.world import World

DRAWN_UP_M = 65
_SLOWER_AFTER_CAUTION = 0.8
"""An assumption: in fog, the share of the speed for two yellows that is kept to after one."""


def wait_ms(world: World) -> int:
    return world.rules.ms(figures.WAIT_BY_DAY_S if survey.daylight(world) else figures.WAIT_BY_NIGHT_S)


def still_to_wait_ms(world: World, train: Train, signal: Signal) -> int:
    procedure, due_ms = survey.procedure_at(world, signal), 0
    if procedure.by_waiting:
        due_ms = wait_ms(world)
    elif procedure.by_telephone and train.stand.found_dead:
        due_ms = world.rules.ms(figures.WAIT_WITHOUT_TELEPHONE_S)
    return max(due_ms - survey.stood_ms(world, train), 0)


def go_through_the_drill(world: World, train: Train, signal: Signal) -> int | None:
    """Do whatever is due, and say when the next step will be."""
    stand, procedure = train.stand, survey.procedure_at(world, signal)
    if world.state.lamps[signal.id].aspect.proceeds or signal.reach_m - survey.head_m(world, train) > DRAWN_UP_M:
        return None
    if survey.paper_held(world, train, signal.id):
        waved_on = world.state.hand_signals.get(signal.id) is HandSignal.PROCEED
        if not stand.whistled_authority and (waved_on or signal.id in world.line.block_beyond):
            crew.whistle(world, train, whistles.AUTHORITY)
        return None
    if procedure.at_a_gate and not stand.warned:
        crew.whistle(world, train, whistles.CONTINUOUS)
    if procedure is Procedure.NO_G:
        at_a_gate(world, train)
        return None
    if not (procedure.by_waiting and still_to_wait_ms(world, train, signal)):
        _telephone(world, train, signal)
    if left_ms := still_to_wait_ms(world, train, signal):
        return world.state.now_ms + left_ms
    _whistle(world, train, signal, procedure)
    return None


def _telephone(world: World, train: Train, signal: Signal) -> None:
    """A line that goes dead during the call is tried again."""
    stand = train.stand
    cut_off = not (stand.found_dead or stand.word or survey.telephone_works(world, signal))
    if survey.telephone_to(world, signal) and (not stand.telephoned or cut_off):
        crew.telephone(world, train)


def _whistle(world: World, train: Train, signal: Signal, procedure: Procedure) -> None:
    stand = train.stand
    if stand.word:
        if not stand.whistled_authority:
            crew.whistle(world, train, whistles.AUTHORITY)
    elif _on_own_responsibility(world, train, signal) and procedure is not Procedure.GATE:
        waited_ms = wait_ms(world) if procedure.by_waiting else 0
        if stand.whistled_after_ms is None or stand.whistled_after_ms < waited_ms:
            crew.whistle(world, train, whistles.ONE_LONG)
        if procedure.by_waiting and (stand.guard_called_after_ms or 0) < waited_ms:
            guard.call_for_signal(world, train)


def _on_own_responsibility(world: World, train: Train, signal: Signal) -> bool:
    procedure = survey.procedure_at(world, signal)
    no_telephone = train.stand.found_dead or not survey.telephone_to(world, signal)
    return (procedure.by_waiting or procedure.by_telephone) and no_telephone


def drill_is_done(world: World, train: Train, signal: Signal) -> bool:
    stand, procedure = train.stand, survey.procedure_at(world, signal)
    if train.stood_at != signal.id:
        return False
    if procedure is Procedure.NO_G:
        gate = survey.gate_beyond(world, signal)
        return stand.warned and gate is not None and world.state.barriers[gate.id].hand_signal is HandSignal.PROCEED
    moving_off = train.stood_since_ms is None
    if still_to_wait_ms(world, train, signal) and not (moving_off and stand.longest_ms >= _least_wait_ms(world)):
        return False
    if stand.word:
        return stand.whistled_authority
    if procedure is Procedure.GATE:
        return stand.warned
    exchanged = stand.exchanged_ms is not None or not procedure.by_waiting
    return _on_own_responsibility(world, train, signal) and stand.whistled_after_ms is not None and exchanged


def _least_wait_ms(world: World) -> int:
    """Dusk may fall between starting and reaching the post."""
    return world.rules.ms(figures.WAIT_BY_DAY_S)


def at_a_gate(world: World, train: Train) -> None:
    """With no gateman to be seen, the crew closes the gate."""
    gate = crew_at_gate.gate_just_ahead(world, train)
    if gate and (train.passed_at_on or train.stood_at) and not gates.manned(world, gate.id):
        barrier = world.state.barriers[gate.id]
        if not barrier.closed and not barrier.closing:
            crew_at_gate.close(world, train)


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
    after_green = world.rules[cab_duties.FOG_WITH_DEVICE_KMH if train.fog_safe_device else figures.FOG_KMH]
    return limits.get(train.last_automatic_aspect or Aspect.GREEN, after_green)
