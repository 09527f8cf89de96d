"""Simulated seconds per second of processor time, beside SUMO on the same line with the same trains."""

import json
import platform
import statistics
import time
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.timetable import TRAINS
from benchmarks.with_sumo import SumoLine
from signalling.ids import SignalId
from signalling.lines import line_or_file
from signalling.plan.line import Line
from signalling.simulation import Simulation
from signalling.staff.controller import road_is_free

ROUNDS = 9
_LONGEST_RUN_MS = 6 * 3_600_000
_SHORT_OF_HOME_M = 5900


def run_line_clear(line: Line) -> tuple[float, float]:
    """The seconds until the last train has left the line, and the processor seconds that they took."""
    simulation = Simulation.start(line)
    state = simulation.world.state
    for role in list(state.worked_by_people):
        simulation.command(f"auto {role}")
    began = time.process_time()
    for train in TRAINS:
        simulation.run_until(train.depart_s * 1000)
        home = line.graph.signals[SignalId(line.designations["A.up.home" if train.up else "C.down.home"])]
        # SUMO too holds a train back while another is leaving the line at that end.
        while not road_is_free(simulation.world, home) and simulation.now_ms < _LONGEST_RUN_MS:
            simulation.run_until(simulation.now_ms + 10_000)
        simulation.command(f"train {train.name} at {home.id} rear={_SHORT_OF_HOME_M} kind={train.kind}")
    while state.trains and (due_ms := simulation.next_due_ms) and due_ms < _LONGEST_RUN_MS:
        simulation.run_until(due_ms)
    spent = time.process_time() - began
    if state.trains or state.incidents or not all(finding.kept for finding in state.findings):
        raise RuntimeError("The trains did not all get through cleanly, so the time would mean nothing.")
    return simulation.now_ms / 1000, spent


def main() -> None:
    line = line_or_file(str(Path(__file__).with_name("crossings.yaml")))
    runs: dict[str, list[tuple[float, float]]] = {"line_clear": [], "sumo_100ms": [], "sumo_1s": []}
    with TemporaryDirectory() as folder:
        sumo = SumoLine(line, Path(folder))
        # In turn, so that a change in the machine's load falls on all three alike. The first round warms up.
        for _round in range(ROUNDS + 1):
            runs["line_clear"].append(run_line_clear(line))
            runs["sumo_100ms"].append(sumo.run(step_s=0.1))
            runs["sumo_1s"].append(sumo.run(step_s=1.0))
    speeds = {name: [simulated / spent for simulated, spent in each[1:]] for name, each in runs.items()}
    median = {name: statistics.median(each) for name, each in speeds.items()}
    for name, each in speeds.items():
        print(
            f"{name}: {runs[name][0][0]:.0f} s simulated at {median[name]:,.0f}x ({min(each):,.0f} to {max(each):,.0f})"
        )
    result = {
        "simulated_seconds_per_second": round(median["line_clear"]),
        "sumo_100ms_seconds_per_second": round(median["sumo_100ms"]),
        "sumo_1s_seconds_per_second": round(median["sumo_1s"]),
        "ratio_to_sumo_100ms": round(median["line_clear"] / median["sumo_100ms"], 2),
        "ratio_to_sumo_1s": round(median["line_clear"] / median["sumo_1s"], 2),
        "processor_seconds": {
            name: round(statistics.median(spent for _simulated, spent in each[1:]), 3) for name, each in runs.items()
        },
        "rounds": ROUNDS,
        "clock": "process_time",
        "python": platform.python_version(),
        "sumo": sumo.version,
    }
    print(json.dumps(result))


if __name__ == "__main__":
    main()
