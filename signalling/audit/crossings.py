"""Level crossings, with the stop signals on either side."""

from collections.abc import Iterator
from dataclasses import dataclass

from signalling.audit.findings import Spot
from signalling.audit.plan import Plan
from signalling.audit.registry import Stretch
from signalling.ids import Direction
from signalling.plan.graph import Signal
from signalling.plan.schema import GateEntry


@dataclass(frozen=True, slots=True)
class Crossing:
    """A gate as trains going one way on one road meet it."""

    id: str
    place: str
    entry: GateEntry
    road: str
    direction: Direction
    before: Signal | None
    after: Signal | None

    @property
    def reach_m(self) -> int:
        return self.entry.at * self.direction.sign

    @property
    def spot(self) -> Spot:
        return Spot(self.road, self.entry.at)

    def since(self, reach_m: int) -> Stretch:
        return Stretch(self.road, self.direction, reach_m, self.reach_m)


def crossings(plan: Plan) -> Iterator[Crossing]:
    for name, place in plan.places.items():
        for gate in place.gates:
            for road in gate.roads:
                for direction in Direction:
                    if stops := [each for each in plan.signals_on(road, direction) if each.stops_trains]:
                        before = [each for each in stops if each.reach_m <= gate.at * direction.sign]
                        ends = (next(reversed(before), None), next(iter(stops[len(before) :]), None))
                        yield Crossing(f"{name}.{gate.id}", name, gate, road, direction, *ends)
