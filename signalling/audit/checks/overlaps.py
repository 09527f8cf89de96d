"""The track that must be clear beyond a stop signal (IRSEM 7.1.9 and 7.1.10)."""

from collections.abc import Iterator

from signalling.audit.limits import signal_overlap_m
from signalling.audit.plan import Plan
from signalling.audit.registry import Flaw, Stretch, check
from signalling.plan.graph import Signal
from signalling.plan.paths import Path, TooManyPathsError, paths_from
from signalling.plan.schema import Ending, SignalKind
from signalling.rulebook import figures
from signalling.text import _


def _proved_beyond(plan: Plan, signal: Signal, needed_m: int) -> Stretch:
    """The longest track-circuited way on from a signal. One into a sand hump is long enough (GR 3.40(4))."""

    def complete(path: Path) -> bool:
        return path.length_m >= needed_m or not path.end.exits or path.steps[-1].edge.track is None

    def length_m(path: Path) -> int:
        last = path.steps[-1].edge
        if last.track is None:
            return path.length_m - last.length_m
        return needed_m if path.end.ending is Ending.SAND_HUMP else path.length_m

    try:
        found_m = max(map(length_m, paths_from(plan.graph, signal, complete)), default=0)
    except TooManyPathsError:
        found_m = needed_m
    return Stretch(plan.road_of(signal), signal.direction, signal.reach_m, signal.reach_m + found_m)


@check("IRSEM 7.1.9")
def signal_overlap(plan: Plan) -> Iterator[Flaw]:
    message = _("{element} has {found} m of track-circuited line beyond it. It needs {needed} m, or a sand hump.")
    receiving = {(way.station.id, way.direction) for way in plan.arrivals}
    for signal in plan.graph.signals.values():
        ends_a_reception = signal.kind in (SignalKind.STARTER, SignalKind.ROUTING_HOME)
        if ends_a_reception and (signal.station, signal.direction) in receiving:
            needed_m = signal_overlap_m(plan, signal.station)
            yield from _proved_beyond(plan, signal, needed_m).at_least(needed_m, signal.id, message)


@check("IRSEM 7.1.10")
def ib_overlap(plan: Plan) -> Iterator[Flaw]:
    message = _("{element} has {found} m of track-circuited line beyond it. An IB signal needs {needed} m.")
    needed_m = plan.rules[figures.IB_OVERLAP_M]
    for signal in plan.graph.signals.values():
        if signal.kind is SignalKind.INTERMEDIATE_BLOCK:
            yield from _proved_beyond(plan, signal, needed_m).at_least(needed_m, signal.id, message)
