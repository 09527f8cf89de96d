"""What is on the face of an instrument: things to work, and things to read."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum

from signalling.ids import BlockId
from signalling.interlocking.logic import ALWAYS, NEVER, Contact, Logic
from signalling.text import Text


class ControlKind(StrEnum):
    HANDLE = "handle"
    BUTTON = "button"
    KEY = "key"
    SWITCH = "switch"


@dataclass(frozen=True, slots=True)
class Move:
    """One thing that can be done with a control."""

    relay: Contact
    """A button to press; or an input, to be left as this contact needs it."""
    shown: Logic = NEVER
    """The control is in this position."""
    guard: Logic = ALWAYS
    """What an input needs before it will move. A button has its permit."""
    counted: bool = False
    command: str | None = None
    """The verb for it, if it has one of its own."""


@dataclass(frozen=True, slots=True)
class Control:
    name: str
    kind: ControlKind
    label: Text
    moves: Mapping[str, Move]
    block: BlockId | None = None


@dataclass(frozen=True, slots=True)
class Lamp:
    """A lamp, a dial or an indicator. It shows the first reading that holds, and is dark if none does."""

    name: str
    label: Text
    readings: Mapping[str, Logic]
    block: BlockId | None = None


def button(name: str, label: Text, relay: Contact, *, counted: bool = False, block: BlockId | None = None) -> Control:
    return Control(name, ControlKind.BUTTON, label, {"press": Move(relay, counted=counted)}, block)


def held_button(
    name: str, label: Text, relay: Contact, *, counted: bool = False, block: BlockId | None = None
) -> Control:
    moves = {"hold": Move(relay, relay, counted=counted), "let-go": Move(Contact(relay.relay, False), ~relay)}
    return Control(name, ControlKind.BUTTON, label, moves, block)


def key(name: str, label: Text, relay: Contact, to_take_out: Logic = ALWAYS) -> Control:
    moves = {"in": Move(relay, relay), "out": Move(Contact(relay.relay, False), ~relay, to_take_out)}
    return Control(name, ControlKind.KEY, label, moves)


def switch(name: str, label: Text, relay: Contact, to_reverse: Logic) -> Control:
    moves = {"normal": Move(Contact(relay.relay, False), ~relay), "reverse": Move(relay, relay, to_reverse, True)}
    return Control(name, ControlKind.SWITCH, label, moves)
