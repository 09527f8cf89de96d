"""Route holding (IRSEM 7.6.2).

Observers are equations scanned after the interlocking's own, which never reads them. They watch a signal, the track
circuits, the emergency buttons and the timers, and say how long each part of a movement is owed its locking.
"""

from collections.abc import Iterator

from signalling.ids import TrackId
from signalling.interlocking.logic import NEVER, Circuits, Contact, Logic, all_of
from signalling.interlocking.relays import (
    AJR,
    ASR,
    EUUYNR,
    EUYNR,
    EUYR,
    LXYR,
    OJR,
    OVSR,
    OVTR,
    RR,
    TPR,
    TSR,
    TSSR,
    UHR,
    UNR,
    RelayKind,
)
from signalling.interlocking.terms import called, route_free, section_free
from signalling.proof.claims import Claim, Move
from signalling.proof.essentials import lock_each_other
from signalling.proof.movements import Stretch
from signalling.rulebook import equipment
from signalling.text import _

OWED = RelayKind("owed")  # the signal has been OFF, and neither a train nor a lawful release has come since
ENTERED = RelayKind("entered")  # since then the first two tracks have shown occupied together
CANCELLING = RelayKind("cancelling")  # since then emergency release has been asked for
OFFERED = RelayKind("offered")  # the signal was OFF at the last scan, with its button let go
RECEIVED = RelayKind("received")  # a train passed the signal at OFF
OVERLAP_OWED = RelayKind("overlap-owed")

_MOVED = _("Points {element} can move while route {route} from signal {signal} should still hold them.")
_GATE_FREED = _("Gate {element} can be opened while route {route} from signal {signal} should still hold it.")
_EARLY = _("The release timer of route {route} can start before emergency release is asked for.")
_OPPOSED = _(
    "Signal {other_signal} can be OFF for route {other_route} over track {element}, "
    "which the opposing route {route} from signal {signal} should still hold."
)


def sections_owed(move: Move) -> dict[TrackId, Contact]:
    return {track: OWED(f"{move.row.id}/{track}") for track in move.movement.back_locked}


def add_observers(circuits: Circuits, move: Move) -> None:
    movement, name = move.movement, move.row.id
    off, tracks = UHR(name), movement.route.tracks
    waiting = OWED(name) & ~off
    circuits.define(ENTERED(name), waiting & (ENTERED(name) | all_of(~TPR(track) for track in tracks[:2])))
    circuits.define(CANCELLING(name), waiting & (CANCELLING(name) | EUUYNR(movement.signal.id)))
    nothing_coming = all_of(map(TPR, movement.approach)) if movement.approach else NEVER
    released = ENTERED(name) & TPR(tracks[0]) | CANCELLING(name) & (AJR(name) | nothing_coming)
    circuits.define(OWED(name), off | OWED(name) & ~released)
    in_rear = OWED(name)
    for track, owed in sections_owed(move).items():
        circuits.define(owed, in_rear | owed & ~TPR(track) & ~EUYNR(track))
        in_rear = owed
    if movement.overlap.tracks:
        passed = OFFERED(name) & ~TPR(tracks[0]) & ~UNR(name)
        circuits.define(RECEIVED(name), passed | RECEIVED(name) & OVERLAP_OWED(name))
        circuits.define(OFFERED(name), off & ~UNR(name))
        gone = all_of(map(TPR, (tracks[-1], *movement.overlap.tracks)))
        circuits.define(OVERLAP_OWED(name), in_rear | OVERLAP_OWED(name) & RECEIVED(name) & ~OJR(name) & ~gone)


def holding(move: Move) -> Iterator[Claim]:
    movement, name, sections = move.movement, move.row.id, sections_owed(move)
    route = movement.route
    for track, owed in sections.items():
        yield from _held(move, owed, Stretch({points: route.points[points] for points in movement.points_on(track)}))
    yield from _held(move, [*sections.values()][-1], Stretch(isolation=route.isolation, gates=route.gates))
    if movement.overlap.tracks:
        yield from _held(move, OVERLAP_OWED(name), movement.overlap)
    timing = Contact(f"{AJR.of(name)}-coil")
    yield Claim(OWED(name) & timing, CANCELLING(name), move.breach(equipment.ROUTE_HELD, _EARLY))
    yield from _lemmas(move)


def _held(move: Move, owed: Logic, stretch: Stretch) -> Iterator[Claim]:
    for points, lie in stretch.lies.items():
        yield Claim(owed, called(points, lie), move.breach(equipment.ROUTE_HELD, _MOVED, points))
    for gate in stretch.gates:
        yield Claim(owed, ~LXYR(gate), move.breach(equipment.ROUTE_HELD, _GATE_FREED, gate))


def _lemmas(move: Move) -> Iterator[Claim]:
    """How the interlocking's own locks keep pace with the observers."""
    row, name, sections = move.row, move.row.id, sections_owed(move)
    yield Claim(UHR(name), OWED(name))
    yield Claim(OWED(name), ~ASR(name))
    yield Claim(OWED(name) & TSSR(name), ENTERED(name))
    yield Claim(OWED(name) & EUYR(name), CANCELLING(name))
    yield Claim(EUYR(name), ~RR(name))
    owed_in_rear = OWED(name)
    for owed in sections.values():
        yield Claim(owed_in_rear, owed)
        owed_in_rear = owed
    free_in_rear = ASR(name)
    for section in row.sections:
        free = section_free(row, section.track)
        yield Claim(free, free_in_rear)
        if section.track in sections:
            yield Claim(sections[section.track], ~free)
        free_in_rear = free
    if row.overlap and move.movement.overlap.tracks:
        yield Claim(OVSR(name), free_in_rear)
        yield Claim(owed_in_rear, OVERLAP_OWED(name))
        yield Claim(OVERLAP_OWED(name), ~OVSR(name))
        yield Claim(OFFERED(name), TSR(name) & OWED(name))
        yield Claim(RECEIVED(name) & OVERLAP_OWED(name), OVTR(name))


def held_against(move: Move, opposing: Move) -> Iterator[Claim]:
    """No opposing signal clears over track that is still owed to a movement."""
    row, movement, theirs = move.row, move.movement, opposing.movement.tracks
    sections, locks = sections_owed(move), {each.track: section_free(row, each.track) for each in row.sections}
    shared: list[tuple[TrackId, Logic, Logic | None]] = []
    # Sections are owed in order, so the last that the two share speaks for the rest.
    if last := next((track for track in reversed(movement.route.tracks) if track in theirs), None):
        shared.append((last, sections.get(last, [*sections.values()][-1]), locks.get(last, route_free(row))))
    if first := next((track for track in movement.overlap.tracks if track in theirs), None):
        shared.append((first, OVERLAP_OWED(row.id), OVSR(row.id) if row.overlap else None))
    for track, owed, free in shared:
        yield Claim(owed, ~UHR(opposing.row.id), move.breach(equipment.ROUTE_HELD, _OPPOSED, track, opposing))
        if free and lock_each_other(move, opposing):
            yield Claim(RR(opposing.row.id), free)
            yield Claim(RR(opposing.row.id), ~RR(row.id))
