"""Making the route safe before a train is authorised past a defective signal (GR 3.69 and 3.70)."""

from collections.abc import Iterator
from dataclasses import dataclass

from signalling.assessor.findings import Severity
from signalling.assessor.monitor import Verdict, monitor
from signalling.desk import Form, Paper
from signalling.events import AspectChanged, HandSignalShown, PaperIssued, PassedSignal, Unclamped, WordGiven
from signalling.field import survey
from signalling.field.equipment import HandSignal
from signalling.field.train import Train
from signalling.ids import RouteId, panel_name, station_master
from signalling.interlocking.relays import RR
from signalling.plan.graph import Signal
from signalling.plan.schema import SignalKind
from signalling.rulebook import duties, figures
from signalling.text import Text, _
from signalling.world import World

Authorising = PaperIssued | AspectChanged | HandSignalShown | PassedSignal | WordGiven


@dataclass(frozen=True, slots=True)
class Authority:
    """Leave for a train to pass a signal at ON, at the moment when it is given and again when it is used."""

    signal: Signal
    train: Train
    by_calling_on: bool

    def verdict(self, kept: bool, done: Text, due: Text) -> Verdict:
        done = done.fill(train=self.train.number, signal=panel_name(self.signal.id))
        return Verdict(station_master(self.signal.station), f"{self.signal.id} {self.train.id}", kept, done, due)


def authorities(event: Authorising, world: World) -> Iterator[Authority]:
    signals = world.graph.signals
    train: Train | None = None
    match event:
        case PaperIssued(paper) if signals[paper.signal].station == paper.station and _lets_a_train_past(paper, world):
            signal, train, by_calling_on = signals[paper.signal], world.state.trains[paper.train], False
        case WordGiven(_station, held, name) if signals[name].receives:
            signal, train, by_calling_on = signals[name], world.state.trains[held], False
        case HandSignalShown(name, HandSignal.PROCEED):
            signal, train, by_calling_on = signals[name], survey.first_train_for(world, name), False
        case AspectChanged(name, aspect) if signals[name].kind is SignalKind.CALLING_ON and aspect.proceeds:
            signal = signals[world.line.routes_of[name][0].post]
            train, by_calling_on = survey.first_train_for(world, signal.id), True
        case PassedSignal() if not event.aspect.proceeds and (event.called_on or _waved_on(event)):
            signal, train, by_calling_on = signals[event.signal], world.state.trains[event.train], event.called_on
    if train:
        yield Authority(signal, train, by_calling_on)


def _lets_a_train_past(paper: Paper, world: World) -> bool:
    signal, train = world.graph.signals[paper.signal], world.state.trains[paper.train]
    its_own = signal.stops_trains and signal.direction is train.direction
    return its_own and paper.form.authorises and paper.form is not Form.SHUNTING_ORDER


def _waved_on(passing: PassedSignal) -> bool:
    return passing.paper is not None and passing.hand_signal is HandSignal.PROCEED


@monitor(duties.POINTS_SECURED, Severity.DANGER)
def secures_the_points(event: Authorising, world: World) -> Iterator[Verdict]:
    for authority in authorities(event, world):
        defective = survey.seen_or_knowable(world, authority.signal.id)
        if authority.by_calling_on and not (defective and world.rules[figures.CLAMP_FOR_CALLING_ON]):
            continue
        machines = {
            way.station_points: world.state.machines[way.station_points]
            for way in survey.ways_past(world, authority.signal)
            if way.station_points
        }
        loose = [panel_name(name) for name, machine in machines.items() if not machine.clamped]
        unseen = [panel_name(name) for name, machine in machines.items() if not machine.inspected]
        if loose:
            done = _("{train} was authorised past {signal} with points {points} not clamped.")
        elif unseen:
            done = _("{train} was authorised past {signal} with points {points} left to a pointsman.")
        else:
            done = _("Points {points} were inspected and clamped before {train} was authorised past {signal}.")
        if machines:
            named = ", ".join(loose or unseen or map(panel_name, machines))
            due = _("Every set of points on the route seen by you to be set, clamped and padlocked.")
            yield authority.verdict(not unseen, done.fill(points=named), due)


@monitor(duties.POINTS_SECURED, Severity.DANGER)
def leaves_the_clamp_on(event: Unclamped, world: World) -> Iterator[Verdict]:
    for train in world.state.trains.values():
        if train.passed_at_on and train.passed_at_on in world.state.faults:
            signal = world.graph.signals[train.passed_at_on]
            tail_m = survey.head_m(world, train) - train.length_m
            for way in survey.ways_past(world, signal):
                if way.points == event.points and way.edge.start_m(signal.direction) > tail_m:
                    done = _("The clamp came off points {points} before {train} had passed over them.")
                    due = _("The clamp stays on until the whole train is clear.")
                    yield Authority(signal, train, False).verdict(
                        False, done.fill(points=panel_name(event.points)), due
                    )


@monitor(duties.RECEPTION_CONDITIONS, Severity.DANGER)
def could_have_cleared_the_home(event: Authorising, world: World) -> Iterator[Verdict]:
    yield from (
        _conditions(a, world) for a in authorities(event, world) if _is_reception(a.signal) and not a.by_calling_on
    )


@monitor(duties.DEPARTURE_CONDITIONS, Severity.DANGER)
def could_have_cleared_the_starter(event: Authorising, world: World) -> Iterator[Verdict]:
    yield from (_conditions(a, world) for a in authorities(event, world) if not _is_reception(a.signal))


def _is_reception(signal: Signal) -> bool:
    return signal.receives


def _conditions(authority: Authority, world: World) -> Verdict:
    signal, ways = authority.signal, survey.ways_past(world, authority.signal)
    edges = [way.edge.id for way in ways]
    ahead = ways[-1].edge.ends[signal.direction].signal if ways else None
    set_right = all(world.state.machines[way.points].lie is way.lie for way in ways if way.points)
    routes = [r for r in world.line.routes_of[signal.id] if r.exit == (ahead.id if ahead else None)]
    papers = (p for p in world.state.papers if (p.train, p.signal) == (authority.train.id, signal.id) and not p.refused)
    if routes and routes[0].berth and any(paper.form is Form.OBSTRUCTED_LINE for paper in papers):
        # GR 5.09: the train is meant to find something on the berthing line, but nothing short of it.
        edges = [edge for edge in edges if world.graph.edges[edge].track != routes[0].berth]
    in_the_way = [train for train in survey.trains_on(world, edges) if train is not authority.train]
    opposed = bool(routes) and all(_conflict_is_set(world, route.conflicts, signal) for route in routes)
    if not (routes and set_right):
        done = _("{train} was authorised past {signal} with the points not set for any route.")
    elif in_the_way:
        done = _("{train} was authorised past {signal} onto a line occupied by {other}.", other=in_the_way[0].number)
    elif opposed:
        done = _("{train} was authorised past {signal} against a conflicting route.")
    else:
        done = _("The route was set and the line clear when {train} was authorised past {signal}.")
    kept = bool(routes) and set_right and not in_the_way and not opposed
    return authority.verdict(kept, done, _("Everything that the signal itself would have proved."))


def _conflict_is_set(world: World, conflicts: tuple[RouteId, ...], signal: Signal) -> bool:
    return any(world.relays[RR.of(name)] and world.line.routes[name].post != signal.id for name in conflicts)
