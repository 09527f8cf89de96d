"""The automatic Station Master in fog, and with an obstruction reported."""

from collections.abc import Iterator

from signalling.field import survey
from signalling.fog import appointments, figures, flagmen, ground
from signalling.fog.records import Flagman, Office, fog_signalman, protector
from signalling.ids import SignalId, StationId
from signalling.plan.blocks import Block
from signalling.rulebook import working
from signalling.state import Weather
from signalling.world import World

_RUNNING_SHORT = 4


def duties(world: World, station: StationId) -> Iterator[str]:
    fog, office = world.state.fog, world.state.fog.offices[station]
    for name, obstruction in fog.obstructions.items():
        if obstruction.known_at == station and protector(name) not in fog.flagmen:
            yield f"protect {name} banner={world.rules[working.BROAD_GAUGE_PROTECTION.single_m]}"
    for turn in office.turns:
        for column, count in (("issued", turn.issued), ("returned", turn.returned)):
            if count is not None and turn.entered.get(column) != count and turn is office.latest_turn(turn.signal):
                yield f"enter-detonators {turn.signal} {column} {count}"
    if world.state.weather is not Weather.CLEAR or any(turn.back_ms is None for turn in office.turns):
        yield from _fog_signalling(world, station, office)


def _approaches(world: World, station: StationId) -> tuple[Block, ...]:
    return () if world.state.fog.devices_notified else ground.fog_posts(world.line, station)


def _fog_signalling(world: World, station: StationId, office: Office) -> Iterator[str]:
    approaches = _approaches(world, station)
    if not approaches:
        return
    enquiries = (world.state.enquiries.get(block.id) for block in approaches)
    asked = any(each and each.private_number is None for each in enquiries)
    thick = world.state.weather is not Weather.CLEAR
    changed = office.object_seen is not (world.state.weather is not Weather.FOG)
    if changed or (asked and thick and not office.looked_for_this_train):
        yield "look-out"
    for case in office.cases:
        if not case.withdrawn and ground.expired(world, case.lot):
            yield f"withdraw-detonators {case.lot.made}"
    for signal in (block.first_stop_signal for block in approaches):
        flagman = world.state.fog.flagmen.get(fog_signalman(signal))
        if office.object_seen is False:
            yield from _keep_manned(world, station, signal, flagman)
        elif flagman and not flagman.recalled:
            yield f"recall-fogman {signal}"


def _keep_manned(world: World, station: StationId, signal: SignalId, flagman: Flagman | None) -> Iterator[str]:
    heard = flagman is not None and flagmen.in_touch(world, flagman) and bool(flagman.reported)
    if flagman and (flagman.recalled or (heard and flagman.orders != _by_the_book(world))):
        yield f"direct-fogman {signal}"
    elif flagman is None or len(flagman.pouch) + len(flagman.on_its_way) < _RUNNING_SHORT:
        yield f"supply-fogman {signal}" if flagman else f"send-fogman {signal}"
        # Reached only if that was refused.
        if f"{appointments.NEW_STOCK}:{station}" not in world.state.agenda:
            yield "indent-detonators"


def _by_the_book(world: World) -> list[int]:
    post_m = world.rules[working.FOG_POST_M]
    return [post_m, post_m + world.rules[working.DETONATOR_SPACING_M]]


def must_refuse(world: World, block: Block) -> bool:
    for obstruction in world.state.fog.obstructions.values():
        if obstruction.known_at and ground.passes(world.line, block, obstruction.spot):
            return True
    if world.state.weather is not Weather.FOG:
        return False
    berths = [route.berth for route in world.line.routes_of[block.home] if route.berth]
    return bool(berths) and all(survey.trains_in(world, [berth]) for berth in berths)


def must_wait(world: World, block: Block) -> bool:
    """The enquiry is left open while the fog signalmen get ready."""
    approaches = () if world.state.weather is Weather.CLEAR else _approaches(world, block.receiver)
    if not any(each is block for each in approaches):
        return False
    office, out = world.state.fog.offices[block.receiver], world.state.fog.flagmen
    if not office.looked_for_this_train or office.object_seen is not (world.state.weather is Weather.MIST):
        return True
    if office.object_seen:
        return False
    if any(fog_signalman(each.first_stop_signal) not in out for each in approaches):
        return True
    flagman = out[fog_signalman(block.first_stop_signal)]
    if flagman.reported is None:
        sent_ms = max(turn.sent_ms for turn in office.turns if turn.signal == block.first_stop_signal)
        return flagman.recalled or world.state.now_ms < sent_ms + world.rules.ms(figures.UNHEARD_LAPSE_S)
    return flagman.recalled or flagman.reported != _by_the_book(world)
