"""How to drive from here, read from what the automatic Loco Pilot makes of the same line."""

from signalling import words
from signalling.errors import Reason
from signalling.field import limits, survey
from signalling.field.stock import KMH
from signalling.field.train import Procedure, Train
from signalling.plan.graph import Signal
from signalling.rulebook import block_duties, cab_duties, duties
from signalling.staff import crew_at_gate, held_at_signal, lookout
from signalling.text import _
from signalling.world import World

_RULES = {
    Procedure.AUTOMATIC: block_duties.WAIT_AT_AUTOMATIC,
    Procedure.AUTOMATIC_GATE: block_duties.WAIT_AT_AUTOMATIC,
    Procedure.GATE: block_duties.WAIT_AT_GATE_SIGNAL,
    Procedure.NO_G: cab_duties.NO_G_MARKER,
    Procedure.INTERMEDIATE_BLOCK: block_duties.TELEPHONE_AT_IB,
    Procedure.MODIFIED: block_duties.TELEPHONE_AT_MODIFIED,
}
_WORTH_A_WORD_M = 1500
_NEAR_M = 250
_DRAWING_UP_KMH = 15


def advice(world: World, train: Train) -> list[Reason]:
    """``world`` is a copy in which the automatic Loco Pilot has just taken over."""
    if train.stood_since_ms is not None:
        return _while_standing(world, train)
    outlook, head_m, now_kmh = (
        lookout.look_ahead(world, train),
        survey.head_m(world, train),
        survey.speed_kmh(world, train),
    )
    stop_m = min((at_m for at_m, speed in outlook.limits if not speed), default=None)
    wanted_kmh, limit = round(train.wanted_speed / KMH), limits.in_force(world, train)
    # The automatic Loco Pilot brakes at the last moment, which is no advice for a person.
    for at_m, speed in outlook.limits:
        if at_m - head_m < _NEAR_M:
            wanted_kmh = min(wanted_kmh, round(speed / KMH) or _DRAWING_UP_KMH)
    if wanted_kmh == 0:
        reasons = [Reason(_("Brake to a stand."))]
    else:
        text = (
            _("Brake to {speed} km/h.") if wanted_kmh < round(now_kmh) else _("You may run at up to {speed} km/h here.")
        )
        reasons = [Reason(text.fill(speed=wanted_kmh), limit.rule if limit.kmh == wanted_kmh else None)]
    if stop_m is not None and stop_m - head_m < _WORTH_A_WORD_M:
        reasons.append(Reason(_("Be ready to stop in {metres} m.", metres=max(int(round(stop_m - head_m, -1)), 0))))
    return reasons


def _while_standing(world: World, train: Train) -> list[Reason]:
    signal = world.graph.signals[train.stood_at] if train.stood_at else None
    if signal and not world.state.lamps[signal.id].aspect.proceeds:
        return _at_a_signal(world, train, signal)
    if train.passed_at_on and crew_at_gate.gate_just_ahead(world, train):
        return [Reason(_("Stay short of the gate until you are shown Proceed."), block_duties.WAIT_AT_GATE_SIGNAL)]
    if train.passed_at_on and survey.gap_to_train_ahead(world, train, survey.sight_m(world)):
        return [Reason(_("Stay where you are until the train ahead has moved on."), cab_duties.GAP_BEHIND_TRAIN)]
    return [Reason(_("Stay where you are for now."))]


def _at_a_signal(world: World, train: Train, signal: Signal) -> list[Reason]:
    procedure, name = survey.procedure_at(world, signal), words.element_name(world.line, signal.id)
    rule = _RULES.get(procedure, duties.APPROACH_SIGNAL_AT_ON if signal.receives else duties.DEPARTURE_SIGNAL_AT_ON)
    if procedure.by_waiting and signal.single_line:
        rule = cab_duties.WAIT_ON_SINGLE_LINE
    if left_ms := held_at_signal.still_to_wait_ms(world, train, signal):
        text = _("You have stood at {signal} for {stood} s. Wait {left} s more.", left=-(-left_ms // 1000))
        text = text.fill(stood=survey.stood_ms(world, train) // 1000)
    else:
        text = _("Stay at {signal} for now.")
    return [Reason(text.fill(signal=name)), Reason(rule.explanation, rule)]
