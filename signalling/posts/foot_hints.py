"""What a Guard or a fog signalman should do next, read from the step that the automaton would take."""

from functools import partial

from signalling import words
from signalling.errors import Reason
from signalling.field import outlying
from signalling.field.train import CallStage, SidingCall, Train
from signalling.fog import figures, flagmen, ground, laying, rules
from signalling.fog.records import Flagman, Job
from signalling.ids import Lie, Role, TrainId
from signalling.interlocking.relays import SKR
from signalling.rulebook import Rule, cab_duties, older_rules
from signalling.text import Text, _
from signalling.world import World

_STEPS: dict[object, Text] = {
    flagmen.lay: _("Lay a detonator here."),
    flagmen.lift: _("Pick up the detonator here."),
    flagmen.report: _("Say where the detonators lie."),
    flagmen.come_in: _("Come in."),
}


def advice(world: World, role: Role) -> list[Reason]:
    if flagman := world.state.fog.flagmen.get(role):
        return _on_the_ballast(world, flagman)
    train = world.state.trains.get(TrainId(role.rpartition(".")[0]))
    return _in_the_van(world, train) if train else []


def _in_the_van(world: World, train: Train) -> list[Reason]:
    if any(each.parted_from == train.id and not each.secured for each in world.state.trains.values()):
        rule = older_rules.VEHICLES_SECURED
        return [Reason(_("Pin down the hand brakes as soon as you have stopped.")), Reason(rule.explanation, rule)]
    if train.call and train.stood_since_ms is not None and (step := _at_the_siding(world, train, train.call)):
        return [Reason(step)]
    held = train.stood_at and train.stood_since_ms is not None and world.graph.signals[train.stood_at].automatic
    if held and not train.stand.stop_shown:
        rule = cab_duties.STOP_SHOWN_TO_REAR
        return [Reason(_("Show Stop to the rear.")), Reason(rule.explanation, rule)]
    return [Reason(_("The Loco Pilot is waiting for your signal."))] * (train.stand.guard_due_ms is not None)


def _at_the_siding(world: World, train: Train, call: SidingCall) -> Text | None:
    """In the words of the buttons."""
    lie = world.state.machines[call.points].lie
    if call.stage is CallStage.GOING_IN:
        return _("Signal the train out")
    if lie is None or not outlying.stands_at_the_points(world, train, call):
        return None
    if call.stage is CallStage.COMING_OUT:
        locking_up = _("Lock the points") if call.unlocked else _("Send the train on its way")
        return _("Set for the running line") if lie is Lie.REVERSE else locking_up
    if call.unlocked:
        return _("Signal the train in") if lie is Lie.REVERSE else _("Set for the siding")
    return _unlocking(world, call)


def _unlocking(world: World, call: SidingCall) -> Text | None:
    if outlying.siding_of(world, call)[1].by_token:
        return _("Unlock with the token")
    if world.relays[SKR.of(call.points)]:
        return _("Unlock with the key")
    return None if call.key_asked else _("Ask the station for the key")


def _on_the_ballast(world: World, flagman: Flagman) -> list[Reason]:
    step = laying.next_step(world, flagman)
    if not isinstance(step, partial):
        return [Reason(_("Keep walking."))] * (flagman.walk.until_ms > world.state.now_ms)
    if step.func is flagmen.walk:
        coming_in = flagman.recalled and step.args[-1] == flagman.base_m
        text = _("Come in.") if coming_in else _("Walk to {metres} m.", metres=step.args[-1])
    elif step.func is flagmen.show:
        shows = step.args[-1]
        text = _("Show {shows}.", shows=words.HAND_SIGNALS[shows]) if shows else _("Put the hand signal away.")
    else:
        text = _STEPS[step.func]
    rule = _rule_for(world, flagman)
    return [Reason(text), *([Reason(rule.explanation, rule)] if rule else [])]


def _rule_for(world: World, flagman: Flagman) -> Rule | None:
    if flagman.recalled:
        return None
    if flagman.job is not Job.FOG:
        in_full = len(flagman.orders) > 1 + figures.AUTOMATIC_BLOCK_PROTECTION.group
        return rules.TRAIN_PROTECTED if in_full else rules.TRAIN_PROTECTED_IN_AUTOMATIC
    if ground.down_m(world, flagman) == flagman.orders:
        return rules.SAFETY_RADIUS
    return rules.FOG_SIGNALS_PLACED if flagman.reported is None else rules.FOG_SIGNALS_RENEWED
