"""The Section Controller, who offers trains at the ends of the line."""

from collections.abc import Iterator
from functools import lru_cache
from hashlib import sha256

from signalling.desk import Form, Paper
from signalling.errors import Refusal
from signalling.field import levers, placing, survey
from signalling.field.stock import STOCK
from signalling.field.train import SidingCall, Train
from signalling.ids import EdgeId, SignalId, TrainId
from signalling.interlocking.relays import ASR
from signalling.papers import filling
from signalling.plan.graph import Signal, straight_on
from signalling.plan.line import Line
from signalling.plan.schema import Ending, SignalKind
from signalling.staff import loco_pilot, regulating, siding_calls
from signalling.state import Traffic
from signalling.world import World

AGENDA = "controller"
_TRY_AGAIN_MS = 60_000
_ENTRY_KMH = 40
_MIX = ("express", "boxn", "passenger", "mail", "boxnhs", "demu", "boxn-wag9", "emu", "light-engine", "passenger")
_STOPPING = ("passenger", "demu", "emu")
_SERVING_SIDINGS = ("boxn-wag9", "light-engine")


@lru_cache(maxsize=32)
def entrances(line: Line) -> dict[SignalId, tuple[EdgeId, ...]]:
    """Each stop signal that a train from beyond the line meets first, and the road back from it to the boundary."""
    found = {}
    for home in (
        signal for signal in line.graph.signals.values() if signal.kind in (SignalKind.HOME, SignalKind.OUTER)
    ):
        post, back = line.graph.edges[home.in_rear], home.direction.opposite
        road = [post, *(way.edge for way in straight_on(post, back))]
        signals = filter(None, (edge.ends[home.direction].signal for edge in road[1:]))
        if road[-1].ends[back].ending is Ending.BOUNDARY and not any(each.stops_trains for each in signals):
            found[home.id] = tuple(edge.id for edge in road)
    return found


def set_traffic(world: World, every_ms: int) -> None:
    state = world.state
    offered = state.traffic.offered if state.traffic else 0
    state.traffic = Traffic(max(every_ms, _TRY_AGAIN_MS), offered)
    for home in entrances(world.line):
        world.schedule(AGENDA, home, state.now_ms + 1 if every_ms else None)


def offer_train(world: World, name: str) -> None:
    state, home = world.state, world.graph.signals[SignalId(name)]
    if state.traffic is None:
        return
    draws = iter(sha256(f"{state.seed} traffic {state.traffic.offered}".encode()).digest())
    if road_is_free(world, home) and _bring_on(world, home, state.traffic.offered, draws):
        state.traffic.offered += 1
        wait_ms = state.traffic.every_ms * (128 + next(draws)) // 256
    else:
        wait_ms = _TRY_AGAIN_MS
    world.schedule(AGENDA, name, state.now_ms + wait_ms)


def road_is_free(world: World, home: Signal) -> bool:
    road, relays = entrances(world.line)[home.id], world.relays
    tracks = {world.graph.edges[edge].track for edge in road} | {world.line.routes_of[home.id][0].tracks[0]}
    outward = [route for route in world.line.routes.values() if route.exit is None and tracks & set(route.tracks)]
    signalled = any(levers.is_set(world, route) or not relays[ASR.of(route.id)] for route in outward)
    leaving = survey.trains_in(world, (track for route in outward for track in route.tracks))
    on_paper = any(
        not p.used and p.train in world.state.trains and p.signal in (r.signal for r in outward)
        for p in world.state.papers
    )
    return not (signalled or leaving or on_paper or survey.trains_on(world, road)) and regulating.has_room(
        world, home.id, None
    )


def _bring_on(world: World, home: Signal, serial: int, draws: Iterator[int]) -> bool:
    state, stock = world.state, STOCK[_MIX[next(draws) % len(_MIX)]]
    taken = {each.lower() for each in (*state.trains, *state.departed)}
    name = next(name for number in range(serial, serial + len(taken) + 1) if (name := str(10001 + number)) not in taken)
    boundary_m = world.graph.edges[entrances(world.line)[home.id][-1]].start_m(home.direction)
    ahead = world.line.stations_beyond[home.id]
    halts = [
        station for station in world.line.stations if station in ahead and stock.name in _STOPPING and next(draws) % 3
    ]
    if len(state.trains) >= placing.MAX_TRAINS:
        return False
    try:
        train = placing.place(
            world,
            name=TrainId(name),
            number=name,
            stock=stock,
            signal=home,
            beyond_m=boundary_m + stock.length_m + 1 - home.reach_m,
            speed_kmh=_ENTRY_KMH,
            halts=halts,
        )
    except Refusal:
        return False
    ends = [
        station
        for station in world.line.stations
        if station in ahead - {home.station} and len(world.line.sections_at[station]) == 1
    ]
    train.bound_for = ends[next(draws) % len(ends)] if ends else None
    _book(world, train, home, draws)
    loco_pilot.take_charge(world, train)
    return True


def _book(world: World, train: Train, home: Signal, draws: Iterator[int]) -> None:
    """No train is booked to stop at a block hut. One that stops elsewhere stops at the halts too."""
    line = world.line
    train.halts = [station for station in train.halts if line.stations[station].station_class != "C"]
    if train.stock_name in _STOPPING:
        train.halts += world.graph.halts
    elif line.outlying_sidings and train.stock_name in _SERVING_SIDINGS:
        call = SidingCall(line.outlying_sidings[next(draws) % len(line.outlying_sidings)].id, train.direction)
        train.call = call if siding_calls.lies_ahead(world, train, call) else None
    if world.state.desks[home.station].overhaul:
        # The station in rear is beyond the line, and has given it.
        order = Paper(
            Form.CAUTION_ORDER, 0, home.station, train.id, home.id, world.state.now_ms, world.state.now_ms, True
        )
        world.state.papers.append(order)
        filling.fill_in(world, order)
