"""What the automatic Loco Pilot makes of a caution order or T/D 912."""

from math import inf

from signalling.desk import Form, Paper
from signalling.field import survey
from signalling.field.equipment import HandSignal
from signalling.field.train import Train
from signalling.rulebook import cab_duties
from signalling.state import Weather
from signalling.world import World


def stops_the_train(world: World, train: Train, order: Paper) -> bool:
    """A signal that has failed at OFF is passed after a stand, on a hand signal."""
    if order.speed_kmh != 0:
        return False
    shown = world.state.hand_signals.get(order.signal)
    may_go = shown is HandSignal.PROCEED or (shown is None and order.signal not in world.state.faults)
    return not (may_go and world.state.memories[train.id].stopped_for == order.signal)


def note_stand(world: World, train: Train) -> None:
    for order in survey.orders_held(world, train):
        gap_m = world.graph.signals[order.signal].reach_m - survey.head_m(world, train)
        if order.speed_kmh == 0 and gap_m <= survey.AT_SIGNAL_M:
            world.state.memories[train.id].stopped_for = order.signal


def written_kmh(world: World, order: Paper) -> float:
    in_fog = order.form is Form.PROLONGED_FAILURE and world.state.weather is Weather.FOG
    if order.speed_kmh and in_fog:
        return min(order.speed_kmh, world.rules[cab_duties.FIRST_TRAIN_POOR_VIEW_KMH])
    return order.speed_kmh or inf
