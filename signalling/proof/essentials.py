"""The essentials of interlocking (IRSEM 7.6.1), and Line Clear before the last stop signal (7.6.7(a))."""

from collections.abc import Iterator, Sequence

from signalling.block.relays import LCR
from signalling.ids import Lie, PointsId
from signalling.interlocking.logic import Logic, any_of
from signalling.interlocking.relays import CHR, HR, LXCR, LXNR, LXYR, NKR, RKR, RR, TPR, UHR, WLR
from signalling.proof.claims import Claim, Move
from signalling.rulebook import equipment
from signalling.text import _
from signalling.words import LIES

_UNSET = _("Signal {signal} can be OFF for route {route} with points {element} not detected {lie}.")
_UNLOCKED = _("Signal {signal} can be OFF for route {route} with points {element} free to move.")
_HANDLE_OUT = _("Signal {signal} can be OFF for route {route} with the crank handle of points {element} out.")
_OCCUPIED = _("Signal {signal} can be OFF for route {route} with track {element} occupied.")
_OPEN = _("Signal {signal} can be OFF for route {route} with gate {element} not closed and locked.")
_GATE_FREE = _("Signal {signal} can be OFF for route {route} with gate {element} free to open.")
_NO_LINE_CLEAR = _("Signal {signal} can be OFF for route {route} without Line Clear for {element}.")
_NO_ROUTE = _("Signal {signal} can be OFF with none of its routes proved.")
_TOGETHER = _(
    "Signals {signal} and {other_signal} can be OFF together for routes {route} and {other_route}, "
    "which meet on track {element}."
)


def signal_needs_a_route(moves: Sequence[Move]) -> Claim:
    """So what is proved of each route's UHR holds of the relay that lights the lamp."""
    first = moves[0]
    return Claim(
        HR(first.movement.signal.id),
        any_of(UHR(move.row.id) for move in moves),
        first.breach(equipment.ROUTE_PROVED, _NO_ROUTE),
    )


def clearing(move: Move) -> Iterator[Claim]:
    movement, off = move.movement, UHR(move.row.id)
    for points, lie in movement.lies.items():
        yield Claim(off, _lies(points, lie), move.breach(equipment.ROUTE_PROVED, _UNSET.fill(lie=LIES[lie]), points))
        yield Claim(off, ~WLR(points), move.breach(equipment.ROUTE_LOCKED, _UNLOCKED, points))
        yield Claim(off, CHR(points), move.breach(equipment.CRANK_HANDLE, _HANDLE_OUT, points))
    for track in movement.must_be_clear:
        yield Claim(off, TPR(track), move.breach(equipment.ROUTE_PROVED, _OCCUPIED, track))
    for gate in movement.gates:
        yield Claim(off, LXCR(gate) & LXNR(gate), move.breach(equipment.GATE_PROVED, _OPEN, gate))
        if not movement.signal.lineside:
            yield Claim(off, ~LXYR(gate), move.breach(equipment.ROUTE_LOCKED, _GATE_FREE, gate))
    if movement.block and not movement.signal.subsidiary:
        yield Claim(off, LCR(movement.block), move.breach(equipment.LINE_CLEAR_FIRST, _NO_LINE_CLEAR, movement.block))


def not_together(move: Move, other: Move) -> Iterator[Claim]:
    """Movements that points part need no claim: ``clearing`` has those points detected one way only."""
    if move.movement.parted_from(other.movement):
        return
    track = next(track for track in move.movement.tracks if track in other.movement.tracks)
    yield Claim(UHR(move.row.id), ~UHR(other.row.id), move.breach(equipment.NO_CONFLICT, _TOGETHER, track, other))
    if lock_each_other(move, other):
        yield Claim(RR(move.row.id), ~RR(other.row.id))


def lock_each_other(move: Move, other: Move) -> bool:
    """The table is consulted only to choose lemmas that are worth trying."""
    return other.row.id in move.row.conflicts and move.row.id in other.row.conflicts


def _lies(points: PointsId, lie: Lie) -> Logic:
    return NKR(points) & ~RKR(points) if lie is Lie.NORMAL else RKR(points) & ~NKR(points)
