"""A hall in which all start within a minute, answer every 20 s, and run out of time together."""

import argparse
import asyncio
import json
import sys
import time
from random import Random
from typing import Any

from benchmarks.hall.candidate import Candidate
from benchmarks.hall.seating import Hall, seat_hall
from benchmarks.stack import MissingServiceError, Stack
from lineclear.cli.serve import allow_many_sockets

ANSWER_EVERY_S = 20
GIVE_UP_S = 120


async def sit(candidate: Candidate, starts_at: float, ends_at: float) -> float:
    """One candidate from Start to the page that follows hand-in. Returns how long the paper took to appear."""
    await asyncio.sleep(starts_at - time.monotonic())
    await candidate.start()
    connection = asyncio.create_task(candidate.stay_connected())
    while not candidate.is_ready:
        await asyncio.sleep(0.05)
    ready_at = time.monotonic()
    due_at = ready_at + Random(candidate.seat).uniform(0, ANSWER_EVERY_S)
    while due_at < ends_at:
        await asyncio.sleep(due_at - time.monotonic())
        await candidate.answer(due_at)
        due_at += ANSWER_EVERY_S
    await connection
    await candidate.open(f"/attempts/{candidate.attempt}/result/")
    return ready_at - starts_at


async def run(hall: Hall, start_s: float, write_s: float) -> dict[str, Any]:
    count = len(hall.candidates)
    closes_at = hall.close_in(start_s + write_s)
    ends_at = time.monotonic() + closes_at - time.time()
    began_at = ends_at - start_s - write_s
    sitting = [
        asyncio.create_task(sit(candidate, began_at + start_s * place / count, ends_at))
        for place, candidate in enumerate(hall.candidates)
    ]
    await asyncio.sleep(ends_at - time.monotonic())
    while (marked := await asyncio.to_thread(hall.marked)) < count and time.monotonic() < ends_at + GIVE_UP_S:
        await asyncio.sleep(0.5)
    graded_s = time.monotonic() - ends_at
    done, _stuck = await asyncio.wait(sitting, timeout=GIVE_UP_S)
    for error in {repr(task.exception()) for task in done if task.exception()}:
        print(error, file=sys.stderr)
    starts = [task.result() for task in done if not task.exception()]
    saves = [seconds for candidate in hall.candidates for seconds in candidate.save_s]
    return {
        "candidates": count,
        "p95_ms": percentile_ms(saves, 95),
        "lost": hall.lost(),
        "p50_ms": percentile_ms(saves, 50),
        "p99_ms": percentile_ms(saves, 99),
        "saves": len(saves),
        "unacknowledged": sum(len(candidate.unsaved) for candidate in hall.candidates),
        "failed": count - len(starts),
        "reconnections": sum(max(0, candidate.connections - 1) for candidate in hall.candidates),
        "start_p95_ms": percentile_ms(starts, 95),
        "graded": marked,
        "graded_s": round(graded_s, 1),
    }


def percentile_ms(seconds: list[float], percent: int) -> float | None:
    return round(1000 * sorted(seconds)[len(seconds) * percent // 100], 1) if seconds else None


def main() -> int:
    parser = argparse.ArgumentParser(prog="scripts/bench exam", description=__doc__)
    parser.add_argument("--candidates", type=int, default=1000)
    parser.add_argument("--stack", choices=("default", "full"), default="default")
    parser.add_argument("--webs", type=int, default=2, help="web processes of the full stack")
    parser.add_argument("--start-s", type=float, default=60, help="the time within which all start")
    parser.add_argument("--write-s", type=float, default=40, help="from the last start to the close")
    options = parser.parse_args()
    allow_many_sockets()
    try:
        with Stack(full=options.stack == "full", webs=options.webs) as stack:
            hall = seat_hall(stack, options.candidates)
            print(f"{options.candidates} candidates are seated. The exam begins.", file=sys.stderr)
            before, own = [process.cpu_s() for process in stack.processes], time.process_time()
            figures = asyncio.run(run(hall, options.start_s, options.write_s))
            cpu_s = {each.name: round(each.cpu_s() - was, 1) for each, was in zip(stack.processes, before, strict=True)}
    except MissingServiceError as error:
        sys.exit(str(error))
    cpu_s["load"] = round(time.process_time() - own, 1)
    print(json.dumps(figures | {"stack": options.stack, "cpu_s": cpu_s}))
    whole = figures["graded"] == options.candidates
    return 0 if whole and not any(figures[key] for key in ("lost", "unacknowledged", "failed")) else 1


if __name__ == "__main__":
    sys.exit(main())
