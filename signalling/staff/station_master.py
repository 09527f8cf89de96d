"""The automatic Station Master: looks round the panel and the desk, and gives one command at a time."""

from collections.abc import Iterable, Iterator
from functools import lru_cache

from signalling.block.intermediate import KBUZZR
from signalling.block.relays import BUZZR, end_of
from signalling.commands import perform
from signalling.errors import Refusal
from signalling.field import survey
from signalling.field.train import Train
from signalling.fog import duties as fog_duties
from signalling.ids import StationId, station_master
from signalling.interlocking.relays import SMKR, XR
from signalling.plan.graph import Points, Signal
from signalling.plan.line import Line
from signalling.staff import (
    forewarning,
    gear_care,
    ghat_working,
    prolonged_failure,
    semaphore_working,
    shunting,
    signalling_trains,
    stranded_trains,
    tidying,
)
from signalling.staff.block_post import PATIENCE_MS
from signalling.staff.block_working import BlockDesk
from signalling.world import World

AGENDA = "station-master"
_NEXT_ACTION_MS = 3000
_LOOK_ROUND_MS = 60_000


def wake(world: World, stations: Iterable[StationId]) -> None:
    for station in stations:
        if world.is_automatic(station_master(station)):
            world.wake(AGENDA, station, _NEXT_ACTION_MS)


def take_turn(world: World, name: str) -> None:
    station = StationId(name)
    if not world.is_automatic(station_master(station)):
        return
    trains = _trains_at(world, station)
    for command in _duties(world, station, trains):
        try:
            perform(world, f"{station_master(station)} {command}", automatic=True)
        except Refusal:
            continue
        world.wake(AGENDA, station, _NEXT_ACTION_MS)
        return
    state, sections = world.state, world.line.sections_at[station]
    if any(state.bells[section.id].awaiting for section in sections):
        world.wake(AGENDA, station, PATIENCE_MS)
    elif (
        trains
        or state.desks[station].orders.shunt
        or any(section.inward(station).id in state.enquiries for section in sections if state.faults)
        or any(section.inward(station).id in state.passages for section in sections)
    ):
        world.wake(AGENDA, station, _LOOK_ROUND_MS)


def _duties(world: World, station: StationId, trains: list[tuple[Train, Signal]]) -> Iterator[str]:
    if not world.relays[SMKR.of(station)]:
        yield "key in"
    if world.relays.any_up(_buzzers(world.line, station)):
        yield "acknowledge"
    yield from fog_duties.duties(world, station)
    yield from gear_care.cover_stuck_signals(world, station)
    yield from semaphore_working.tend_signals(world, station)
    yield from forewarning.advise_the_rear(world, station)
    yield from prolonged_failure.introduce(world, station)
    for section in world.line.sections_at[station]:
        yield from _attend(BlockDesk(world, section, station))
    yield from gear_care.paperwork(world, station)
    for train, signal in trains:
        yield from signalling_trains.work(world, train, signal)
        yield from semaphore_working.lower_warners(world, train, signal)
    if world.line.blocks_holding:
        yield from ghat_working.put_sidings_back(world, station)
        yield from ghat_working.send_keys(world, station)
    yield from shunting.duties(world, station)
    yield from stranded_trains.duties(world, station)
    yield from tidying.tidy(world, station, trains)


def _attend(desk: BlockDesk) -> Iterator[str]:
    """The block drill, less the steps that a defective signal holds up."""
    for command in desk.attend():
        verb = command.partition(" ")[0]
        if verb == "give-line-clear" and not (yield from forewarning.make_road_ready(desk.world, desk.inward)):
            continue
        if verb != "resume-block" or not _stays_suspended(desk):
            yield command


def _stays_suspended(desk: BlockDesk) -> bool:
    advices = (forewarning.advice_on(desk.world, block) for block in desk.section.blocks)
    ordered = desk.section.id in desk.world.state.desks[desk.station].orders.prolonged
    return ordered or any(advice and advice.stuck_off for advice in advices)


@lru_cache(maxsize=256)
def _buzzers(line: Line, station: StationId) -> list[str]:
    blocks = [block for section in line.sections_at[station] for block in section.blocks]
    elements: list[Points | Signal] = [*line.graph.points.values(), *line.graph.signals.values()]
    return [
        *(BUZZR.of(end_of(block.id, station)) for block in blocks),
        *(KBUZZR.of(block.id) for block in blocks if block.intermediate and block.sender == station),
        *(XR.of(element.id) for element in elements if element.station == station),
    ]


def _trains_at(world: World, station: StationId) -> list[tuple[Train, Signal]]:
    """The first train for each of the station's stop signals. Those that have waited longest come first."""
    first: dict[str, tuple[Train, Signal]] = {}
    for train in world.state.trains.values():
        signal = survey.next_worked_signal(world, train)
        if signal and signal.station == station and train.hauled and not train.wrecked and not train.shunting:
            ahead = first.get(signal.id)
            if ahead is None or survey.head_m(world, train) > survey.head_m(world, ahead[0]):
                first[signal.id] = train, signal
    now_ms = world.state.now_ms
    return sorted(first.values(), key=lambda pair: (pair[1].receives, _waiting_since(pair[0], now_ms)))


def _waiting_since(train: Train, now_ms: int) -> int:
    return now_ms if train.stood_since_ms is None else train.stood_since_ms
