"""What the assessor records."""

from dataclasses import dataclass, field
from enum import StrEnum

from signalling.ids import Role
from signalling.text import LocalText, Text


class Severity(StrEnum):
    DANGER = "danger"
    MAJOR = "major"
    MINOR = "minor"


class Worker(StrEnum):
    TRAINEE = "trainee"
    INSTRUCTOR = "instructor"
    STAFF = "staff"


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
    met_by: Worker = Worker.TRAINEE


@dataclass(slots=True)
class Trigger:
    """Commands that are given once, some time after a condition first holds."""

    condition: Condition | None
    after_ms: int
    commands: list[str]
    armed: bool = False
    failure: Text | None = None


@dataclass(slots=True)
class StandIn:
    """A spell in which a post was worked by somebody other than its trainee."""

    role: Role
    by: Worker
    from_ms: int
    findings_before: list[Finding]
    """The trainee's own, kept until the spell ends."""
    to_ms: int | None = None


@dataclass(frozen=True, slots=True)
class Call:
    """Something that an instructor said to a post, in another's voice."""

    at_ms: int
    to: Role
    speaker: Text
    text: Text


@dataclass(slots=True)
class Brief:
    """What a scenario asks of its trainees, and who has stood in for them."""

    role: Role
    pass_mark: int
    goals: list[Goal]
    guide: list[Goal] = field(default_factory=list)
    triggers: list[Trigger] = field(default_factory=list)
    partners: dict[Role, list[Goal]] = field(default_factory=dict)
    """The other posts of a shared room, with their goals."""
    stand_ins: list[StandIn] = field(default_factory=list)
    excused: list[Finding] = field(default_factory=list)
    """Those that were made in spells that have ended."""
    calls: list[Call] = field(default_factory=list)

    @property
    def roles(self) -> list[Role]:
        return [self.role, *self.partners]

    def goals_of(self, role: Role) -> list[Goal]:
        return self.goals if role == self.role else self.partners.get(role, [])

    def standing_in(self, role: Role) -> StandIn | None:
        return next((each for each in reversed(self.stand_ins) if each.role == role and each.to_ms is None), None)

    def worker_at(self, role: Role) -> Worker:
        if spell := self.standing_in(role):
            return spell.by
        return Worker.TRAINEE if role == self.role or any(s.role == role for s in self.stand_ins) else Worker.STAFF
