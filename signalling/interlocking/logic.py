"""Relay logic as expressions, written with ``&``, ``|`` and ``~``."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from signalling.errors import Reason
from signalling.rulebook import Rule
from signalling.text import Text


class Logic:
    __slots__ = ()

    def __and__(self, other: "Logic") -> "Logic":
        return all_of((self, other))

    def __or__(self, other: "Logic") -> "Logic":
        return any_of((self, other))

    def __invert__(self) -> "Logic":
        match self:
            case Contact(relay, front):
                return Contact(relay, not front)
            case Series(parts):
                return any_of(~part for part in parts)
            case Parallel(parts):
                return all_of(~part for part in parts)
            case Term(condition):
                return ~condition
        raise TypeError(self)

    def because(self, rule: Rule, when_false: Text) -> "Term":
        return Term(self, Reason(when_false, rule))


@dataclass(frozen=True, slots=True)
class Contact(Logic):
    """A front contact is made while its relay is up; a back contact, while it is down."""

    relay: str
    front: bool = True


@dataclass(frozen=True, slots=True)
class Series(Logic):
    parts: tuple[Logic, ...]


@dataclass(frozen=True, slots=True)
class Parallel(Logic):
    parts: tuple[Logic, ...]


@dataclass(frozen=True, slots=True)
class Term(Logic):
    """A condition that carries its rule, and what to say when it is not met."""

    condition: Logic
    reason: Reason


ALWAYS: Logic = Series(())
NEVER: Logic = Parallel(())


def all_of(parts: Iterable[Logic]) -> Logic:
    return Series(tuple(each for part in parts for each in (part.parts if isinstance(part, Series) else (part,))))


def any_of(parts: Iterable[Logic]) -> Logic:
    return Parallel(tuple(each for part in parts for each in (part.parts if isinstance(part, Parallel) else (part,))))


def contacts(logic: Logic) -> Iterator[Contact]:
    match logic:
        case Contact():
            yield logic
        case Term(condition):
            yield from contacts(condition)
        case Series(parts) | Parallel(parts):
            for part in parts:
                yield from contacts(part)


@dataclass(frozen=True, slots=True)
class Timer:
    """An input that comes up once its coil has been up for the delay, and drops with it."""

    relay: str
    coil: str
    delay_ms: int


@dataclass
class Circuits:
    """Equations in scan order. Any relay without one is an input."""

    equations: dict[str, Logic] = field(default_factory=dict)
    timers: list[Timer] = field(default_factory=list)
    permits: dict[str, Logic] = field(default_factory=dict)
    """For each button, what must hold for it to have any effect."""
    inputs: list[str] = field(default_factory=list)
    normally_up: set[str] = field(default_factory=set)

    def input(self, relay: Contact, *, up: bool = False) -> None:
        self.inputs.append(relay.relay)
        if up:
            self.normally_up.add(relay.relay)

    def button(self, relay: Contact, permit: Logic = ALWAYS) -> None:
        self.input(relay)
        self.permits[relay.relay] = permit

    def pressed(self, button: Contact) -> Logic:
        """The button in series with its permit, so that the refusal and the circuit cannot disagree."""
        return button & self.permits[button.relay]

    def define(self, relay: Contact, logic: Logic, *, up: bool = False) -> None:
        if relay.relay in self.equations:
            raise ValueError(f"{relay.relay} has two equations")
        self.equations[relay.relay] = logic
        if up:
            self.normally_up.add(relay.relay)

    def timer(self, relay: Contact, coil: Logic, delay_ms: int) -> None:
        coil_relay = Contact(f"{relay.relay}-coil")
        self.define(coil_relay, coil)
        self.input(relay)
        self.timers.append(Timer(relay.relay, coil_relay.relay, delay_ms))
