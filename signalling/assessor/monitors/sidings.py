"""Catch, slip and outlying sidings, and vehicles that run away."""

from collections.abc import Iterator

from signalling.assessor.findings import Severity
from signalling.assessor.monitor import Verdict, monitor
from signalling.assessor.monitors.driving import SPEEDOMETER_KMH
from signalling.assessor.monitors.forms import route_ahead
from signalling.block.records import Code
from signalling.block.relays import LCR
from signalling.events import BellRung, Finished, Happened, PassedPoints, Stopped
from signalling.field import survey
from signalling.field.older_events import AskedOff, EmergencyKeyTaken, LeftSiding, LeftStanding, SidingPointsMoved
from signalling.ids import Lie, Role, loco_pilot, panel_name, station_master
from signalling.interlocking.relays import SBR, SKR
from signalling.plan.blocks import Block
from signalling.plan.frames import facing_points
from signalling.plan.schema import SafetySiding
from signalling.rulebook import older_figures, older_rules
from signalling.text import _
from signalling.world import World

_TIME_TO_RING_MS = 60_000


@monitor(older_rules.STOP_BEFORE_CATCH_SIDING, Severity.DANGER)
def proves_the_brakes_first(event: SidingPointsMoved, world: World) -> Iterator[Verdict]:
    points = world.graph.points[event.points]
    if event.for_the_siding or points.siding is not SafetySiding.CATCH:
        return
    for block in (each for each in world.line.blocks_holding[points.id] if each.receiver == points.station):
        coming = [train for name in block.reception_signals if (train := survey.first_train_for(world, name))]
        enquiry = world.state.enquiries.get(block.id)
        if not (coming or (enquiry and enquiry.private_number is not None)):
            continue
        kept = True
        if coming and coming[-1].stood_at in block.reception_signals:
            done = _("The train had stopped before the catch siding was closed.")
        elif _may_run_through(world, block):
            done = _("The catch siding was closed for a run through, with Line Clear ahead.")
        else:
            kept, done = False, _("The catch siding was closed against a train that had not stopped.")
        due = _("The train at a stand at the first stop signal before the points are moved.")
        yield Verdict(station_master(points.station), f"{points.id} {world.state.now_ms}", kept, done, due)


def _may_run_through(world: World, block: Block) -> bool:
    line, route = world.line, route_ahead(world, world.graph.signals[block.home])
    if route is None or route.diverges or survey.trains_in(world, route.all_tracks):
        return False
    onward = [
        each for each in line.blocks.values() if (each.sender, each.direction) == (block.receiver, block.direction)
    ]
    falls = (world.graph.edges[edge].fall * block.direction.sign for each in onward for edge in each.edges)
    easy = max(falls, default=0) * world.rules[older_figures.EASY_GRADIENT_ONE_IN] <= 1
    return easy and (not onward or any(world.relays[LCR.of(each.id)] for each in onward))


@monitor(older_rules.WARNER_AT_CATCH_SIDING, Severity.MAJOR)
def keeps_the_warner_on_above_a_catch_siding(event: AskedOff, world: World) -> Iterator[Verdict]:
    rows = world.line.run_through.get(event.signal, [])
    sidings = (world.graph.points[name].siding for row in rows for name in facing_points(world.graph, row))
    train = survey.first_train_for(world, rows[0].signal) if SafetySiding.CATCH in sidings else None
    if train and train.stood_at is None:
        done = _("The Warner was taken OFF for {train}, which had not stopped.", train=train.number)
        yield Verdict(event.role, f"{event.signal} {train.id}", False, done, _("The Warner left at ON."))


@monitor(older_rules.NO_SHUNTING_INTO_SIDING, Severity.MAJOR)
def shunts_clear_of_the_siding(event: PassedPoints, world: World) -> Iterator[Verdict]:
    points, train = world.graph.points[event.points], world.state.trains.get(event.train)
    if points.siding and event.lie is points.at_rest and train and train.shunting:
        done = _("A move was shunted into the siding at points {points}.", points=panel_name(points.id))
        yield Verdict(
            station_master(points.station), f"{points.id} {train.id}", False, done, _("The siding kept empty.")
        )


@monitor(older_rules.SIDING_SET_AGAIN, Severity.MAJOR)
def sets_the_siding_again(event: SidingPointsMoved | Finished, world: World) -> Iterator[Verdict]:
    due = _("The points set for the siding as soon as the train has cleared them.")
    if isinstance(event, SidingPointsMoved):
        if event.for_the_siding:
            done = _("Points {points} were set for their siding again.", points=panel_name(event.points))
            yield Verdict(station_master(world.graph.points[event.points].station), event.points, True, done, due)
        return
    for points in (each for each in world.graph.points.values() if each.siding and world.relays[SBR.of(each.id)]):
        done = _("Points {points} were left set for the running line.", points=panel_name(points.id))
        yield Verdict(station_master(points.station), points.id, False, done, due)


@monitor(older_rules.EMERGENCY_KEY, Severity.MAJOR)
def breaks_the_seal_for_cause(event: EmergencyKeyTaken, world: World) -> Iterator[Verdict]:
    state, blocks = world.state, world.line.blocks_holding[event.points]
    failed = (
        each.section in state.suspended or world.line.sections[each.section].instruments in state.faults
        for each in blocks
    )
    kept = any(failed) or any(survey.trains_on(world, each.edges) for each in blocks)
    done = (
        _("The emergency key was needed.") if kept else _("The emergency key was taken with the instruments in order.")
    )
    due = _("The key in the block instrument, released by Line Clear.")
    role = station_master(world.graph.points[event.points].station)
    yield Verdict(role, f"{event.points} {state.now_ms}", kept, done, due)


@monitor(older_rules.RUNAWAY_SIGNALLED, Severity.DANGER)
def rings_the_runaway_forward(event: BellRung | Stopped | Happened | Finished, world: World) -> Iterator[Verdict]:
    for name, escape in world.state.escapes.items():
        block = world.line.blocks[escape.block]
        right_way = block.sender == escape.station and not block.instrument.single_line
        code = Code.RUNAWAY_RIGHT_WAY if right_way else Code.RUNAWAY_WRONG_WAY
        role, due = station_master(escape.station), _("{code} on the bell, at once.", code=code.value)
        if isinstance(event, BellRung):
            ours = (event.section, event.ring.by) == (block.section, escape.station) and not event.ring.acknowledges
            if ours and event.ring.beats in (Code.RUNAWAY_RIGHT_WAY, Code.RUNAWAY_WRONG_WAY):
                kept = event.ring.beats == code
                done = _("The next station was warned.") if kept else _("The bell code gave the wrong direction.")
                yield Verdict(role, name, kept, done, due)
        elif not escape.warned and world.state.now_ms - escape.at_ms >= _TIME_TO_RING_MS:
            yield Verdict(role, name, False, _("Vehicles ran away, and the next station was not warned."), due)


@monitor(older_rules.VEHICLES_SECURED, Severity.DANGER)
def secures_the_rear_portion(event: LeftStanding, _world: World) -> Iterator[Verdict]:
    done = _("The rear portion was secured.") if event.secured else _("The rear portion was left until it ran away.")
    yield Verdict(event.guard, event.vehicles, event.secured, done, _("The hand brakes pinned down at once."))


@monitor(older_rules.OUTLYING_SPEED, Severity.DANGER)
def slows_for_the_s_marker(event: PassedPoints, world: World) -> Iterator[Verdict]:
    siding, train = world.graph.points[event.points].outlying, world.state.trains.get(event.train)
    if siding and train and train.hauled and train.direction is siding.facing:
        done = _("{place} was passed at {speed} km/h.", place=panel_name(event.points), speed=round(event.speed_kmh))
        kept, due = event.speed_kmh <= siding.facing_kmh + SPEEDOMETER_KMH, _("At most {speed} km/h.")
        yield Verdict(loco_pilot(train.id), event.points, kept, done, due.fill(speed=siding.facing_kmh))


@monitor(older_rules.SIDING_LOCKED, Severity.DANGER)
def locks_up_before_leaving(event: LeftSiding, world: World) -> Iterator[Verdict]:
    kept = world.state.machines[event.points].lie is Lie.NORMAL and not world.relays[SKR.of(event.points)]
    done = _("The points were left set and locked.") if kept else _("The train left with the points unlocked.")
    due = _("The points set for the running line and locked, and then the right away.")
    yield Verdict(Role(f"{event.train}.guard"), event.points, kept, done, due)
