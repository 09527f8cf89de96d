"""The benchmark's line and trains in SUMO: a two-way single track with a passing loop and signals at each station."""

import subprocess
import time
from itertools import pairwise
from pathlib import Path
from xml.etree.ElementTree import Element, ElementTree, SubElement

import libsumo
import sumo

from benchmarks.timetable import TRAINS
from signalling.field.stock import KMH, STOCK
from signalling.plan.line import Line

_LONGEST_RUN_S = 6 * 3600
_LOOK_EVERY_S = 60
_STARTER_M, _POINTS_M, _HOME_M = 370, 520, 820
"""From the middle of a station, as in crossings.yaml."""


class SumoLine:
    def __init__(self, line: Line, folder: Path) -> None:
        self.version: str = libsumo.getVersion()[1]
        self._folder, self._speed = folder, f"{line.file.speed_kmh * KMH:.2f}"
        self._nodes, self._edges = Element("nodes"), Element("edges")
        self._laid: set[str] = set()
        up, down = self._lay(line)
        routes = Element("routes")
        for kind in dict.fromkeys(train.kind for train in TRAINS):
            stock = STOCK[kind]
            figures = {"length": stock.length_m, "maxSpeed": stock.top_kmh * KMH, "accel": stock.starting_rate}
            figures |= {"decel": stock.braking(stock.top_kmh * KMH), "sigma": 0, "speedDev": 0}
            SubElement(routes, "vType", {key: str(value) for key, value in figures.items()}, id=kind, vClass="rail")
        for train in TRAINS:
            vehicle = SubElement(routes, "vehicle", id=train.name, type=train.kind, depart=str(train.depart_s))
            SubElement(vehicle, "route", edges=" ".join(f"{a}-{b}" for a, b in pairwise(up if train.up else down)))
        for name, root in (("nodes", self._nodes), ("edges", self._edges), ("routes", routes)):
            ElementTree(root).write(folder / f"{name}.xml")
        netconvert = Path(sumo.SUMO_HOME) / "bin" / "netconvert"
        arguments = ["-n", "nodes.xml", "-e", "edges.xml", "-o", "net.xml", "--no-turnarounds", "-X", "never"]
        subprocess.run([netconvert, *arguments], cwd=folder, check=True, capture_output=True)

    def _lay(self, line: Line) -> tuple[list[str], list[str]]:
        """The nodes that an Up train passes, on the main line, and that a Down train does, by the loops."""
        up, down = [self._node(0)], [self._node(0)]
        for station in line.stations.values():
            at = station.at
            west = [self._node(at - _HOME_M, signal=True), self._node(at - _POINTS_M)]
            east = [self._node(at + _POINTS_M), self._node(at + _HOME_M, signal=True)]
            up += [*west, self._node(at + _STARTER_M, signal=True), *east]
            down += [*west, self._node(at - _STARTER_M, signal=True, aside_m=10), *east]
        end = self._node(max(road.end for road in line.file.roads))
        up, down = [*up, end], [end, *reversed(down)]
        for start, finish in (*pairwise(up), *pairwise(down)):
            ends = {"from": start, "to": finish, "spreadType": "center"}
            SubElement(self._edges, "edge", ends, id=f"{start}-{finish}", allow="rail", speed=self._speed)
        return up, down

    def _node(self, at_m: int, *, signal: bool = False, aside_m: int = 0) -> str:
        name = f"n{at_m}"
        if name not in self._laid:
            self._laid.add(name)
            kind = "rail_signal" if signal else "priority"
            SubElement(self._nodes, "node", id=name, x=str(at_m), y=str(aside_m), type=kind)
        return name

    def run(self, step_s: float) -> tuple[float, float]:
        """The seconds until the last train has left the line, and the processor seconds that they took."""
        files = ["-n", str(self._folder / "net.xml"), "-r", str(self._folder / "routes.xml")]
        quiet = ["--no-step-log", "--no-warnings", "--time-to-teleport", "-1", "-X", "never"]
        libsumo.start(["sumo", *files, "--step-length", str(step_s), *quiet])
        try:
            began, now_s = time.process_time(), 0
            while now_s <= TRAINS[-1].depart_s or libsumo.simulation.getMinExpectedNumber():
                now_s += _LOOK_EVERY_S
                libsumo.simulationStep(now_s)
                if now_s > _LONGEST_RUN_S:
                    raise RuntimeError("SUMO's trains did not all get through.")
            spent = time.process_time() - began
            if int(libsumo.simulation.getParameter("", "stats.teleports.total")):
                raise RuntimeError("SUMO moved a train by teleporting it.")
            return now_s, spent
        finally:
            libsumo.close()
