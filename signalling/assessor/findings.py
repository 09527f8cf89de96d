"""What the assessor records."""

from dataclasses import dataclass, field
from enum import StrEnum

from signalling.ids import Role
from signalling.text import LocalText, Text


class Severity(StrEnum):
    DANGER = "danger"
    MAJOR = "major"
    MINOR = "minor"


@dataclass(frozen=True, slots=True)
class Finding:
    """One rule kept or broken. It carries its own words, so that a later rule book does not change it."""

    rule: str
    citation: str
    title: Text
    explanation: Text
    severity: Severity
    at_ms: int
    role: Role
    subject: str
    kept: bool
    done: Text
    due: Text


@dataclass(frozen=True, slots=True)
class Condition:
    """A field that ``show`` reports, and the values that will do."""

    subject: str
    field: str
    values: tuple[str, ...]
    test: str = "="


@dataclass(slots=True)
class Goal:
    text: LocalText
    condition: Condition
    met_ms: int | None = None
    points_to: str | None = None
    """For a step of a guide: the element to look at."""
    in_turn: bool = False
    """It counts only once the goal before it is met."""
    secret: bool = False


@dataclass(slots=True)
class Trigger:
    """Commands that are given once, some time after a condition first holds."""

    condition: Condition | None
    after_ms: int
    commands: list[str]
    armed: bool = False
    failure: Text | None = None


@dataclass(slots=True)
class Brief:
    """What a scenario asks of the trainee."""

    role: Role
    pass_mark: int
    goals: list[Goal]
    guide: list[Goal] = field(default_factory=list)
    triggers: list[Trigger] = field(default_factory=list)
