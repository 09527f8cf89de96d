"""A signal that will not come OFF, with a cause drawn from a seed."""

from collections.abc import Iterator
from dataclasses import dataclass
from random import Random

from signalling.circuits.bench import OPEN_COIL, OPEN_CONTACT, Bench, Defect
from signalling.circuits.defects import FIELD_DEFECTS
from signalling.circuits.network import COIL
from signalling.errors import NotUnderstood, Refusal
from signalling.field.faults import possible_faults
from signalling.ids import RouteId, StationId, gateman, station_master
from signalling.interlocking.relays import HR
from signalling.plan.control_table import Route, RouteKind
from signalling.plan.line import Line
from signalling.text import _

_SETTLE = "wait 90"
_ROUTES_TRIED = 12
_DEFECTS_TRIED = 12
_CIRCUITS_DEEP = 4


@dataclass(frozen=True)
class Puzzle:
    route: RouteId
    defect: Defect


def set_puzzle(line: Line, station: StationId, seed: int) -> Puzzle:
    """Each is tried first: the signal clears without the defect, stays ON with it, and a meter can find it."""
    draw = Random(seed)
    routes = [route for route in line.routes.values() if route.station == station and route.kind is RouteKind.MAIN]
    # A route with points has more to go wrong, and more to teach.
    routes.sort(key=lambda route: draw.random() / (1 + len(route.all_points)))
    for route in routes[:_ROUTES_TRIED]:
        sound = _tried(line, route, None)
        if sound is None or not _off(sound, route):
            continue
        by_kind: dict[str, list[Defect]] = {}
        for defect in (*_outdoors(sound, route), *_indoors(sound, route)):
            by_kind.setdefault(defect.kind, []).append(defect)
        weights = [{OPEN_CONTACT: 5, OPEN_COIL: 2}.get(kind, 1) for kind in by_kind]
        for defects in draw.choices(list(by_kind.values()), weights, k=_DEFECTS_TRIED):
            defect = draw.choice(defects)
            failed = _tried(line, route, defect)
            if failed and not _off(failed, route) and _measurable(failed, defect):
                return Puzzle(route.id, defect)
    raise Refusal(_("No signal at this station can be used for an exercise."))


def stage(line: Line, route: Route, defect: Defect | None) -> Bench:
    """The Station Master has done everything needed to take the signal OFF."""
    bench = Bench(line, defect=defect)
    commands = [f"{gateman(gate)} close" for gate in route.all_gates]
    commands += [_SETTLE, *[f"line-clear {route.block}"] * bool(route.block)]
    for command in (*commands, f"{station_master(route.station)} route {route.signal} {route.id}", _SETTLE):
        bench.do(command)
    return bench


def _tried(line: Line, route: Route, defect: Defect | None) -> Bench | None:
    try:
        return stage(line, route, defect)
    except (Refusal, NotUnderstood):
        return None


def _off(bench: Bench, route: Route) -> bool:
    return bench.world.state.lamps[route.signal].aspect.proceeds


def _outdoors(sound: Bench, route: Route) -> Iterator[Defect]:
    ahead = [route.exit] if route.exit and route.exit.startswith(f"{route.station}.") else []
    own_tracks = (track for track in route.all_tracks if sound.line.graph.tracks[track] == route.station)
    for element in (route.signal, *ahead, *route.all_points, *own_tracks, *route.all_gates):
        faults = possible_faults(sound.world, element)
        yield from (Defect(str(fault), element) for fault in faults if fault in FIELD_DEFECTS)


def _indoors(sound: Bench, route: Route) -> Iterator[Defect]:
    """Breaks in the circuits that are holding the signal OFF."""
    relays, equations = sound.world.relays, sound.program.circuits.equations
    circuits, seen = [HR.of(route.signal)], set()
    for _depth in range(_CIRCUITS_DEEP):
        seen |= set(circuits)
        behind = []
        for name in circuits:
            yield Defect(OPEN_COIL, name)
            for part in filter(sound.made(name), sound.network(name).contacts):
                yield Defect(OPEN_CONTACT, name, part.number)
                behind += [part.contact.relay] if part.contact else []
        circuits = [name for name in dict.fromkeys(behind) if name in equations and relays[name] and name not in seen]


def _measurable(failed: Bench, defect: Defect) -> bool:
    """A break that shows only while a button is held, or a relay is moving, would not be fair."""
    if not defect.indoors:
        return True
    network = failed.network(defect.subject)
    live = network.live(failed.made(defect.subject))
    if defect.kind == OPEN_COIL:
        return COIL in live
    part = network.contacts[defect.contact - 1]
    should_conduct = part.contact is not None and failed.world.relays.holds(part.contact)
    return should_conduct and part.start in live and part.end not in live and COIL not in live
