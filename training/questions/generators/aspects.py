"""What a run of signals shows. Each key is read from the simulator's lamps."""

from functools import lru_cache
from random import Random
from typing import NamedTuple

from signalling.ids import Aspect
from signalling.lines import bundled_line
from signalling.rulebook import RuleBook, equipment
from signalling.simulation import Simulation
from signalling.text import Text, _
from signalling.words import ASPECTS
from training.questions.generators.variants import Variant, asking, generator, options

_LIT = (Aspect.RED, Aspect.YELLOW, Aspect.DOUBLE_YELLOW, Aspect.GREEN)
_SETTLING_MS = 30_000


@lru_cache(maxsize=256)
def aspects_after(line: str, rules: RuleBook, steps: tuple[str, ...], signals: tuple[str, ...]) -> tuple[Aspect, ...]:
    """The equipment settles after each step, which is one command or several on lines of their own."""
    simulation = Simulation.start(bundled_line(line, rules))
    for step in steps:
        for command in step.splitlines():
            simulation.command(command)
        simulation.run_until(simulation.now_ms + _SETTLING_MS)
    return tuple(Aspect(simulation.command(f"show {signal}")["aspect"]) for signal in signals)


def aspect_gaps(aspects: tuple[Aspect, ...]) -> Variant:
    return {
        "gaps": [{"type": "single", **options(ASPECTS[aspect], (ASPECTS[each] for each in _LIT))} for aspect in aspects]
    }


class Move(NamedTuple):
    words: Text
    commands: tuple[str, ...]


_AWAY = ("line-clear BC.up.block", "B.sm route B.up.advanced-starter")
_MOVES = (
    Move(_("stop at the Home"), ()),
    Move(_("stop at the main line Starter"), ("B.sm route B.up.home main",)),
    Move(_("run through on the main line"), (*_AWAY, "B.sm route B.up.main-starter", "B.sm route B.up.home main")),
    Move(_("stop on the loop"), ("B.sm route B.up.home loop",)),
    Move(_("run through by the loop"), (*_AWAY, "B.sm route B.up.loop-starter", "B.sm route B.up.home loop")),
)
_APPROACH = ("B.up.distant", "B.up.inner-distant", "B.up.home")
_DOUBLE_DISTANT_REASON = _(
    "The Distant is green when the Home is OFF for the main line, and otherwise double yellow. The Inner Distant is "
    "yellow for a Home at ON, green for a run through on the main line, and otherwise double yellow."
)


@generator("cloze")
def double_distant_aspects(chance: Random, rules: RuleBook) -> Variant:
    move = chance.choice(_MOVES)
    text = _(
        "In double distant territory, a train is signalled to {move}. "
        "The Distant shows [[1]], the Inner Distant [[2]] and the Home [[3]].",
        move=move.words,
    )
    source = equipment.DISTANT_ASPECTS.citation
    aspects = aspects_after("double-distant", rules, move.commands, _APPROACH)
    return asking(text, source=source, why=_DOUBLE_DISTANT_REASON) | aspect_gaps(aspects)


@generator("cloze")
def single_distant_aspects(chance: Random, rules: RuleBook) -> Variant:
    move = chance.choice(_MOVES)
    text = _(
        "At a colour light station with one Distant, a train is signalled to {move}. "
        "The Distant shows [[1]] and the Home [[2]].",
        move=move.words,
    )
    why = _(
        "A lone Distant is yellow for a Home at ON, green for a run through on the main line, and otherwise double "
        "yellow. Older books give green for a stop on the main line."
    )
    aspects = aspects_after("single-distant", rules, move.commands, ("B.up.distant", "B.up.home"))
    return asking(text, source=equipment.DISTANT_ASPECTS.citation, why=why) | aspect_gaps(aspects)


@generator("single")
def reading_the_distants(chance: Random, rules: RuleBook) -> Variant:
    # The two moves by the loop look alike until the Starter.
    moves = _MOVES[:4]
    move = chance.choice(moves)
    distant, inner, _home = aspects_after("double-distant", rules, move.commands, _APPROACH)
    text = _(
        "A Loco Pilot passes the Distant at {distant} and the Inner Distant at {inner}. No signal changes meanwhile. "
        "He should expect to:"
    ).fill(distant=ASPECTS[distant], inner=ASPECTS[inner])
    source = equipment.DISTANT_ASPECTS.citation
    return asking(text, source=source, why=_DOUBLE_DISTANT_REASON) | options(
        move.words, (m.words for m in moves), chance
    )
