"""Gates that no signal protects, shunting, and emergency operation of points."""

from collections.abc import Iterator

from signalling.assessor.findings import Severity
from signalling.assessor.monitor import Verdict, monitor
from signalling.assessor.monitors.driving import SPEEDOMETER_KMH
from signalling.block import passages
from signalling.block.records import Purpose
from signalling.events import EnteredBlock, GateAssured, GateOpened, PointsForced, Running, ShuntedIntoBlock, Stopped
from signalling.field import survey
from signalling.field.stock import KMH
from signalling.ids import gateman, loco_pilot, panel_name, station_master
from signalling.rulebook import block_duties, cab_duties, figures
from signalling.text import _
from signalling.world import World


@monitor(block_duties.GATE_ASSURED, Severity.DANGER)
def has_the_gatemans_number(event: EnteredBlock, world: World) -> Iterator[Verdict]:
    for gate in map(world.graph.gates.__getitem__, world.line.blocks[event.block].gates):
        if not gate.interlocked and event.passing.authorised:
            kept = world.state.barriers[gate.id].advised.get(event.train) is not None
            done = _("Gate {gate} had given its number.") if kept else _("The train left with no number from {gate}.")
            due = _("The gateman told of the train, and a private number in answer.")
            done = done.fill(gate=panel_name(gate.id))
            yield Verdict(station_master(gate.station), f"{gate.id} {event.train}", kept, done, due)


@monitor(block_duties.GATE_KEPT_CLOSED, Severity.DANGER)
def keeps_the_gate_closed(event: GateAssured | GateOpened, world: World) -> Iterator[Verdict]:
    barrier = world.state.barriers[event.gate]
    for train in (train for train, number in barrier.advised.items() if number is not None):
        done = _("The gate was closed for the train.") if barrier.closed else _("The gate was open after the number.")
        due = _("The gate closed from the giving of the number until the train has passed.")
        yield Verdict(gateman(event.gate), train, barrier.closed, done, due)


@monitor(block_duties.BLOCKED_BEFORE_SHUNTING, Severity.DANGER)
def blocks_the_section_first(event: ShuntedIntoBlock, world: World) -> Iterator[Verdict]:
    block = world.line.blocks[event.block]
    if not block.instrument.single_line and not block.instrument.automatic:
        request = passages.agreed(world, block, Purpose.OBSTRUCT)
        kept = request is not None and not request.over
        done = _("The section had been blocked.") if kept else _("The move went into a section that was not blocked.")
        due = _("Block back or block forward, agreed with a private number.")
        yield Verdict(station_master(event.station), f"{block.id} {event.train}", kept, done, due)


@monitor(block_duties.SHUNTING_FACING_A_TRAIN, Severity.DANGER)
def shunts_out_with_nothing_coming(event: ShuntedIntoBlock, world: World) -> Iterator[Verdict]:
    block = world.line.blocks[event.block]
    if block.instrument.single_line and block.receiver == event.station:
        enquiry = world.state.enquiries.get(block.id)
        accepted = enquiry is not None and enquiry.private_number is not None
        coming = any(each.direction is block.direction for each in survey.trains_on(world, block.edges))
        kept = not (accepted or coming)
        done = _("No train was coming.") if kept else _("The move went out towards a train that had been accepted.")
        yield Verdict(
            station_master(event.station), f"{block.id} {event.train}", kept, done, _("No train approaching.")
        )


@monitor(block_duties.SHUNTING_SPEED, Severity.MAJOR)
def shunts_slowly(event: Running, world: World) -> Iterator[Verdict]:
    train, limit_kmh = world.state.trains.get(event.train), world.rules[figures.SHUNTING_KMH]
    if train and train.shunting and event.speed_kmh > 0:
        done = _("The move ran at {speed} km/h.", speed=round(event.speed_kmh))
        kept = event.speed_kmh <= limit_kmh + SPEEDOMETER_KMH
        yield Verdict(loco_pilot(train.id), "shunting", kept, done, _("At most {speed} km/h.", speed=limit_kmh))


@monitor(block_duties.SHUNTER_OBEYED, Severity.MAJOR)
def stops_for_the_shunter(event: Running | Stopped, world: World) -> Iterator[Verdict]:
    """The move may run on as far as it takes to see the signal and stop from shunting speed."""
    train = world.state.trains.get(event.train)
    if train is None or train.shunting is None or train.shunting.as_far_as_m is None:
        return
    mark_m, speed = train.shunting.as_far_as_m, world.rules[figures.SHUNTING_KMH] * KMH
    delay_s = world.rules[cab_duties.REACTION_S] + train.stock.build_up_s
    allowed_m, beyond_m = speed * (delay_s + speed / train.stock.braking(speed)), survey.head_m(world, train) - mark_m
    if beyond_m > allowed_m or (isinstance(event, Stopped) and beyond_m >= 0):
        done = _("The move ran on {metres} m after the Stop signal.", metres=round(beyond_m))
        due = _("A stop within {metres} m.", metres=round(allowed_m))
        yield Verdict(loco_pilot(train.id), f"{mark_m:.0f}", beyond_m <= allowed_m, done, due)


@monitor(block_duties.POINTS_SEEN_CLEAR, Severity.DANGER)
def forces_only_empty_points(event: PointsForced, world: World) -> Iterator[Verdict]:
    points = world.graph.points[event.points]
    kept = not survey.trains_in(world, points.tracks)
    done = _("Points {points} were clear.") if kept else _("Points {points} were forced with a train on their track.")
    done, due = done.fill(points=panel_name(points.id)), _("The track seen to be empty first.")
    yield Verdict(station_master(points.station), f"{points.id} {world.state.now_ms}", kept, done, due)
