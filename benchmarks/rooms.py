"""Many rooms at once, over real websockets: ``scripts/bench rooms``. docs/performance.md has the method."""

import argparse
import asyncio
import gc
import json
import random
import sys
from collections.abc import Awaitable, Callable, Iterator, Sequence
from contextlib import suppress
from itertools import chain, cycle
from statistics import quantiles
from time import monotonic
from typing import Any, NamedTuple

from benchmarks.room_load.browser import Browser
from benchmarks.room_load.echo import EchoServer
from benchmarks.stack import MissingServiceError, Person, Stack
from benchmarks.stack.processes import Process

STORED = "benchmarks.room_load.stored"
COMMAND_EVERY_S = 5.0
SATURATION_S = 4.0
SATURATING = 200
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

    async def give_next(self) -> None:
        await self.browser.ask("command", command=next(self.commands))


async def seat_everyone(stack: Stack, people: list[Person], runs: list[str]) -> tuple[list[Trainee], list[Browser]]:
    """An instructor is the first into some rooms, so with two web processes those trainees are forwarded."""
    [instructor], walls, doors = stack.people(1, "instructor"), [], asyncio.Semaphore(ENTERING_AT_ONCE)

    async def seat(number: int) -> Trainee:
        near, far = (stack.webs[(number + step) % len(stack.webs)] for step in (0, 1))
        async with doors:
            if number % WATCHED_ONE_IN == 0:
                walls.append(wall := Browser(instructor, f"/ws/v1/runs/{runs[number]}/oversight/?miniature", [far]))
                await wall.inside.wait()
            browser = Browser(people[number], f"/ws/v1/runs/{runs[number]}/", [near])
            await browser.inside.wait()
        return Trainee(browser, MIX[number % len(MIX)].commands())

    return await asyncio.gather(*map(seat, range(len(people)))), walls


async def steady_load(trainees: list[Trainee], seconds: float) -> list[float]:
    """A delay counts from when its command was due, so a late answer cannot hide the ones behind it."""
    began_at, dice, delays_ms = monotonic(), random.Random(0), []

    async def work(trainee: Trainee, due_at: float) -> None:
        await asyncio.sleep(due_at - monotonic())
        await trainee.browser.ask("clock", paused=False)
        while (due_at := due_at + COMMAND_EVERY_S) < began_at + COMMAND_EVERY_S + seconds:
            await asyncio.sleep(due_at - monotonic())
            await trainee.give_next()
            delays_ms.append((monotonic() - due_at) * 1000)

    await asyncio.gather(*(work(each, began_at + dice.uniform(0, COMMAND_EVERY_S)) for each in trainees))
    return delays_ms


async def saturate(
    senders: Sequence[Callable[[], Awaitable[object]]], servers: Sequence[Process]
) -> tuple[float, float]:
    """Answers a second when each sender goes again as soon as it is answered, and the servers' CPU for each, in µs."""
    began_at, cpu_before = monotonic(), cpu_of(servers)

    async def flood(send: Callable[[], Awaitable[object]]) -> int:
        answered = 0
        while monotonic() - began_at < SATURATION_S:
            await send()
            answered += 1
        return answered

    answered = sum(await asyncio.gather(*map(flood, senders)))
    return answered / (monotonic() - began_at), (cpu_of(servers) - cpu_before) / answered * 1e6


async def saturate_echo(stack: Stack, sockets: int) -> tuple[float, float]:
    server = EchoServer(stack.folder, stack.environment)
    try:
        await asyncio.to_thread(server.start)
        browsers = [Browser(Person(0, "none=0"), "/", [server]) for _ in range(sockets)]
        await asyncio.gather(*(each.ask("ping") for each in browsers))
        figures = await saturate([Trainee(each, STATION.commands()).give_next for each in browsers], [server])
        await asyncio.gather(*(each.close() for each in browsers))
    finally:
        server.stop()
    return figures


def cpu_of(servers: Sequence[Process]) -> float:
    return sum(server.cpu_s() for server in servers)


async def measure(stack: Stack, rooms: int, seconds: float) -> dict[str, Any]:
    echoes, echo_cpu_us = await saturate_echo(stack, min(rooms, SATURATING))
    people = stack.people(rooms)
    runs = stack.call(
        f"{STORED}:start_runs", [(each.id, exercise.scenario) for each, exercise in zip(people, cycle(MIX))]
    )
    memory_before, began_at = sum(web.memory_bytes() for web in stack.webs), monotonic()
    trainees, walls = await seat_everyone(stack, people, runs)
    entering_s, cpu_before = monotonic() - began_at, cpu_of(stack.webs)
    gc.freeze()  # The load generator's own collections would count as the server's delay.
    delays_ms = await steady_load(trainees, seconds)
    web_cores = (cpu_of(stack.webs) - cpu_before) / (seconds + COMMAND_EVERY_S)
    memory = sum(web.memory_bytes() for web in stack.webs) - memory_before
    refused = sum(each.browser.refused for each in trainees)
    commands, command_cpu_us = await saturate([each.give_next for each in trainees[:SATURATING]], stack.webs)
    reconnections = sum(each.browser.connections - 1 for each in trainees)

    # Killed and not stopped, so that nothing is stored on the way out.
    for web in stack.webs:
        web.kill()
    await asyncio.gather(*(each.close() for each in [*walls, *(trainee.browser for trainee in trainees)]))
    stored = stack.call(f"{STORED}:commands_by_person")
    pairs = [(each.browser.acknowledged, stored[person.id]) for each, person in zip(trainees, people, strict=True)]
    cuts, sample = quantiles(delays_ms, n=100), runs[SATURATING:][:100] or runs[:100]
    return {
        "rooms": rooms,
        "p95_ms": round(cuts[94], 1),
        "lost": sum(len(set(acknowledged) - set(kept)) for acknowledged, kept in pairs),
        "ratio_to_echo": round(commands / echoes, 3),
        "mb_per_room": round(memory / rooms / 1e6, 3),
        "p50_ms": round(cuts[49], 1),
        "p99_ms": round(cuts[98], 1),
        "acknowledged": sum(len(acknowledged) for acknowledged, _kept in pairs),
        "stored_twice": sum(len(kept) - len(set(kept)) for _acknowledged, kept in pairs),
        "refused": refused,
        "reconnections": reconnections,
        "share_moving": stack.call(f"{STORED}:with_a_moving_train", sample) / len(sample),
        "entering_s": round(entering_s, 1),
        "web_cores": round(web_cores, 2),
        "commands_per_s": round(commands),
        "echoes_per_s": round(echoes),
        "command_cpu_us": round(command_cpu_us),
        "echo_cpu_us": round(echo_cpu_us),
    }


def run_on(*, full: bool, rooms: int, seconds: float) -> dict[str, Any]:
    print(f"{rooms} rooms on {'the full stack' if full else 'one machine'}…", file=sys.stderr, flush=True)
    with Stack(full=full, webs=2) as stack:
        return asyncio.run(measure(stack, rooms, seconds))


def main() -> int:
    parser = argparse.ArgumentParser(prog="scripts/bench rooms", description=__doc__)
    parser.add_argument("--rooms", type=int, default=500, help="500 unless given")
    parser.add_argument("--seconds", type=float, default=15, help="of steady load; 15 unless given")
    parser.add_argument("--on", choices=("default", "full", "both"), default="both")
    wanted = parser.parse_args()
    if wanted.rooms < 2 or wanted.seconds < COMMAND_EVERY_S:
        parser.error("It needs at least 2 rooms and 5 seconds.")
    if sys.platform != "win32":
        import resource

        with suppress(ValueError, OSError):  # Each socket is an open file, here and in the server.
            resource.setrlimit(resource.RLIMIT_NOFILE, (resource.getrlimit(resource.RLIMIT_NOFILE)[1],) * 2)
    figures = run_on(full=wanted.on == "full", rooms=wanted.rooms, seconds=wanted.seconds)
    runs = [figures]
    if wanted.on == "both":
        try:
            runs.append(run_on(full=True, rooms=wanted.rooms, seconds=wanted.seconds))
            figures = {**figures, "full_stack": runs[1]}
        except MissingServiceError as error:
            print(f"The full stack was left out. {error}", file=sys.stderr)
    print(json.dumps(figures))
    return int(any(each["lost"] or each["stored_twice"] for each in runs))


if __name__ == "__main__":
    sys.exit(main())
