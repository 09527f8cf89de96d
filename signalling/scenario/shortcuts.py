"""What the editor offers ready-made: for a click on the plan, and as mistakes of other staff."""

from collections.abc import Iterator
from dataclasses import dataclass

from signalling import words
from signalling.plan.line import Line
from signalling.plan.schema import SignalKind
from signalling.text import Text, _


@dataclass(frozen=True, slots=True)
class Shortcut:
    """In ``text``, $element is what was clicked, $train is each train in turn, and $new and $number are unused."""

    among: str
    """The list of things that it is offered for."""
    adds: str
    """``stage``; ``later`` for a trigger's command; ``when`` for its condition; or ``goal``."""
    label: Text
    text: str


@dataclass(frozen=True, slots=True)
class Mistake:
    role: str
    label: Text
    commands: list[str]


_TRAIN = "train $new at $element"
SHORTCUTS = [
    Shortcut("signal", "stage", _("Place a train standing here"), f"{_TRAIN} rear=20 number=$number"),
    Shortcut("signal", "stage", _("Place a train running towards it"), f"{_TRAIN} rear=1500 speed=50 number=$number"),
    Shortcut("signal", "later", _("Bring a train here later"), f"{_TRAIN} rear=20 number=$number"),
    Shortcut("departure", "stage", _("Put a fallen tree in the section ahead"), "obstruct tree at $element past=2000"),
    Shortcut("signal", "when", _("When $train approaches it…"), "$train next_signal=$element"),
    Shortcut("signal", "when", _("When $train stops at it…"), "$train standing_at=$element"),
    Shortcut("signal", "when", _("When a route is set from it…"), "$element route_locked=true"),
    Shortcut("signal", "goal", _("Goal: $train gets as far as this"), "$train next_signal=$element"),
    Shortcut("signal", "goal", _("Goal: $train stops here"), "$train standing_at=$element"),
    Shortcut("berth", "goal", _("Goal: $train is berthed here"), "$train berthed_on=$element"),
    Shortcut("track", "when", _("When it is occupied…"), "$element occupied=true"),
    Shortcut("points", "when", _("When they are reversed…"), "$element position=reverse"),
    Shortcut("points", "when", _("When they are clamped…"), "$element clamped=true"),
    Shortcut("gate", "when", _("When it is closed…"), "$element closed=true"),
    Shortcut("block", "stage", _("Start with Line Clear taken"), "line-clear $element"),
    Shortcut("block", "when", _("When Line Clear is given…"), "$element given=true"),
    Shortcut("block", "when", _("When a train enters it…"), "$element occupied=true"),
    Shortcut("block", "goal", _("Goal: a train enters it"), "$element occupied=true"),
]


def mistakes(line: Line, roles: list[str]) -> Iterator[Mistake]:
    """``take`` keeps automatic staff from putting the mistake right."""
    for role in roles:
        holder, _dot, post = role.rpartition(".")
        taken = f"take {role}"
        if post == "lp":
            yield Mistake(role, _("runs on whatever the signals show"), [taken, f"{role} drive 25"])
            yield Mistake(role, _("stops the train and stays there"), [taken, f"{role} drive 0"])
        elif post == "gateman":
            yield Mistake(role, _("opens the gate to the road and leaves it"), [taken, f"{role} open"])
        if post != "lp":
            yield Mistake(role, _("stops answering"), [taken])
        for block in line.blocks.values():
            if block.sender == holder and not block.instrument.automatic:
                text = _("asks {station} for Line Clear out of turn", station=words.station_name(line, block.receiver))
                yield Mistake(role, text, [f"{role} ask-line-clear {block.id}"])
        for signal in line.graph.signals.values():
            if signal.station == holder and signal.kind in (SignalKind.HOME, SignalKind.ADVANCED_STARTER):
                text = _("puts {signal} back to ON", signal=words.element_name(line, signal.id))
                yield Mistake(role, text, [f"{role} put-back {line.designation(signal.id)}"])
