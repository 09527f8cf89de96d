"""The Station Master in fog, with the store of detonators, and with an obstruction reported."""

from collections.abc import Iterator

from signalling import words
from signalling.assessor.findings import Severity
from signalling.assessor.monitor import Verdict, monitor
from signalling.events import Finished, LineClearGiven, Running
from signalling.fog import figures, ground, rules
from signalling.fog.events import DetonatorsIssued, RanOver
from signalling.fog.patterns import marks_a_signal
from signalling.fog.records import YEAR, fog_signalman
from signalling.ids import station_master
from signalling.plan.blocks import Block
from signalling.state import Weather
from signalling.text import Text, _
from signalling.world import World


def _given(event: LineClearGiven, world: World, *weathers: Weather) -> Block | None:
    """What the stage does in one command is taken as properly done."""
    return world.line.blocks[event.block] if world.state.weather in weathers and not world.staging else None


def _needing_detonators(event: LineClearGiven, world: World, *weathers: Weather) -> Block | None:
    block = _given(event, world, *weathers)
    needed = block and not world.state.fog.devices_notified and block in ground.fog_posts(world.line, block.receiver)
    return block if needed else None


def _verdict(world: World, block: Block, kept: bool, done: Text, due: Text) -> Verdict:
    return Verdict(station_master(block.receiver), f"{block.id} {world.state.now_ms}", kept, done, due)


@monitor(rules.TEST_OBJECT, Severity.MAJOR)
def looks_before_each_line_clear(event: LineClearGiven, world: World) -> Iterator[Verdict]:
    if block := _needing_detonators(event, world, Weather.MIST, Weather.FOG):
        office = world.state.fog.offices[block.receiver]
        kept = office.looked_for_this_train and office.object_seen == (world.state.weather is not Weather.FOG)
        done = _("The test object was looked for.") if kept else _("Line Clear was given with no fresh look outside.")
        yield _verdict(world, block, kept, done, _("A look for the visibility test object before every Line Clear."))


@monitor(rules.FOG_SIGNALMEN_SENT, Severity.MAJOR)
def sends_a_man_each_way(event: LineClearGiven | DetonatorsIssued, world: World) -> Iterator[Verdict]:
    stock = world.rules[figures.FOG_SIGNALMAN_STOCK]
    due = _("A fog signalman for each approach, with {count} detonators.", count=stock)
    if isinstance(event, DetonatorsIssued):
        if event.setting_out and event.to.endswith(".fogman"):
            done = _("A fog signalman was sent out with {count} detonators.", count=event.count)
            yield Verdict(station_master(event.station), event.to, event.count >= stock, done, due)
    elif block := _needing_detonators(event, world, Weather.FOG):
        for signal in (each.first_stop_signal for each in ground.fog_posts(world.line, block.receiver)):
            if fog_signalman(signal) not in world.state.fog.flagmen:
                done = _("Nobody had been sent to {signal}.", signal=words.element_name(world.line, signal))
                yield Verdict(station_master(block.receiver), fog_signalman(signal), False, done, due)


@monitor(rules.LINE_CLEAR_IN_FOG, Severity.DANGER)
def waits_for_the_fog_signalman(event: LineClearGiven, world: World) -> Iterator[Verdict]:
    if not (block := _needing_detonators(event, world, Weather.FOG)):
        return
    fog, lapse_s = world.state.fog, world.rules[figures.UNHEARD_LAPSE_S]
    flagman = fog.flagmen.get(fog_signalman(block.first_stop_signal))
    turn = fog.offices[block.receiver].latest_turn(block.first_stop_signal)
    if flagman is None or turn is None or flagman.recalled:
        kept, done = False, _("Line Clear was given with no fog signalman on duty for that approach.")
    elif flagman.reported is None:
        gone_s = (world.state.now_ms - turn.sent_ms) // 1000
        kept, done = gone_s >= lapse_s, _("Line Clear was given with no word from him, {minutes} min after he left.")
        done = done.fill(minutes=gone_s // 60)
    elif kept := marks_a_signal(world, flagman.reported):
        done = _("Line Clear was given after he had reported the detonators down.")
    else:
        done = _("Line Clear was given although he had not reported two fresh detonators in the right place.")
    due = _(
        "The fog signalman's word; or, if he cannot be heard, {minutes} min from when he left.", minutes=lapse_s // 60
    )
    yield _verdict(world, block, kept, done, due)


@monitor(rules.FREE_LINE_IN_FOG, Severity.DANGER)
def has_a_line_free(event: LineClearGiven, world: World) -> Iterator[Verdict]:
    block = _given(event, world, Weather.FOG)
    if block and (lines := {route.berth for route in world.line.routes_of[block.home] if route.berth}):
        taken = {world.graph.edges[edge].track for train in world.state.trains.values() for edge in train.edges}
        kept = not lines <= taken
        done = _("A line was free for the train.") if kept else _("Line Clear was given with every line occupied.")
        yield _verdict(world, block, kept, done, _("In fog, a running line free for the train."))


@monitor(rules.NO_SHUNTING_IN_FOG, Severity.DANGER)
def stops_shunting(event: Running, world: World) -> Iterator[Verdict]:
    train = world.state.trains.get(event.train)
    if world.state.weather is not Weather.FOG or not train or not train.shunting or event.braking:
        return
    edges = [world.graph.edges[edge] for edge in train.edges]
    for block in world.line.blocks.values():
        enquiry, passage = world.state.enquiries.get(block.id), world.state.passages.get(block.id)
        expected = (enquiry and enquiry.private_number is not None) or (passage and passage.arrived_ms is None)
        road = ground.foot_of(world.line, world.graph.signals[block.first_stop_signal]).road
        if expected and any(
            e.road == road and e.track and world.graph.tracks[e.track] == block.receiver for e in edges
        ):
            done = _("{train} was shunted on the main line after Line Clear was given.", train=train.number)
            yield Verdict(station_master(block.receiver), train.id, False, done, _("Shunting on isolated lines only."))


@monitor(rules.LINE_CLEAR_WHEN_OBSTRUCTED, Severity.DANGER)
def keeps_trains_from_an_obstruction(event: LineClearGiven, world: World) -> Iterator[Verdict]:
    block = world.line.blocks[event.block]
    for each in world.state.fog.obstructions.values():
        if each.known_at == block.receiver and ground.passes(world.line, block, each.spot):
            done = _("Line Clear was given with {what} in the section.", what=each.what)
            yield _verdict(world, block, False, done, _("Line Clear refused until the line is reported clear."))


@monitor(rules.IN_DATE, Severity.DANGER)
def issues_none_that_has_expired(event: DetonatorsIssued, world: World) -> Iterator[Verdict]:
    life = world.rules[figures.DETONATOR_LIFE_Y] + event.lot.extended
    done = _("Detonators of {year} were issued, {age} years old.", year=event.lot.made, age=YEAR - event.lot.made)
    due = _("None older than {years} years, with the extensions that this lot has had.", years=life)
    yield Verdict(station_master(event.station), str(event.lot.made), YEAR - event.lot.made <= life, done, due)


@monitor(rules.OLDEST_FIRST, Severity.MINOR)
def issues_the_oldest_first(event: DetonatorsIssued, world: World) -> Iterator[Verdict]:
    cases = world.state.fog.offices[event.station].cases
    older = [
        c.lot.made for c in cases if c.count >= event.count and not c.withdrawn and not ground.expired(world, c.lot)
    ]
    oldest = min([event.lot.made, *older])
    done, due = _("Detonators of {year} were issued.", year=event.lot.made), _("Those of {year} first.", year=oldest)
    if len(cases) > 1 and not ground.expired(world, event.lot):
        yield Verdict(station_master(event.station), str(event.lot.made), oldest == event.lot.made, done, due)


@monitor(rules.DETONATOR_REGISTER, Severity.MINOR)
def keeps_the_register(event: RanOver | Finished, world: World) -> Iterator[Verdict]:
    """What went out is due by the time that the first train is over the detonators, and what came back by the end."""
    for station, office in world.state.fog.offices.items():
        ours = {fog_signalman(turn.signal) for turn in office.turns}
        if isinstance(event, RanOver) and event.detonator.laid_by not in ours:
            continue
        for number, turn in enumerate(office.turns):
            name = words.element_name(world.line, turn.signal)
            columns = [("issued", turn.issued, _("{count} entered as issued for {signal}."))]
            if turn.returned is not None and isinstance(event, Finished):
                columns.append(("returned", turn.returned, _("{count} entered as returned from {signal}.")))
            for column, count, text in columns:
                entered = turn.entered.get(column)
                done = _("No entry was made.") if entered is None else text.fill(count=entered, signal=name)
                due = text.fill(count=count, signal=name)
                yield Verdict(station_master(station), f"{number} {column}", entered == count, done, due)
