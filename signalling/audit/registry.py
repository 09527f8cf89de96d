"""What a check is, and the list of them all."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

from signalling.audit.findings import Finding, Severity, Spot
from signalling.audit.plan import Plan
from signalling.ids import Direction
from signalling.text import Text, _, sentences


@dataclass(frozen=True, slots=True)
class Flaw:
    """What a check saw. It names a rule or a severity only to depart from the check's own."""

    element: str
    message: Text
    place: Spot
    found_m: int | None = None
    needed_m: int | None = None
    rule: str | None = None
    severity: Severity | None = None


Looking = Callable[[Plan], Iterable[Flaw]]


@dataclass(frozen=True, slots=True)
class Check:
    key: str
    citation: str
    severity: Severity
    waivable: bool
    look: Looking

    def run(self, plan: Plan) -> Iterator[Finding]:
        for flaw in self.look(plan):
            rule, severity, message = flaw.rule or self.citation, flaw.severity or self.severity, flaw.message
            if self.waivable and plan.exempt(flaw.element, rule):
                severity, message = Severity.ADVICE, sentences((message, _("Special instructions allow it here.")))
            yield Finding(self.key, rule, severity, flaw.element, message, flaw.place, flaw.found_m, flaw.needed_m)


CHECKS: list[Check] = []


def check(citation: str, severity: Severity = Severity.ERROR, *, waivable: bool = False) -> Callable[[Looking], Check]:
    """``waivable`` is for a paragraph that allows an exception under special instructions."""

    def register(look: Looking) -> Check:
        CHECKS.append(Check(look.__name__.replace("_", "-"), citation, severity, waivable, look))
        return CHECKS[-1]

    return register


@dataclass(frozen=True, slots=True)
class Stretch:
    """From one reach to another along a road. A reach is a chainage signed to grow in the direction of travel."""

    road: str | None
    direction: Direction
    start_m: int
    end_m: int

    @property
    def spot(self) -> Spot:
        return Spot(self.road, self.start_m * self.direction.sign, self.end_m * self.direction.sign)

    def at_least(self, needed_m: int, element: str, message: Text, rule: str | None = None) -> Iterator[Flaw]:
        """A flaw if it is too short. The message may use ``{element}``, ``{found}`` and ``{needed}``."""
        if self.end_m - self.start_m < needed_m:
            found_m = max(self.end_m - self.start_m, 0)
            text = message.fill(element=element, found=found_m, needed=needed_m)
            yield Flaw(element, text, self.spot, found_m, needed_m, rule)
