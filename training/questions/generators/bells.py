"""Bell codes."""

from random import Random

from signalling import words
from signalling.rulebook import RuleBook
from signalling.text import Text, _, sentences
from training.questions.generators.drawing.diagrams import beats
from training.questions.generators.variants import Variant, asking, generator, options, showing

_SOURCE = "GR 14.05"
_MATCHED = 4
# By groups of beats, with a pause between them.
_CODES = {tuple(map(int, code.split("-"))): meaning for code, meaning in words.BELL_CODES.items()}


def _spelt(code: tuple[int, ...]) -> Text:
    if len(code) > 1:
        return _("{first} beats, a pause, then {second}", first=code[0], second=code[1])
    return _("{count} beats", count=code[0]) if code[0] > 1 else _("1 beat")


def _explained(*codes: tuple[int, ...]) -> Text:
    return sentences(_("{meaning}: {beats}.", meaning=_CODES[code], beats=_spelt(code)) for code in sorted(codes))


def _neighbours(code: tuple[int, ...]) -> list[tuple[int, ...]]:
    """The codes that it is most easily taken for."""
    return [other for other in _CODES if (other[0] >= 6) == (code[0] >= 6)]


@generator("single")
def bell_code_heard(chance: Random, rules: RuleBook) -> Variant:
    code = chance.choice(list(_CODES))
    text = _("Your block bell rings {beats}. What does it mean?", beats=_spelt(code))
    return (
        asking(text, source=_SOURCE, why=_explained(code))
        | options(_CODES[code], (_CODES[other] for other in _neighbours(code)), chance)
        | showing(beats(code), _spelt(code))
    )


@generator("single")
def bell_code_to_send(chance: Random, rules: RuleBook) -> Variant:
    code = chance.choice(list(_CODES))
    text = _("Which bell code do you send for “{meaning}”?", meaning=_CODES[code])
    among = (_spelt(other) for other in _neighbours(code))
    return asking(text, source=_SOURCE, why=_explained(code)) | options(_spelt(code), among, chance)


@generator("match")
def bell_codes_matched(chance: Random, rules: RuleBook) -> Variant:
    spare, *codes = chance.sample(list(_CODES), _MATCHED + 1)
    return asking(_("Match each message to its bell code."), source=_SOURCE, why=_explained(*codes)) | {
        "pairs": [{"prompt": _CODES[code], "answer": _spelt(code)} for code in sorted(codes)],
        "distractors": [_spelt(spare)],
    }
