"""What a proof found, in railway words."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from signalling.ids import GateId, Lie, PointsId, RouteId, SignalId, StationId, TrackId
from signalling.interlocking.relays import HR, LXCR, NKR, RKR, RWR, TPR, WLR
from signalling.proof.claims import Breach
from signalling.proof.steps import Change, steps
from signalling.proof.subject import Subject
from signalling.text import Text, Translate, _


@dataclass(frozen=True)
class Counterexample:
    text: Text
    citation: str
    station: StationId
    """The one on whose plan to draw it."""
    routes: tuple[RouteId, ...]
    elements: tuple[str, ...]
    steps: tuple[Text, ...] | None
    """From rest to this state. With none found, the state is one that the induction could not rule out."""
    signals_off: tuple[SignalId, ...]
    points: dict[PointsId, Lie | None]
    locked: tuple[PointsId, ...]
    occupied: tuple[TrackId, ...]
    gates_closed: tuple[GateId, ...]
    edges: dict[str, str]
    """The rails of the movements concerned, each as "route" or "overlap"."""

    def to_json(self, translate: Translate = str) -> dict[str, Any]:
        state = ("signals_off", "points", "locked", "occupied", "gates_closed", "edges")
        return {
            "message": self.text.render(translate),
            "rule": self.citation,
            "station": self.station,
            "routes": self.routes,
            "elements": self.elements,
            "reached": self.steps is not None,
            "steps": [step.render(translate) for step in self.steps or ()],
            "state": {name: getattr(self, name) for name in state},
        }


@dataclass(frozen=True)
class Outcome:
    routes: int
    properties: int
    """How many were proved before the proof ended."""
    counterexample: Counterexample | None = None
    timed_out: bool = False

    @property
    def proved(self) -> bool:
        return self.counterexample is None and not self.timed_out

    @property
    def text(self) -> Text:
        if self.counterexample:
            return _("Not proved. {cause}", cause=self.counterexample.text)
        if self.timed_out:
            return _("Not proved: the time allowed ran out.")
        return _("Proved: {properties} properties of {routes} routes.", properties=self.properties, routes=self.routes)

    def to_json(self, translate: Translate = str) -> dict[str, Any]:
        return {
            "proved": self.proved,
            "message": self.text.render(translate),
            "routes": self.routes,
            "properties": self.properties,
            "timed_out": self.timed_out,
            "counterexample": self.counterexample and self.counterexample.to_json(translate),
        }


def describe(
    subject: Subject, breach: Breach, up: Callable[[str], bool], changes: Sequence[Sequence[Change]] | None
) -> Counterexample:
    line, graph = subject.line, subject.line.graph
    movements = [subject.moves[name].movement for name in breach.routes]
    signals = {each.signal.id for each in movements}
    points = [name for each in movements for name in each.lies]
    tracks = {name for each in movements for name in (*each.tracks, *each.approach)}
    tracks |= {name for each in movements if (name := graph.edges[each.signal.in_rear].track)}
    edges = {
        edge.id: part
        for each in movements
        for part, stretch in (("overlap", each.overlap), ("route", each.route))
        for edge in stretch.edges
    }
    return Counterexample(
        text=breach.text,
        citation=breach.rule.citation,
        station=line.in_charge(movements[0].signal.id)[0],
        routes=breach.routes,
        elements=breach.elements,
        steps=None if changes is None else tuple(steps(changes)),
        signals_off=tuple(sorted(name for name in signals if up(HR.of(name)))),
        points={name: _lie(name, up) for name in points},
        locked=tuple(name for name in dict.fromkeys(points) if not up(WLR.of(name))),
        occupied=tuple(sorted(name for name in tracks if not up(TPR.of(name)))),
        gates_closed=tuple(name for name, gate in graph.gates.items() if gate.interlocked and up(LXCR.of(name))),
        edges={str(name): part for name, part in edges.items()},
    )


def _lie(points: PointsId, up: Callable[[str], bool]) -> Lie | None:
    """As the panel shows them: detected one way only, and the way that they were called."""
    normal, reverse = up(NKR.of(points)), up(RKR.of(points))
    if normal == reverse or reverse != up(RWR.of(points)):
        return None
    return Lie.REVERSE if reverse else Lie.NORMAL
