"""The class of a level crossing, from a count of its traffic (IRISET S-1 18.2)."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from statistics import fmean

from signalling.rulebook import RuleBook, planning
from signalling.text import Text, _
from training.calculators.quantities import Quantity

MOST_DAYS = 7
QUANTITIES = (
    Quantity("trains", _("Trains"), 0, 2000, required=True),
    Quantity("motors", _("Motor vehicles"), 0, 1_000_000),
    Quantity("carts", _("Carts and tongas"), 0, 1_000_000),
    Quantity("rickshaws", _("Cycle and auto rickshaws"), 0, 1_000_000),
)
_ROAD_VEHICLES = {
    "A": planning.BUSY_ROAD_VEHICLES,
    "B1": planning.CLASS_B_ROAD_VEHICLES,
    "B2": planning.CLASS_B_ROAD_VEHICLES,
}
_OTHER, _CATTLE = "C", "D"


@dataclass(frozen=True)
class Count:
    """One day's traffic."""

    trains: int
    motors: int = 0
    carts: int = 0
    rickshaws: int = 0

    @property
    def vehicles(self) -> int:
        return self.motors + self.carts + self.rickshaws

    def tvu(self, rules: RuleBook) -> float:
        return self.trains * (self.motors + self.carts + self.rickshaws / rules[planning.RICKSHAWS_TO_A_UNIT])


@dataclass(frozen=True)
class Classed:
    name: str
    tvu: float
    vehicles: float
    remarks: tuple[Text, ...]


def class_name(name: str) -> Text:
    return _("Special class") if name == "Special" else _("Class {name}", name=name)


def classify(days: Sequence[Count], rules: RuleBook, *, poor_view: bool = False, cattle: bool = False) -> Classed:
    tvu, vehicles = fmean(day.tvu(rules) for day in days), fmean(day.vehicles for day in days)
    if cattle:
        return Classed(_CATTLE, tvu, vehicles, (_("A cattle crossing is of class D whatever its traffic."),))
    floors = {name: rules[figure] for name, figure in planning.GATE_CLASS_TVU.items()}
    name, remarks = next((name for name, floor in floors.items() if tvu > floor), _OTHER), []
    if name in _ROAD_VEHICLES and vehicles <= (needed := rules[_ROAD_VEHICLES[name]]):
        message = _("The TVU are those of class {name}, but that also needs more than {needed} road vehicles a day.")
        remarks.append(message.fill(name=name, needed=needed))
        name = _OTHER
    if tvu in floors.values():
        remarks.append(_("The printed ranges of two classes share this figure. The lower class is given."))
    return Classed(name, tvu, vehicles, (*remarks, *_provision(name, tvu, rules, poor_view)))


def _provision(name: str, tvu: float, rules: RuleBook, poor_view: bool) -> Iterator[Text]:
    if name == "Special":
        yield _("It should give way to a road overbridge, and be interlocked until then.")
    elif name in ("A", "B1"):
        yield _("It must be interlocked with signals.")
    else:
        if name == _OTHER and tvu > (most := rules[planning.MANNED_GATE_TVU]):
            yield _("It must be manned, because it has more than {most} TVU.", most=most)
        elif name == _OTHER and poor_view:
            yield _("It must be manned, because the view is poor.")
        yield _("Its class alone does not call for interlocking. Its site may, as in automatic block.")
