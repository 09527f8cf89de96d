"""Trainees in their rooms, and what they do there."""

import asyncio
import gc
from collections.abc import Iterator
from itertools import chain, cycle
from time import monotonic
from typing import NamedTuple

from benchmarks.room_load.browser import Browser
from benchmarks.stack import Person, Stack

STORED = "benchmarks.room_load.stored"
WATCHED_ONE_IN = 20
ENTERING_AT_ONCE = 20


class Exercise(NamedTuple):
    scenario: str
    first: list[str]
    again_and_again: list[str]

    def commands(self) -> Iterator[str]:
        return chain(self.first, cycle(self.again_and_again))


STATION = Exercise(
    "precedence", ["route B.up.home loop"], ["route B.down.home main", "key out", "key in", "put-back B.down.home"]
)
CAB = Exercise("fog-speed-automatic", [], ["drive 30", "whistle long", "drive 25"])
MIX = (STATION, STATION, CAB)


class Trainee(NamedTuple):
    browser: Browser
    commands: Iterator[str]
    person_id: int = 0
    run: str = ""

    async def give_next(self) -> None:
        await self.browser.ask("command", command=next(self.commands))


class School:
    """The rooms that are open. An instructor is the first into some, so that their trainees are forwarded."""

    def __init__(self, stack: Stack) -> None:
        self.stack = stack
        self.trainees: list[Trainee] = []
        self.walls: list[Browser] = []
        self.entering_s = 0.0
        [self._instructor] = stack.people(1, "instructor")
        self._doors = asyncio.Semaphore(ENTERING_AT_ONCE)

    async def grow_to(self, rooms: int) -> None:
        numbers = range(len(self.trainees), rooms)
        if not numbers:
            return
        people = await asyncio.to_thread(self.stack.people, len(numbers))
        wanted = [(each.id, MIX[number % len(MIX)].scenario) for each, number in zip(people, numbers, strict=True)]
        runs = await asyncio.to_thread(self.stack.call, f"{STORED}:start_runs", wanted)
        began_at = monotonic()
        self.trainees += await asyncio.gather(*map(self._seat, numbers, people, runs))
        self.entering_s += monotonic() - began_at
        gc.freeze()  # The load generator's own collections would count as the server's delay.

    async def set_clocks(self, *, paused: bool) -> None:
        await asyncio.gather(*(each.browser.ask("clock", paused=paused) for each in self.trainees))

    async def crash(self) -> None:
        """Killed and not stopped, so that nothing is stored on the way out."""
        for web in self.stack.webs:
            web.kill()
        await asyncio.gather(*(each.close() for each in [*self.walls, *(each.browser for each in self.trainees)]))

    async def _seat(self, number: int, person: Person, run: str) -> Trainee:
        near, far = (self.stack.webs[(number + step) % len(self.stack.webs)] for step in (0, 1))
        async with self._doors:
            if number % WATCHED_ONE_IN == 0:
                self.walls.append(wall := Browser(self._instructor, f"/ws/v1/runs/{run}/oversight/?miniature", [far]))
                await wall.inside.wait()
            browser = Browser(person, f"/ws/v1/runs/{run}/", [near])
            await browser.inside.wait()
        return Trainee(browser, MIX[number % len(MIX)].commands(), person.id, run)
