"""A signal that will not go back to ON (SR 3.68.7, 3.70.3 and GR 3.71)."""

from collections.abc import Iterator

from signalling.assessor.findings import Severity
from signalling.assessor.monitor import Verdict, monitor
from signalling.assessor.monitors.forewarning import distants_of, stuck_off
from signalling.assessor.monitors.forms import route_ahead
from signalling.desk import Task
from signalling.events import AspectChanged, Finished, LineClearGiven, PaperIssued
from signalling.field import survey
from signalling.ids import SignalId, panel_name, station_master
from signalling.plan.graph import Signal
from signalling.rulebook import defects
from signalling.text import _
from signalling.world import World

Occasion = LineClearGiven | PaperIssued | Finished


@monitor(defects.STUCK_OFF_COVERED, Severity.DANGER)
def covers_a_stop_signal(event: Occasion, world: World) -> Iterator[Verdict]:
    yield from (_covered(world, signal) for signal in _stuck(event, world) if not signal.permissive)


@monitor(defects.DISTANT_STUCK_OFF, Severity.MAJOR)
def guards_a_distant(event: Occasion, world: World) -> Iterator[Verdict]:
    yield from (_covered(world, signal) for signal in _stuck(event, world) if signal.permissive)


def _stuck(event: Occasion, world: World) -> Iterator[Signal]:
    """Each that a train is now being sent towards; at the end of a run, each that a station has."""
    if not world.state.evident:
        return
    if isinstance(event, LineClearGiven):
        block = world.line.blocks[event.block]
        names = [*block.reception_signals, *(distant.id for distant in distants_of(world, block))]
    elif isinstance(event, PaperIssued):
        names = [event.paper.signal] * (world.graph.signals[event.paper.signal].station == event.paper.station)
    else:
        names = [SignalId(name) for name in world.state.evident]
    signals = (world.graph.signals[name] for name in names if stuck_off(world, name))
    yield from (signal for signal in signals if signal.station in world.line.stations)


def _covered(world: World, signal: Signal) -> Verdict:
    sent = any((e.task, e.element) == (Task.COVER, signal.id) for e in world.state.desks[signal.station].errands)
    kept = sent or world.state.lamps[signal.id].covered
    done = _("A pointsman was sent to cover {signal}.") if kept else _("{signal} was left showing OFF.")
    due = _("Its light covered, and Stop shown at its foot.")
    return Verdict(
        station_master(signal.station), f"{signal.id} cover", kept, done.fill(signal=panel_name(signal.id)), due
    )


@monitor(defects.OTHER_LINE, Severity.MAJOR)
def receives_on_another_line(event: AspectChanged, world: World) -> Iterator[Verdict]:
    home, state = world.graph.signals[event.signal], world.state
    taken_off = event.aspect.proceeds and not event.was.proceeds and not state.lamps[home.id].a_marker
    if not (state.evident and home.receives and taken_off and home.id not in state.faults):
        return
    routes, route = world.line.routes_of[home.id], route_ahead(world, home)
    stuck = {each.exit for each in routes if each.exit and stuck_off(world, each.exit)}
    others = (each for each in routes if each.exit not in stuck and not survey.trains_in(world, each.all_tracks))
    choice = any({*each.all_tracks, *each.all_points, each.exit}.isdisjoint(state.evident) for each in others)
    if stuck and route and choice:
        kept = route.exit not in stuck
        done = _("The Home was taken OFF for another line.") if kept else _("The Home led to the Starter stuck at OFF.")
        due = _("A line whose Starter is sound, if one is free.")
        yield Verdict(station_master(home.station), f"{home.id} {state.now_ms}", kept, done, due)
