"""What is put to the solver: a line's own equations, with observers, and the claims about each station and section."""

from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache

from signalling.block.automatic import DOTR
from signalling.block.relays import LCR
from signalling.ids import RouteId, SignalId, StationId, TrackId
from signalling.interlocking.build import circuits_for
from signalling.interlocking.logic import Circuits
from signalling.plan.line import Line
from signalling.proof import essentials, holding
from signalling.proof.claims import Claim, Move, move_for
from signalling.proof.movements import Movement, movements_from


@lru_cache(maxsize=4)
def movements_of(line: Line) -> dict[SignalId, list[Movement]]:
    signals = line.graph.signals.values()
    return {signal.id: list(movements_from(line, signal)) for signal in signals if not signal.permissive}


class Subject:
    """``plan`` gives the rails, and ``built`` is the same line with the table that is to be proved."""

    def __init__(self, plan: Line, built: Line) -> None:
        self.line = built
        self.circuits: Circuits = circuits_for(built)
        movements = movements_of(plan)
        # A mistake is likeliest in a row that has been changed, so those go first.
        rows = sorted(built.routes.values(), key=lambda row: row == plan.routes.get(row.id))
        self.moves = {row.id: move_for(row, movements[row.signal]) for row in rows}
        self._order = {name: number for number, name in enumerate(self.moves)}
        self._over: dict[TrackId, list[Move]] = defaultdict(list)
        for move in self.moves.values():
            for track in move.movement.tracks:
                self._over[track].append(move)
            if not move.movement.signal.lineside:
                holding.add_observers(self.circuits, move)
        for block in built.blocks.values():
            if not block.instrument.automatic:
                # Nothing is assumed of a block instrument: Line Clear may come and go at any moment.
                del self.circuits.equations[LCR.of(block.id)]
                self.circuits.input(LCR(block.id))

    def claims_at(self, place: StationId) -> dict[RouteId, list[Claim]]:
        moves = (move for move in self.moves.values() if move.movement.signal.station == place)
        claims = {move.row.id: list(self._claims(move)) for move in moves}
        next(iter(claims.values())).extend(self._one_direction_at_a_time())
        return claims

    def _claims(self, move: Move) -> Iterator[Claim]:
        signal = move.movement.signal
        rows = self.line.routes_of[signal.id]
        if rows[0] is move.row:
            yield essentials.signal_needs_a_route([self.moves[row.id] for row in rows])
        yield from essentials.clearing(move)
        sharing = dict.fromkeys(other for track in move.movement.tracks for other in self._over[track])
        met = [other for other in sharing if other is not move and move.movement.meets(other.movement)]
        for other in met:
            if self._order[move.row.id] < self._order[other.row.id]:
                yield from essentials.not_together(move, other)
        if not signal.lineside:
            yield from holding.holding(move)
            for other in met:
                if other.movement.signal.direction is not signal.direction and not other.movement.signal.lineside:
                    yield from holding.held_against(move, other)

    def _one_direction_at_a_time(self) -> Iterator[Claim]:
        for section in self.line.sections.values():
            if section.instrument.automatic and section.instrument.single_line:
                yield Claim(DOTR(section.blocks[0].id), ~DOTR(section.blocks[1].id))
