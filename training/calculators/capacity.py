"""Section capacity by the three formulae of IRISET S-1 19.1, in trains each way a day."""

from dataclasses import dataclass
from math import floor

from signalling.rulebook import RuleBook, planning
from signalling.text import Text, _
from training.calculators.quantities import Quantity

DAY_MIN = 24 * 60
_LONGEST_MIN = 600
QUANTITIES = (
    Quantity("running", _("Slowest train's running time (min)"), 1, _LONGEST_MIN, required=True),
    Quantity("running_back", _("The same, the other way (min)"), 1, _LONGEST_MIN),
    Quantity("operation", _("Block operation for one train (min)"), 0, _LONGEST_MIN),
    Quantity("waiting", _("Waiting, for a pair of trains (min)"), 0, _LONGEST_MIN),
    Quantity("passenger_trains", _("Passenger trains each way a day"), 0, 500),
    Quantity("passenger_running", _("Their running time (min)"), 1, _LONGEST_MIN),
    Quantity("scott_percent", _("Scott's efficiency (%)"), 1, 100),
    Quantity("goods_percent", _("Goods-path efficiency (%)"), 1, 100),
    Quantity("steinbeck_percent", _("Steinbeck's efficiency (%)"), 1, 100),
)
FORMULAE = {"scott": _("Scott's formula"), "goods_paths": _("Goods paths"), "steinbeck": _("Steinbeck's formula")}


@dataclass(frozen=True)
class Section:
    """The block section that takes longest, which sets the capacity of the line. Times are in minutes."""

    single_line: bool
    running: float
    running_back: float
    operation: float
    waiting: float
    passenger_trains: float
    passenger_running: float
    scott_percent: float
    goods_percent: float
    steinbeck_percent: float


@dataclass(frozen=True)
class Capacity:
    exact: float
    working: str

    @property
    def trains(self) -> int:
        """Part of a path carries no train."""
        return floor(round(self.exact, 9))


def usual(rules: RuleBook) -> dict[str, float]:
    return {
        "operation": rules[planning.BLOCK_OPERATION_MIN],
        "waiting": 0,
        "passenger_trains": 0,
        "scott_percent": rules[planning.SCOTT_EFFICIENCY_PERCENT],
        "goods_percent": rules[planning.GOODS_PATH_EFFICIENCY_PERCENT],
        "steinbeck_percent": rules[planning.STEINBECK_EFFICIENCY_PERCENT],
    }


def section_of(rules: RuleBook, *, single_line: bool, **given: float | None) -> Section:
    """A running time that is left out is the slowest train's, and any other figure is the usual one."""
    known = {name: value for name, value in given.items() if value is not None}
    assumed = dict.fromkeys(("running_back", "passenger_running"), known["running"])
    return Section(single_line=single_line, **usual(rules) | assumed | known)


def capacities(section: Section) -> dict[str, Capacity]:
    """Steinbeck's formula times a train each way over the same rails, so a double line has none."""
    found = {"scott": _scott(section), "goods_paths": _goods_paths(section)}
    return found | {"steinbeck": _steinbeck(section)} if section.single_line else found


def remark_on(section: Section) -> Text | None:
    if _passenger_min(section) > DAY_MIN:
        return _("The passenger trains alone need more than a day, so they cannot all run.")
    return None


def _passenger_min(section: Section) -> float:
    """On a single line, the trains of both directions."""
    return (1 + section.single_line) * section.passenger_trains * (section.passenger_running + section.operation)


def _paths(section: Section, minutes: float, written: str, percent: float) -> Capacity:
    slowest = max(section.running, section.running_back)
    exact = minutes / (slowest + section.operation) * percent / 100 / (1 + section.single_line)
    halved = " × ½" if section.single_line else ""  # noqa: RUF001
    return Capacity(exact, f"{written} ÷ ({slowest:g} + {section.operation:g}) × {percent:g}%{halved}")  # noqa: RUF001


def _scott(section: Section) -> Capacity:
    return _paths(section, DAY_MIN, str(DAY_MIN), section.scott_percent)


def _goods_paths(section: Section) -> Capacity:
    taken = min(_passenger_min(section), DAY_MIN)
    return _paths(section, DAY_MIN - taken, f"({DAY_MIN} − {taken:g})", section.goods_percent)  # noqa: RUF001


def _steinbeck(section: Section) -> Capacity:
    cycle, percent = (
        (section.running, section.running_back, 2 * section.operation, section.waiting),
        section.steinbeck_percent,
    )
    written = " + ".join(f"{minutes:g}" for minutes in cycle)
    return Capacity(DAY_MIN / sum(cycle) * percent / 100, f"{DAY_MIN} ÷ ({written}) × {percent:g}%")  # noqa: RUF001
