"""What the automatic Station Master sees to before giving Line Clear at a class A station or a block hut."""

from signalling.field import levers, survey
from signalling.field.machines import indicated_lie
from signalling.field.train import Train
from signalling.ids import PointsId
from signalling.interlocking.terms import called
from signalling.plan.blocks import Block
from signalling.plan.control_table import Route
from signalling.plan.frames import LeverKind, facing_points
from signalling.rulebook import older_figures
from signalling.staff import regulating, steps
from signalling.world import World


def can_accept(world: World, block: Block, train: Train | None, *, as_it_stands: bool) -> bool:
    """``as_it_stands`` allows no time to make a road ready."""
    match world.line.stations[block.receiver].station_class:
        case "A":
            return any(_is_ready(world, route) or not as_it_stands for route in _clear_lines(world, block, train))
        case "C":
            return _last_train_goes_on(world, block) and not _opposed_beyond(world, block)
    return True


def make_ready(world: World, block: Block, train: Train | None) -> steps.Commands:
    """GR 8.02(c) and (d). Points that nothing proves are clamped."""
    if world.line.stations[block.receiver].station_class != "A":
        return True
    routes = _clear_lines(world, block, train)
    booked = train.booked_line if train and block.receiver in train.halts else None
    route = min(routes, key=lambda each: (booked not in (None, each.destination), not lies_for(world, each)))
    road = world.line.road_of(route)
    if world.state.desks[block.receiver].overhaul or not road.keys().isdisjoint(world.state.evident):
        return (yield from steps.set_and_clamp(world, route, road))
    yield from steps.force_points(world, route)
    yield from (f"points {name} {lie}" for name, lie in road.items() if not world.relays.holds(called(name, lie)))
    return _is_ready(world, route)


def lies_for(world: World, route: Route) -> bool:
    return all(world.state.machines[name].lie is lie for name, lie in world.line.road_of(route).items())


def _clear_lines(world: World, block: Block, train: Train | None) -> list[Route]:
    return [
        route
        for route in regulating.routes_for(world.line, block.home, train)
        if not survey.trains_in(world, route.tracks)
    ]


def _is_ready(world: World, route: Route) -> bool:
    def is_locked(name: PointsId) -> bool:
        locks = (each for each in world.line.levers_for.get(name, ()) if each.kind is LeverKind.LOCK)
        proved = indicated_lie(world, name) is not None and not world.state.desks[route.station].overhaul
        return world.state.machines[name].clamped or (proved and all(levers.is_reversed(world, each) for each in locks))

    facing = (name for name in facing_points(world.graph, route) if not world.graph.points[name].siding)
    return lies_for(world, route) and all(map(is_locked, facing))


def _last_train_goes_on(world: World, block: Block) -> bool:
    home = world.graph.signals[block.home]
    in_view_m = home.reach_m + world.rules[older_figures.HUT_OVERLAP_M] + survey.sight_m(world)
    beyond = survey.trains_on(world, (way.edge.id for way in survey.ways_past(world, home)))
    standing = (train for train in beyond if train.stood_since_ms is not None)
    return all(survey.near_end_on(world, train, block.direction) > in_view_m for train in standing)


def _opposed_beyond(world: World, block: Block) -> bool:
    if not block.instrument.single_line:
        return False
    onward = world.line.block_beyond.get(block.home)
    enquiry = onward and world.state.enquiries.get(world.line.sections[onward.section].inward(block.receiver).id)
    beyond = survey.trains_on(world, (way.edge.id for way in survey.ways_past(world, world.graph.signals[block.home])))
    return bool(enquiry and enquiry.private_number is not None) or any(
        t.direction is not block.direction for t in beyond
    )
