"""The automatic Station Master with the keys of catch, slip and outlying sidings, and with runaways (IRSEM 7.5)."""

from collections.abc import Iterator

from signalling.block.records import Code
from signalling.field import levers, survey, wiring
from signalling.field.train import Train
from signalling.ids import Lie, PointsId, StationId
from signalling.interlocking.relays import ESKR, RWR, SBR, SKINR, SKNR, SKR, WULR
from signalling.plan.control_table import Route
from signalling.plan.frames import facing_points
from signalling.plan.graph import Points
from signalling.plan.schema import SafetySiding
from signalling.staff import siding_calls
from signalling.staff.block_post import BlockPost
from signalling.world import World


def must_stop_first(world: World, train: Train, route: Route) -> bool:
    """It never uses the leave that IRSEM 7.5.2(b) gives for a run through."""
    if not world.line.safety_sidings[route.station] or train.stood_at:
        return False
    outer, ahead = world.line.outer_of.get(route.signal), survey.next_stop_signal(world, train)
    rows = (route, *world.line.routes_of[outer]) if outer else (route,)
    caught = (world.graph.points[name].siding for row in rows for name in facing_points(world.graph, row))
    return SafetySiding.CATCH in caught and ahead is not None and ahead.id == (outer or route.signal)


def get_keys(world: World, needed: dict[PointsId, Lie]) -> Iterator[str]:
    """An instrument that is out of use frees no key, so the emergency key is taken."""
    relays = world.relays
    for name in (each for each, lie in needed.items() if world.graph.points[each].siding and lie is Lie.NORMAL):
        if not (relays[SKR.of(name)] or relays[ESKR.of(name)] or wiring.permitted(world, SKNR(name))):
            blocks = world.line.blocks_holding[name]
            if any(each.section in world.state.suspended or survey.trains_on(world, each.edges) for each in blocks):
                yield f"emergency-key {name} out"


def send_keys(world: World, station: StationId) -> Iterator[str]:
    for points in world.line.outlying_sidings:
        if station in world.line.in_charge(points.id) and siding_calls.key_is_wanted(world, points.id):
            yield f"transmit-key {points.id}"


def put_sidings_back(world: World, station: StationId) -> Iterator[str]:
    relays = world.relays
    for points in world.line.safety_sidings[station]:
        name, machine = points.id, world.state.machines[points.id]
        at_rest = relays[RWR.of(name)] and machine.heading_for is points.at_rest
        if (at_rest and not (relays[SKR.of(name)] or relays[ESKR.of(name)])) or _still_needed(world, points):
            continue
        if not relays[RWR.of(name)]:
            verb = "points" if set(points.tracks).isdisjoint(world.state.evident) else "emergency-points"
            yield f"{verb} {name} {points.at_rest}"
        elif not at_rest and world.state.desks[station].overhaul:
            yield f"hand-points {name} {points.at_rest}"
        elif wiring.permitted(world, SKINR(name)):
            yield f"{'siding' if relays[SKR.of(name)] else 'emergency'}-key {name} in"


def _still_needed(world: World, points: Points) -> bool:
    """A route holds them, a train is at them, or one is waiting for a road over them that is being made by hand."""
    state, name = world.state, points.id
    routes = [route for route in world.line.routes.values() if name in route.points]
    if not world.relays[WULR.of(name)] or any(levers.is_set(world, route) for route in routes):
        return True
    if survey.trains_in(world, points.tracks):
        return True
    posts = {route.post for route in routes}
    posts |= {world.line.outer_of[post] for post in posts if post in world.line.outer_of}
    for train in state.trains.values():
        if train.passed_at_on in posts and survey.head_m(world, train) < points.toes_m[0] * train.direction.sign:
            return True
        if train.stood_at in posts and _has_the_section(world, train, name):
            return not world.relays[SBR.of(name)]
    return False


def _has_the_section(world: World, train: Train, points: PointsId) -> bool:
    """It has come through the section at that end, or holds Line Clear to go into it."""
    for block in (each for each in world.line.blocks_holding[points] if each.direction is train.direction):
        enquiry = world.state.enquiries.get(block.id)
        if block.receiver == world.graph.points[points].station or (enquiry and enquiry.private_number is not None):
            return True
    return not world.line.blocks_holding[points]


def signal_runaways(at: BlockPost) -> Iterator[str]:
    """GR 6.11; and Obstruction Removed once the vehicles have been taken away."""
    state = at.world.state
    for name, escape in state.escapes.items():
        block = at.world.line.blocks[escape.block]
        if escape.station != at.station or block.section != at.section.id:
            continue
        if name in state.trains and not escape.warned:
            right_way = block is at.outward and not block.instrument.single_line
            yield from at.signal(Code.RUNAWAY_RIGHT_WAY if right_way else Code.RUNAWAY_WRONG_WAY)
        elif name not in state.trains and at.bells.danger:
            yield from at.signal(Code.OUT)
