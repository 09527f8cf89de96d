from typing import NamedTuple
from uuid import uuid4

from benchmarks.hall.candidate import Candidate
from benchmarks.stack import Stack

SETTING = "benchmarks.hall.setting"


class Hall(NamedTuple):
    stack: Stack
    sitting_id: int
    candidates: list[Candidate]

    def close_in(self, seconds: float) -> float:
        return float(self.stack.call(f"{SETTING}:close_in", self.sitting_id, seconds))

    def marked(self) -> int:
        return int(self.stack.call(f"{SETTING}:marked", self.sitting_id))

    def lost(self) -> int:
        stored = self.stack.call(f"{SETTING}:stored_answers", self.sitting_id)
        return sum(candidate.lost(stored) for candidate in self.candidates)


def seat_hall(stack: Stack, count: int) -> Hall:
    """A new batch, signed in and entered for an exam that is open."""
    batch = f"Hall {uuid4().hex[:8]}"
    people = stack.people(count, batch=batch)
    sitting_id, seats = stack.call(f"{SETTING}:set_hall", batch)
    return Hall(stack, sitting_id, [Candidate(person, seats[person.id], stack.webs) for person in people])
