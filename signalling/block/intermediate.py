"""The indications and reset buttons of an IB post (SR 14.13.1), and the resetting of any axle counter."""

from collections.abc import Iterator

from signalling.block import fittings
from signalling.block.fittings import Control, Lamp
from signalling.block.relays import SECTION_ACKNR, end_of
from signalling.ids import StationId, TrackId
from signalling.interlocking.logic import Circuits, Logic, all_of, any_of
from signalling.interlocking.relays import ACKNR, GECR, K1R, TER, TPR, RelayKind
from signalling.interlocking.terms import key_in, proved_off
from signalling.plan.blocks import Block
from signalling.plan.line import Line
from signalling.rulebook import equipment
from signalling.text import _

K2R = RelayKind("K2R")  # the last stop signal has been passed at OFF
K3R = RelayKind("K3R")  # the IB signal has been passed at OFF
K4R = RelayKind("K4R")  # the IB signal or its distant is dark
KYR = RelayKind("KYR")  # one of the four has been acknowledged
KBUZZR = RelayKind("KBUZZR")  # sound their buzzer
OFFR = RelayKind("OFFR")  # the IB signal is OFF, or was when the train now beyond it came by
BYR = RelayKind("BYR")  # the track beyond the IB signal was already occupied at the last scan
PB1R, PB2R = RelayKind("PB1R"), RelayKind("PB2R")  # buttons: reset after passing at ON; reset after a miscount
PB3R = RelayKind("PB3R")  # the station ahead holds its co-operation button
_INDICATIONS = (K1R, K2R, K3R, K4R)


def counters_of(line: Line, block: Block) -> list[TrackId]:
    """The axle counters that a co-operative reset puts right."""
    in_rear = line.routes_of[block.leaves_by][0].all_tracks if block.intermediate else ()
    return [*(track for track in in_rear if track in line.graph.axle_counters), *[block.counter] * block.counted]


def rear_section_clear(line: Line, block: Block) -> Logic:
    return all_of(map(TPR, line.routes_of[block.leaves_by][0].all_tracks))


def add_resetting(circuits: Circuits, line: Line, block: Block) -> None:
    name = block.id
    circuits.input(PB3R(name))
    helped = PB3R(name).because(equipment.CO_OPERATIVE_RESET, _("The station ahead is not holding its button."))
    circuits.button(PB2R(name), key_in(block.sender) & helped)
    if block.intermediate:
        lit = K1R(name).because(equipment.CO_OPERATIVE_RESET, _("K1 is not lit."))
        circuits.button(PB1R(name), key_in(block.sender) & helped & lit)
        _add_indications(circuits, line, block)


def _add_indications(circuits: Circuits, line: Line, block: Block) -> None:
    name, post = block.id, block.last_stop_signal
    up_to_post, beyond_post = line.routes_of[block.leaves_by][0], line.routes_of[post][0]
    beyond = TPR(beyond_post.tracks[0])
    circuits.define(OFFR(name), proved_off(post) | OFFR(name) & ~beyond)
    passed_at_on = ~beyond & ~TPR(up_to_post.tracks[-1]) & ~OFFR(name) & ~BYR(name)
    circuits.define(K1R(name), (passed_at_on | K1R(name)) & ~circuits.pressed(PB1R(name)))
    circuits.define(BYR(name), ~beyond)
    circuits.define(K2R(name), TER(up_to_post.id))
    circuits.define(K3R(name), OFFR(name) & ~beyond)
    distants = [signal for signal, after in line.signal_after.items() if after.id == post]
    lamps = [post, *(each for each in distants if line.graph.signals[each].permissive)]
    circuits.define(K4R(name), any_of(~GECR(each) for each in lamps))
    acknowledging = SECTION_ACKNR(end_of(name, block.sender)) | ACKNR(block.sender)
    for kind in _INDICATIONS:
        circuits.define(KYR(kind.of(name)), kind(name) & (acknowledging | KYR(kind.of(name))))
    circuits.define(KBUZZR(name), any_of(kind(name) & ~KYR(kind.of(name)) for kind in _INDICATIONS))


def controls(line: Line, block: Block, station: StationId) -> Iterator[Control]:
    name = block.id
    if not (block.intermediate or block.counted):
        return
    if station == block.receiver:
        yield fittings.held_button("pb3", _("PB3: co-operate in a reset"), PB3R(name), counted=True, block=name)
        return
    if block.intermediate:
        yield fittings.button("pb1", _("PB1: reset after passing at ON"), PB1R(name), counted=True, block=name)
    yield fittings.button("pb2", _("PB2: reset the axle counter"), PB2R(name), counted=True, block=name)


def lamps(line: Line, block: Block, station: StationId) -> Iterator[Lamp]:
    name = block.id
    if station != block.sender or not (block.intermediate or block.counted):
        return
    yield Lamp("co-operation", _("Co-operation"), {"white": PB3R(name)}, name)
    if block.intermediate:
        clear = rear_section_clear(line, block)
        yield Lamp("axle-counter", _("Axle counter section"), {"green": clear, "red": ~clear}, name)
        yield Lamp("k1", _("K1: IB signal passed at ON"), {"red": K1R(name)}, name)
        yield Lamp("k2", _("K2: last stop signal passed at OFF"), {"white": K2R(name)}, name)
        yield Lamp("k3", _("K3: IB signal passed at OFF"), {"white": K3R(name)}, name)
        yield Lamp("k4", _("K4: IB lamp failed"), {"red": K4R(name)}, name)
