"""The automatic Station Master and a train that is stopped out of course: beyond a signal, or at a telephone."""

from collections.abc import Iterator

from signalling.desk import Form
from signalling.field import survey
from signalling.field.train import Train
from signalling.ids import StationId
from signalling.plan.graph import Signal
from signalling.staff import delivering, steps
from signalling.world import World


def duties(world: World, station: StationId) -> Iterator[str]:
    """A Loco Pilot who was to blame for passing a signal is not sent on."""
    for train in world.state.trains.values():
        if train.stood_since_ms is None:
            continue
        if passed := delivering.overrun(world, train):
            blameless = world.state.memories[train.id].blameless
            if blameless and passed.station == station and _clear_beyond(world, train, passed):
                yield from _restart(world, train, passed)
        elif train.stood_at and train.stand.telephoned and not train.stand.word:
            signal = world.graph.signals[train.stood_at]
            ours = signal.lineside and survey.telephone_to(world, signal) == station
            if ours and _clear_beyond(world, train, signal):
                yield f"authorise {train.id}"
        elif (distant := _flagged_distant_ahead(world, train)) and distant.station == station:
            yield from steps.wave_on(world, distant)


def _restart(world: World, train: Train, signal: Signal) -> Iterator[str]:
    if signal.id not in world.line.block_beyond:
        points = [way.station_points for way in survey.ways_past(world, signal) if way.station_points]
        if not (yield from steps.clamp(world, signal.station, dict.fromkeys(points))):
            return
        if not steps.issued(world, train, signal):
            yield f"issue {Form.AUTHORITY_TO_PASS} {train.id} {signal.id}"
        yield from steps.wave_on(world, signal)
    if train.id not in world.state.desks[signal.station].restart_memos:
        yield f"restart {train.id}"


def _flagged_distant_ahead(world: World, train: Train) -> Signal | None:
    ahead = next(survey.signals_ahead(world, train), None) if world.state.hand_signals else None
    if ahead and ahead.permissive and ahead.id in world.state.hand_signals:
        return ahead if ahead.reach_m - survey.head_m(world, train) <= survey.AT_SIGNAL_M else None
    return None


def _clear_beyond(world: World, train: Train, signal: Signal) -> bool:
    ways = survey.ways_past(world, signal)
    set_right = all(world.state.machines[way.points].lie is way.lie for way in ways if way.points)
    return set_right and all(other is train for other in survey.trains_on(world, (way.edge.id for way in ways)))
