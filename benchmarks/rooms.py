"""Many rooms at once, over real websockets: ``scripts/bench rooms``. docs/performance.md has the method."""

import argparse
import asyncio
import json
import random
import sys
from collections.abc import Awaitable, Callable, Sequence
from contextlib import suppress
from statistics import quantiles
from time import monotonic
from typing import Any

from benchmarks.room_load.browser import Browser
from benchmarks.room_load.echo import EchoServer
from benchmarks.room_load.school import STATION, STORED, School, Trainee
from benchmarks.stack import MissingServiceError, Person, Stack
from benchmarks.stack.processes import Process

STEPS = (500, 750, 1000, 1500, 2000)
P95_LIMIT_MS = 100
COMMAND_EVERY_S = 5.0
SATURATION_S = 4.0
SATURATING = 200
# Under the burst that a socket is allowed.
MOST_FROM_ONE = 150
GIVE_UP_S = 1800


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
        while monotonic() - began_at < SATURATION_S and answered < MOST_FROM_ONE:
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


async def one_step(school: School, rooms: int, seconds: float) -> dict[str, Any]:
    """The clocks stand still between steps, so that every step finds its trains on the move."""
    webs = school.stack.webs
    await school.grow_to(rooms)
    began_at, cpu_before = monotonic(), cpu_of(webs)
    cuts = quantiles(await steady_load(school.trainees, seconds), n=100)
    web_cores = (cpu_of(webs) - cpu_before) / (monotonic() - began_at)
    await school.set_clocks(paused=True)
    delays = {f"p{cut}_ms": round(cuts[cut - 1], 1) for cut in (95, 50, 99)}
    return {"rooms": rooms, **delays, "web_cores": round(web_cores, 2)}


async def against_echo(school: School, rooms: int) -> dict[str, Any]:
    echoes, echo_cpu_us = await saturate_echo(school.stack, rooms)
    await school.grow_to(rooms)
    await school.set_clocks(paused=False)
    commands, command_cpu_us = await saturate([each.give_next for each in school.trainees], school.stack.webs)
    await school.set_clocks(paused=True)
    return {
        "ratio_to_echo": round(commands / echoes, 3),
        "commands_per_s": round(commands),
        "echoes_per_s": round(echoes),
        "command_cpu_us": round(command_cpu_us),
        "echo_cpu_us": round(echo_cpu_us),
    }


def what_was_kept(school: School) -> dict[str, Any]:
    stored = school.stack.call(f"{STORED}:commands_by_person")
    pairs = [(each.browser.acknowledged, stored[each.person_id]) for each in school.trainees]
    sample = [each.run for each in random.Random(0).sample(school.trainees, min(100, len(pairs)))]
    return {
        "lost": sum(len(set(acknowledged) - set(kept)) for acknowledged, kept in pairs),
        "stored_twice": sum(len(kept) - len(set(kept)) for _acknowledged, kept in pairs),
        "acknowledged": sum(len(acknowledged) for acknowledged, _kept in pairs),
        "refused": sum(each.browser.refused for each in school.trainees),
        "reconnections": sum(each.browser.connections - 1 for each in school.trainees),
        "share_moving": school.stack.call(f"{STORED}:with_a_moving_train", sample) / len(sample),
    }


async def measure(stack: Stack, sizes: list[int], seconds: float) -> dict[str, Any]:
    """It reports the last step that was quick enough, or else the first."""
    school, memory_before = School(stack), sum(web.memory_bytes() for web in stack.webs)
    saturated, steps = await against_echo(school, min(sizes[0], SATURATING)), []
    for rooms in sizes:
        step = await one_step(school, rooms, seconds)
        memory = sum(web.memory_bytes() for web in stack.webs) - memory_before
        steps.append({**step, "mb_per_room": round(memory / rooms / 1e6, 3)})
        print(f"  {rooms} rooms: p95 {step['p95_ms']} ms", file=sys.stderr, flush=True)
        if step["p95_ms"] > P95_LIMIT_MS:
            break
    await school.crash()
    best = next((each for each in reversed(steps) if each["p95_ms"] <= P95_LIMIT_MS), steps[0])
    entering = {"entering_per_s": round(len(school.trainees) / school.entering_s)}
    return {**best, **what_was_kept(school), **saturated, **entering, "steps": steps}


def run_on(*, full: bool, sizes: list[int], seconds: float) -> dict[str, Any]:
    print("On the full stack:" if full else "On one machine:", file=sys.stderr, flush=True)
    with Stack(full=full, webs=2) as stack:
        return asyncio.run(asyncio.wait_for(measure(stack, sizes, seconds), GIVE_UP_S + seconds * len(sizes)))


def main() -> int:
    parser = argparse.ArgumentParser(prog="scripts/bench rooms", description=__doc__)
    parser.add_argument("--rooms", type=int, nargs="+", default=STEPS, help="the steps, tried until one is too slow")
    parser.add_argument("--seconds", type=float, default=15, help="of steady load in each step; 15 unless given")
    parser.add_argument("--on", choices=("default", "full", "both"), default="both")
    wanted = parser.parse_args()
    if min(wanted.rooms) < 2 or wanted.seconds < COMMAND_EVERY_S:
        parser.error("It needs at least 2 rooms and 5 seconds.")
    if sys.platform != "win32":
        import resource

        with suppress(ValueError, OSError):  # Each socket is an open file, here and in the server.
            resource.setrlimit(resource.RLIMIT_NOFILE, (resource.getrlimit(resource.RLIMIT_NOFILE)[1],) * 2)
    figures = run_on(full=wanted.on == "full", sizes=sorted(wanted.rooms), seconds=wanted.seconds)
    runs = [figures]
    if wanted.on == "both":
        try:
            runs.append(run_on(full=True, sizes=sorted(wanted.rooms), seconds=wanted.seconds))
            figures = {**figures, "full_stack": runs[1]}
        except MissingServiceError as error:
            print(f"The full stack was left out. {error}", file=sys.stderr)
    print(json.dumps(figures))
    return int(any(each["lost"] or each["stored_twice"] for each in runs))


if __name__ == "__main__":
    sys.exit(main())
