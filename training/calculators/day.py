"""A day of mixed traffic worked by automatic staff, recorded as each train's path against time."""

from dataclasses import dataclass, field

from signalling.field.stock import Stock
from signalling.ids import Direction, EdgeId, TrainId
from signalling.plan.blocks import BlockSection
from signalling.plan.line import Line
from signalling.plan.schema import InstrumentKind
from signalling.rulebook import RuleBook
from signalling.simulation import Simulation
from signalling.staff.controller import entrances
from signalling.text import _
from training.calculators.capacity import Section, section_of
from training.calculators.quantities import Quantity, UnworkableError

DAY_S = 24 * 3600
SAMPLE_S = 10
EVERY = Quantity("every", _("Minutes between trains offered at each end"), 20, 240, required=True)
_AUTOMATIC = (InstrumentKind.AUTOMATIC, InstrumentKind.DIRECTION_PANEL)
_PASSENGER = ("vacuum", "mail", "express", "passenger", "emu", "demu")


@dataclass
class Path:
    number: str
    stock: Stock
    direction: Direction
    from_s: int
    chainages: list[float] = field(default_factory=list)
    """Of its head, at each sample."""
    edges: set[EdgeId] = field(default_factory=set)

    @property
    def passenger(self) -> bool:
        return self.stock.name in _PASSENGER

    def running_min(self, low_m: int, high_m: int) -> float | None:
        """The time for which it was moving between two chainages, once it has covered all of that."""
        if not (min(self.chainages) <= low_m and high_m <= max(self.chainages)):
            return None
        steps = zip(self.chainages, self.chainages[1:], strict=False)
        return sum(a != b and low_m <= (a + b) / 2 < high_m for a, b in steps) * SAMPLE_S / 60


@dataclass(frozen=True)
class Usage:
    """What went through one block section."""

    section: str
    single_line: bool
    one_block: bool
    """With no intermediate or automatic signal to divide it, so that the formulae apply from station to station."""
    trains: dict[Direction, int]
    slowest_min: dict[Direction, float]
    passenger_trains: int
    """In the busier direction."""
    passenger_min: float | None

    @property
    def figures(self) -> dict[str, float]:
        """As the capacity calculator takes them. Nothing, until the formulae can be applied."""
        if not self.one_block or len(self.slowest_min) < len(Direction):
            return {}
        found = {"running": self.slowest_min[Direction.UP], "running_back": self.slowest_min[Direction.DOWN]}
        if self.passenger_min:
            found |= {"passenger_trains": self.passenger_trains, "passenger_running": self.passenger_min}
        return found

    def as_section(self, rules: RuleBook) -> Section | None:
        return section_of(rules, single_line=self.single_line, **self.figures) if self.figures else None


class Day:
    """It begins at midnight on an empty line. The same line and interval always give the same day."""

    def __init__(self, line: Line, every_min: float) -> None:
        """Raises ``UnworkableError``."""
        if not entrances(line):
            raise UnworkableError(
                _("No train can enter this line: it needs a Home on a road that comes from its edge.")
            )
        self.line, self.elapsed_s = line, 0
        self.paths: dict[TrainId, Path] = {}
        self._simulation = Simulation.start(line)
        staffing = [f"auto {role}" for role in self._simulation.world.state.worked_by_people]
        for command in ("time 00:00", *staffing, f"traffic {every_min:g}"):
            self._simulation.command(command)
        self._began_ms = self._simulation.now_ms

    @property
    def over(self) -> bool:
        return self.elapsed_s >= DAY_S

    def advance(self) -> None:
        self.elapsed_s += SAMPLE_S
        now_ms = self._began_ms + self.elapsed_s * 1000
        self._simulation.run_until(now_ms)
        for name, train in self._simulation.world.state.trains.items():
            if name not in self.paths:
                self.paths[name] = Path(train.number, train.stock, train.direction, self.elapsed_s)
            path = self.paths[name]
            path.chainages.append(train.motion.at(now_ms)[0] * train.direction.sign)
            path.edges.update(train.edges)

    def usage(self) -> list[Usage]:
        return [self._usage(section) for section in self.line.sections.values()]

    def _usage(self, section: BlockSection) -> Usage:
        low_m, high_m = sorted(self.line.stations[name].at for name in section.stations)
        runs = {
            block.direction: [
                (path, minutes)
                for path in self.paths.values()
                if path.direction is block.direction and not path.edges.isdisjoint(block.edge_set)
                if (minutes := path.running_min(low_m, high_m))
            ]
            for block in section.blocks
        }
        passenger = [[minutes for path, minutes in each if path.passenger] for each in runs.values()]
        times = [minutes for each in passenger for minutes in each]
        return Usage(
            section=section.id,
            single_line=section.instrument.single_line,
            one_block=section.instrument not in _AUTOMATIC and not any(each.intermediate for each in section.blocks),
            trains={direction: len(runs.get(direction, ())) for direction in Direction},
            slowest_min={way: round(max(minutes for _path, minutes in each), 1) for way, each in runs.items() if each},
            passenger_trains=max(map(len, passenger), default=0),
            passenger_min=round(sum(times) / len(times), 1) if times else None,
        )
