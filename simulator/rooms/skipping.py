"""Looking ahead for the next event that a trainee can see."""

from signalling.errors import Refusal
from signalling.simulation import Simulation
from signalling.text import _
from simulator.rooms.seat import View
from simulator.rooms.seats import Seats
from simulator.rooms.unstored import Unstored

LONGEST_SKIP_MS = 30 * 60_000


def next_event_ms(seats: Seats, copy: Simulation) -> int:
    """It is found by running ``copy`` on. Raises ``Refusal``."""
    for seat in seats.manned():
        if reason := seats.seen_from(seat).get("no_skip"):
            raise Refusal(reason)
    ahead = Seats(copy, [seat.run for seat in seats.manned() or seats.values()], Unstored())
    before, limit_ms = _eventful(ahead), copy.now_ms + LONGEST_SKIP_MS
    while (due_ms := ahead.next_change_ms) is not None and due_ms <= limit_ms:
        copy.run_until(due_ms)
        if _eventful(ahead) != before and not copy.world.state.finished:
            return due_ms
    raise Refusal(_("There is no event to skip to. Act, or let the clock run."))


def _eventful(seats: Seats) -> list[View]:
    seats.look()
    return [{**seat.view, "passing": None} for seat in seats.values()]
