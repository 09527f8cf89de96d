"""What the audit reports."""

from dataclasses import dataclass
from enum import StrEnum
from typing import Any

from signalling.text import Text, Translate


class Severity(StrEnum):
    ERROR = "error"
    """The manual says "shall"."""
    ADVICE = "advice"
    """It says "normally" or "desirable", or allows an exception that a plan cannot show."""


@dataclass(frozen=True, slots=True)
class Spot:
    """A place on the plan. With ``to_m`` it is the stretch that was measured."""

    road: str | None
    at_m: int
    to_m: int | None = None


@dataclass(frozen=True, slots=True)
class Finding:
    key: str
    """Which check found it. Several checks may cite one paragraph."""
    rule: str
    severity: Severity
    element: str
    """A full name such as ``B.S1``, or a station or section."""
    message: Text
    place: Spot
    found_m: int | None = None
    needed_m: int | None = None

    def to_json(self, translate: Translate = str) -> dict[str, Any]:
        return {
            "key": self.key,
            "rule": self.rule,
            "severity": self.severity,
            "element": self.element,
            "message": self.message.render(translate),
            "found_m": self.found_m,
            "needed_m": self.needed_m,
            "place": {"road": self.place.road, "at_m": self.place.at_m, "to_m": self.place.to_m},
        }
