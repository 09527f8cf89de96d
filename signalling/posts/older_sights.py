"""Semaphores, indicators, markers and halts, as they are made out from the cab."""

from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from signalling import words
from signalling.field import survey
from signalling.field.train import Train
from signalling.ids import Direction, EdgeId
from signalling.plan.graph import Halt, Signal
from signalling.plan.line import Line
from signalling.plan.schema import SignalForm
from signalling.posts import lineside, signal_posts
from signalling.posts.signal_posts import BY_THE_LINE
from signalling.text import Text, _, in_language
from signalling.world import World

Looks = dict[str, Any]
Seen = tuple[str, float, float, Looks, Text | None]
"""The fields of a ``Sight``."""

_PLATFORM_LEVELS = 2


def post(world: World, top: Signal, *, near: bool) -> tuple[Looks, Text]:
    """At night an arm is made out only in the headlight."""
    mast, lit = signal_posts.as_it_stands(world, top), signal_posts.lamps_are_lit(world)
    parts = []
    for signal in signal_posts.on_post(world.line, top):
        if signal.under and signal.subsidiary and not world.state.lamps[signal.id].aspect.proceeds:
            continue
        reads = [signal_posts.light(world, signal)] * (not signal.semaphore or lit)
        reads += [signal_posts.position(world, signal)] * (signal.semaphore and (near or not lit))
        if mast.dolls[0].fixed_green and signal is top:
            reads[0] = _("green above {light}", light=reads[0])
        if signal.form is SignalForm.BANNER and len(reads) > 1:
            del reads[0]
        # The shape of an arm tells its kind, but a bare light does not.
        unnamed = _("Signal") if signal is top else _("Below it")
        name = words.SIGNAL_KINDS[signal.kind] if near or not lit else unnamed
        parts.append(_("{signal}: {shows}", signal=name, shows=words.listed(reads)))
    looks = {
        "kind": "post",
        "figure": signal_posts.drawn(mast, BY_THE_LINE),
        "plate": signal_posts.plate(world.line, top),
    }
    return looks, parts[0] if len(parts) == 1 else _(
        "{first}. {second}", first=parts[0], second=words.listed(parts[1:])
    )


def besides_signals(world: World, train: Train, own: set[EdgeId]) -> Iterator[Seen]:
    direction, head_m = train.direction, survey.head_m(world, train)
    for each in lineside.fittings(world.line, BY_THE_LINE):
        reach_m = each.at_m * direction.sign
        if each.facing in (None, direction) and reach_m >= head_m:
            figure, caption = each.figure, each.title
            if each.indicator:
                shown = lineside.showing(world, each.indicator)
                figure, caption = shown["figure"], _("{signal}: {shows}", signal=caption, shows=shown["reads"])
            looks = {"kind": "figure", "figure": figure}
            yield each.id, reach_m, each.level, looks, caption if each.edge.id in own else None
    for signal in _backs(world.line, direction):
        if 0 <= -signal.reach_m - head_m <= survey.sight_m(world):
            figure = signal_posts.drawn(signal_posts.as_it_stands(world, signal), BY_THE_LINE, from_behind=True)
            level = world.graph.edges[signal.in_rear].levels[0]
            yield signal.id, -signal.reach_m, level, {"kind": "figure", "figure": figure, "behind": True}, None


@lru_cache(maxsize=64)
def _backs(line: Line, direction: Direction) -> list[Signal]:
    signals = line.graph.signals.values()
    return [each for each in signals if each.direction is not direction and each.semaphore and not each.under]


def at_halt(halt: Halt, reach_m: int, level: float, sign: int) -> Iterator[Seen]:
    name, middle_m = in_language(halt.name), sum(halt.platform_m) / 2 * sign
    yield halt.id, middle_m, level - sign * _PLATFORM_LEVELS, {"kind": "station", "name": name}, None
    looks = {"kind": "stop-board", "text": _("ENGINE STOP")}
    yield f"{halt.id} board", reach_m, level, looks, _("The engine stop board at {halt}", halt=name)
