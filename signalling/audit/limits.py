"""The overlaps that a station's signals call for, and where its station section begins."""

from dataclasses import replace

from signalling.audit.plan import Plan
from signalling.audit.roads import Way
from signalling.plan.graph import Board, Signal
from signalling.plan.schema import SignalKind
from signalling.rulebook import figures, working


def block_overlap_m(plan: Plan, way: Way) -> int:
    if way.automatic:
        return plan.rules[figures.SINGLE_AUTOMATIC_OVERLAP_M if way.single_line else figures.AUTOMATIC_OVERLAP_M]
    two_aspect = plan.two_aspect(way.station.id)
    return plan.rules[working.TWO_ASPECT_BLOCK_OVERLAP_M if two_aspect else figures.BLOCK_OVERLAP_M]


def signal_overlap_m(plan: Plan, place: str) -> int:
    return plan.rules[working.TWO_ASPECT_SIGNAL_OVERLAP_M if plan.two_aspect(place) else figures.SIGNAL_OVERLAP_M]


def opposing_advanced_starter(plan: Plan, arrival: Way) -> Signal | None:
    return plan.own(replace(arrival, direction=arrival.direction.opposite), SignalKind.ADVANCED_STARTER)


def limit_board(plan: Plan, arrival: Way) -> Board | None:
    """The outermost board that stops shunting towards an arriving train."""
    boards = (
        board
        for board in plan.graph.boards.values()
        if board.station == arrival.station.id
        and board.direction is arrival.direction.opposite
        and plan.graph.edges[board.in_rear].road == arrival.road.id
    )
    return min(boards, key=lambda board: board.at_m * arrival.direction.sign, default=None)
