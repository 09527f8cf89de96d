"""Drawings that the real interlocking works. The moves made so far are replayed for each page, and nothing is kept."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

from signalling.errors import Reason, Refusal
from signalling.ids import Aspect, SignalId
from signalling.inspection import why_not_off
from signalling.lines import bundled_line
from signalling.plan.graph import Signal
from signalling.rulebook import RuleBook, figures
from signalling.simulation import Simulation
from signalling.text import Text

MAX_MOVES = 60


class Post(NamedTuple):
    signal: str
    mark: str
    name: Text
    x: int
    on_loop: bool = False


class Stretch(NamedTuple):
    """A track circuit, by its designation or as ``first:SIGNAL`` or ``last:SIGNAL`` of that signal's route."""

    track: str
    start: int
    end: int
    on_loop: bool = False


class Switch(NamedTuple):
    """A button with two faces. It shows the second while ``show SUBJECT`` gives the field that value."""

    group: Text
    subject: str
    shows: tuple[str, object]
    labels: tuple[Text, Text]
    commands: tuple[str, str]
    """A line for each command, or none for no way back. ``{track}`` is the subject, ``{line}`` the points' lie."""


@dataclass(frozen=True)
class Board:
    title: Text
    task: Text
    line: str
    citations: str
    posts: Sequence[Post]
    stretches: Sequence[Stretch]
    switches: Sequence[Switch]
    points: str = ""
    gate: str = ""


@dataclass
class Working:
    """A board on a railway of its own."""

    board: Board
    rules: RuleBook
    refusal: Refusal | None = None
    simulation: Simulation = field(init=False)

    def __post_init__(self) -> None:
        self.simulation = Simulation.start(bundled_line(self.board.line, self.rules))

    def press(self, switch: Switch) -> None:
        """Time then passes until every timer has run out, so that the drawing is at rest."""
        self.refusal = None
        values = {"track": self._named(switch.subject), "line": "loop" if self.is_set_for_loop else "main"}
        first, *others = switch.commands[self.is_thrown(switch)].format_map(values).split("\n")
        if not first:
            return
        try:
            self.simulation.command(first)
        except Refusal as refusal:
            self.refusal = refusal
            return
        for command in others:
            # Such as releasing a route that has already freed itself.
            with suppress(Refusal):
                self.simulation.command(command)
        timers = (figures.ROUTE_RELEASE_S, figures.GATE_RELEASE_S, figures.GATE_TRAVEL_S)
        self.simulation.run_until(self.simulation.now_ms + sum(map(self.rules.ms, timers)))

    def shown(self, subject: str, name: str) -> object:
        return self.simulation.command(f"show {self._named(subject)}")[name]

    def is_thrown(self, switch: Switch) -> bool:
        name, value = switch.shows
        return self.shown(switch.subject, name) == value

    def aspect(self, post: Post) -> Aspect:
        return Aspect(str(self.shown(post.signal, "aspect")))

    @property
    def is_set_for_loop(self) -> bool:
        return bool(self.board.points) and self.shown(self.board.points, "position") == "reverse"

    def held_by(self, post: Post) -> list[Reason]:
        """What keeps the signal from a better aspect."""
        return why_not_off(self.simulation.world, self.signal(post))

    def signal(self, post: Post) -> Signal:
        line = self.simulation.world.line
        return line.graph.signals[SignalId(line.designations[post.signal])]

    def _named(self, subject: str) -> str:
        end, _colon, signal = subject.rpartition(":")
        if not end:
            return subject
        line = self.simulation.world.line
        tracks = line.routes_of[SignalId(line.designations[signal])][0].tracks
        return tracks[0 if end == "first" else -1]


def worked(board: Board, rules: RuleBook, moves: Sequence[int]) -> Working:
    working = Working(board, rules)
    for move in moves:
        working.press(board.switches[move])
    return working
