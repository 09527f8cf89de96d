"""This package's part in the turn of the clock: its appointments, and what follows from each event."""

from collections.abc import Callable
from contextlib import suppress

from signalling.commands import perform
from signalling.errors import Refusal
from signalling.events import Event, LineClearGiven, Stopped
from signalling.field import running
from signalling.field.cab import Sound
from signalling.field.cab_events import Whistled
from signalling.field.train import Train
from signalling.fog import appointments, figures, flagmen, ground, heeding, laying, stoppage
from signalling.fog.events import ObstructionKnown, ProtectionDue, RanOver, RenewalDue, Restarted, WhistleDue
from signalling.fog.records import YEAR, Case, Job, Lot, fog_signalman
from signalling.ids import Role, StationId, TrainId, loco_pilot
from signalling.text import _
from signalling.world import World

_NEXT_ACTION_MS = 3000
_NEW_STOCK = 100
_CLOSE_BY_M = 1500


def stir(world: World) -> None:
    """Give a turn to each automaton that has something to do."""
    fog = world.state.fog
    for role, flagman in fog.flagmen.items():
        if world.is_automatic(role) and laying.next_step(world, flagman):
            world.wake(appointments.FLAGMAN, role, _NEXT_ACTION_MS)
    for name in list(fog.footplates):
        if name not in world.state.trains:
            _forget(world, name)
        elif _crew_duty(world, name):
            world.wake(appointments.CREW, name, _NEXT_ACTION_MS)


def _forget(world: World, train: TrainId) -> None:
    del world.state.fog.footplates[train]
    world.state.fog.obstructions.pop(train, None)
    for flagman in world.state.fog.flagmen.values():
        flagman.recalled |= flagman.answers_to == loco_pilot(train)


def notice(world: World, event: Event) -> None:
    """After the monitors have seen it."""
    fog = world.state.fog
    if isinstance(event, LineClearGiven):
        fog.offices[world.line.blocks[event.block].receiver].looked_for_this_train = False
    elif isinstance(event, RanOver | Whistled | Stopped | Restarted) and (train := world.state.trains.get(event.train)):
        if isinstance(event, RanOver):
            _ran_over(world, train, event)
        elif train.id in fog.footplates:
            _on_the_footplate(world, train, event)


def _on_the_footplate(world: World, train: Train, event: Whistled | Stopped | Restarted) -> None:
    footplate = world.state.fog.footplates[train.id]
    if isinstance(event, Whistled):
        footplate.owes_whistle = False
        stoppage.hear_whistle(world, train, event.code)
    elif isinstance(event, Restarted):
        stoppage.recall(world, train)
    else:
        stoppage.begin(world, train)
        if footplate.flagged_by:
            text = _("The line ahead is obstructed. Stay where you are until I withdraw my signal.")
            flagmen.tell_crew(world, train.id, world.state.fog.flagmen[footplate.flagged_by].title, text)
    stoppage.send_guard_if_called(world, train)


def _ran_over(world: World, train: Train, event: RanOver) -> None:
    fog = world.state.fog
    if event.exploded:
        train.cab.sounds.append(Sound(world.state.now_ms, "detonator", _("Bang! Detonator")))
    flagman = fog.flagmen.get(event.detonator.laid_by) if event.detonator.laid_by else None
    if flagman is None:
        return
    flagman.owes_word, flagman.failed = True, flagman.failed + (not event.exploded)
    if flagman.reported is not None:
        flagman.reported = [] if flagmen.in_touch(world, flagman) else None
    if flagman.job is Job.FOG:
        world.wake(appointments.RENEWAL, flagman.role, world.rules.ms(figures.START_PROTECTING_S))
        for turn in (each for office in fog.offices.values() for each in office.turns):
            if turn.back_ms is None and fog_signalman(turn.signal) == flagman.role:
                turn.used[train.number] = turn.used.get(train.number, 0) + 1


def _flagman_turn(world: World, role: str) -> None:
    flagman = world.state.fog.flagmen.get(Role(role))
    if flagman and world.is_automatic(flagman.role) and (step := laying.next_step(world, flagman)):
        step()
    elif flagman and flagman.coming_in and flagman.walk.at(world.state.now_ms) == flagman.base_m:
        flagmen.come_in(world, flagman)
    if flagman and flagman.walk.until_ms > world.state.now_ms:
        world.schedule(appointments.FLAGMAN, role, flagman.walk.until_ms)


def _crew_duty(world: World, name: TrainId) -> str | None:
    train, footplate = world.state.trains.get(name), world.state.fog.footplates.get(name)
    if train is None or footplate is None or not world.is_automatic(loco_pilot(name)):
        return None
    return next(heeding.duties(world, train, footplate), None) if train.hauled and not train.wrecked else None


def _crew_turn(world: World, name: str) -> None:
    if command := _crew_duty(world, TrainId(name)):
        with suppress(Refusal):
            perform(world, f"{loco_pilot(TrainId(name))} {command}", automatic=True)


def _supply_arrives(world: World, role: str) -> None:
    if flagman := world.state.fog.flagmen.get(Role(role)):
        flagman.pouch, flagman.on_its_way, flagman.owes_word = [*flagman.pouch, *flagman.on_its_way], [], True


def _new_stock(world: World, station: str) -> None:
    cases = world.state.fog.offices[StationId(station)].cases
    cases[:] = [*(each for each in cases if each.lot.made != YEAR), Case(Lot(YEAR), _NEW_STOCK)]
    world.say(StationId(station), _("Divisional stores"), _("Your new detonators have arrived."))


def _renewal_due(world: World, role: str) -> None:
    """Nobody is expected to work under a train, or just in front of one."""
    if flagman := world.state.fog.flagmen.get(Role(role)):
        gaps_m = (ground.gap_m(world, train, flagman.origin) for train in world.state.trains.values())
        if any(abs(gap_m) < _CLOSE_BY_M for gap_m in gaps_m) and len(ground.down_m(world, flagman)) < len(
            flagman.orders
        ):
            world.wake(appointments.RENEWAL, role, world.rules.ms(figures.START_PROTECTING_S))
        else:
            world.emit(RenewalDue(flagman))


def _look_at_train(world: World, name: str) -> None:
    if name in world.state.trains:
        world.wake(running.AGENDA, name, 1)


APPOINTMENTS: dict[str, Callable[[World, str], object]] = {
    appointments.FLAGMAN: _flagman_turn,
    appointments.CREW: _crew_turn,
    appointments.SUPPLY: _supply_arrives,
    appointments.NEW_STOCK: _new_stock,
    appointments.RENEWAL: _renewal_due,
    appointments.BRAKE: _look_at_train,
    appointments.LAPSE: lambda _world, _role: None,
    appointments.WHISTLE: lambda world, train: world.emit(WhistleDue(TrainId(train))),
    appointments.PROTECTION: lambda world, train: world.emit(ProtectionDue(TrainId(train))),
    appointments.OBSTRUCTION: lambda world, name: world.emit(ObstructionKnown(name)),
}
