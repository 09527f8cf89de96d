"""Bell codes."""

from random import Random

from signalling.rulebook.working import BELL_CODES, BELL_CODES_CITATION
from signalling.text import Text, _, sentences
from training.questions.generators.drawing.diagrams import beats
from training.questions.generators.variants import Variant, asking, generator, options, showing

_MATCHED = 4


def _spelt(code: tuple[int, ...]) -> Text:
    if len(code) > 1:
        return _("{first} beats, a pause, then {second}", first=code[0], second=code[1])
    return _("{count} beats", count=code[0]) if code[0] > 1 else _("1 beat")


def _explained(*codes: tuple[int, ...]) -> Text:
    return sentences(_("{meaning}: {beats}.", meaning=BELL_CODES[code], beats=_spelt(code)) for code in sorted(codes))


def _neighbours(code: tuple[int, ...]) -> list[tuple[int, ...]]:
    """The codes that it is most easily taken for."""
    return [other for other in BELL_CODES if (other[0] >= 6) == (code[0] >= 6)]


@generator("single")
def bell_code_heard(chance: Random) -> Variant:
    code = chance.choice(list(BELL_CODES))
    text = _("Your block bell rings {beats}. What does it mean?", beats=_spelt(code))
    return (
        asking(text, source=BELL_CODES_CITATION, why=_explained(code))
        | options(BELL_CODES[code], (BELL_CODES[other] for other in _neighbours(code)), chance)
        | showing(beats(code), _spelt(code))
    )


@generator("single")
def bell_code_to_send(chance: Random) -> Variant:
    code = chance.choice(list(BELL_CODES))
    text = _("Which bell code do you send for “{meaning}”?", meaning=BELL_CODES[code])
    among = (_spelt(other) for other in _neighbours(code))
    return asking(text, source=BELL_CODES_CITATION, why=_explained(code)) | options(_spelt(code), among, chance)


@generator("match")
def bell_codes_matched(chance: Random) -> Variant:
    spare, *codes = chance.sample(list(BELL_CODES), _MATCHED + 1)
    return asking(_("Match each message to its bell code."), source=BELL_CODES_CITATION, why=_explained(*codes)) | {
        "pairs": [{"prompt": BELL_CODES[code], "answer": _spelt(code)} for code in sorted(codes)],
        "distractors": [_spelt(spare)],
    }
