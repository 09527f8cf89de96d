"""Quick drills. Each deals from the bank's generators, so a generator that is reserved is left out."""

from random import Random
from typing import NamedTuple

from signalling.rulebook import whistles
from signalling.text import Text, _
from training.questions.generators.variants import asking, options
from training.questions.types import Json
from training.questions.wording import translated
from training.study.book.entries import whistle_drawn, whistle_spelt


class Drill(NamedTuple):
    title: Text
    generators: tuple[str, ...]


WHISTLES = "whistle-codes"
DRILLS = {
    "aspects": Drill(
        _("Aspects"),
        (
            "colour-light-aspect",
            "signal-with-fittings",
            "reading-the-distants",
            "shunt-signal",
            "lower-quadrant-by-day",
            "lower-quadrant-by-night",
            "upper-quadrant-aspect",
        ),
    ),
    "markers": Drill(
        _("Markers and boards"), ("signal-marker", "lineside-board", "ground-indicator", "lesser-semaphore")
    ),
    "hand-signals": Drill(_("Hand signals"), ("hand-signal-by-day", "hand-signal-by-night", "shunting-hand-signal")),
    "bell-codes": Drill(_("Bell codes"), ("bell-code-heard", "bell-code-to-send")),
    WHISTLES: Drill(_("Whistle codes"), ()),
}


def whistle_questions(count: int, chance: Random) -> list[Json]:
    """Each on a different code, and asked one way round or the other."""
    return [_whistle_question(code, chance) for code in chance.sample(list(whistles.MEANINGS), count)]


def _whistle_question(code: str, chance: Random) -> Json:
    meaning, written = whistles.MEANINGS[code], _written(code)
    if chance.random() < 0.5:
        text = _("An engine whistles: {blasts}. What does it mean?", blasts=written)
        choices = options(meaning, whistles.MEANINGS.values(), chance)
    else:
        text = _("Which whistle code is sounded for “{meaning}”?", meaning=meaning)
        choices = options(written, map(_written, whistles.MEANINGS), chance)
    asked = asking(text, source=whistles.CITATION, why=_("{meaning}: {beats}.", meaning=meaning, beats=written))
    question: Json = translated({"id": f"whistle-{code}", "type": "single", "level": "basic"} | asked | choices)
    return question


def _written(code: str) -> str:
    return f"{whistle_spelt(code)} ({whistle_drawn(code)})"
