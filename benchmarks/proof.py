"""CPU time to prove each bundled line, and to build, draw and start a generated yard. See docs/proof.md."""

import argparse
import json
from collections import Counter
from collections.abc import Callable
from time import process_time
from typing import Any, TypeVar

from benchmarks.deletions import deletions
from benchmarks.yards import large_yard
from signalling.ids import StationId
from signalling.lines import bundled_line, bundled_names
from signalling.plan.reader import read_line
from signalling.posts.yard import yard
from signalling.proof import prove
from signalling.simulation import Simulation

Result = TypeVar("Result")


def timed(work: Callable[..., Result], *arguments: Any) -> tuple[Result, float]:
    started = process_time()
    return work(*arguments), round(process_time() - started, 2)


def measure_line(name: str) -> dict[str, Any]:
    outcome, seconds = timed(prove, bundled_line(name))
    return {"proved": outcome.proved, "routes": outcome.routes, "properties": outcome.properties, "seconds": seconds}


def try_deletions(name: str) -> dict[str, Any]:
    line = bundled_line(name)
    tried = list(deletions(line))
    missed = [each for each in tried if not prove(line, each.applied_to(line), with_steps=False).counterexample]
    return {"tried": Counter(each.column for each in tried), "missed": list(map(vars, missed))}


def measure_yard(routes: int) -> dict[str, Any]:
    line, build_s = timed(read_line, large_yard(routes))
    draw_s, start_s = timed(yard, line, StationId("B"), "en")[1], timed(Simulation.start, line)[1]
    outcome, prove_s = timed(prove, line)
    seconds = {"build_s": build_s, "draw_s": draw_s, "start_s": start_s, "prove_s": prove_s}
    return {"routes": len(line.routes), "proved": outcome.proved, "properties": outcome.properties, **seconds}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lines", nargs="*", default=bundled_names(), metavar="LINE")
    parser.add_argument("--deletions", action="store_true", help="try every needed entry's deletion instead")
    parser.add_argument("--routes", type=int, default=400, help="the size of the generated yard; 0 for none")
    arguments, results = parser.parse_args(), {}
    for name in arguments.lines:
        results[name] = (try_deletions if arguments.deletions else measure_line)(name)
        print(name, json.dumps(results[name]), flush=True)
    if arguments.routes and not arguments.deletions:
        results["generated"] = measure_yard(arguments.routes)
    print(json.dumps(results))


if __name__ == "__main__":
    main()
