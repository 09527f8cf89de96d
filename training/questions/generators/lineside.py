"""The meaning of a drawn marker, board or indicator."""

from random import Random

from signalling.rulebook import RuleBook, signs
from signalling.text import _
from training.questions.generators.drawing import boards, colour_lights
from training.questions.generators.variants import Variant, generator, meaning_of, showing

_SEEN = {
    "passenger-warning": _("A tall black board with yellow diagonal stripes"),
    "goods-warning": _("A tall black board with a yellow disc between two yellow bands"),
    "siding": _("A yellow disc with a black S"),
    "shunting-limit": _("A yellow board with a black cross and the words Shunting Limit"),
    "block-limit": _("A yellow board with a black cross and the words Block Limit"),
    "white-target": _("A plain white disc near the ground"),
    "red-target": _("A plain red disc near the ground"),
    "yellow-cross": _("A black disc with a yellow cross"),
}


@generator("single")
def signal_marker(chance: Random, rules: RuleBook) -> Variant:
    name, sign = chance.choice(list(signs.MARKERS.items()))
    if name.startswith("lit "):
        seen = _("An illuminated white {letters} on black", letters=name.removeprefix("lit "))
    else:
        seen = _("A painted disc with a black {letters}", letters=name)
    text = _("What kind of colour light signal carries this marker?")
    among = (each.meaning for each in signs.MARKERS.values())
    return meaning_of(sign, text, among, chance) | showing(colour_lights.marker_close_up(name), seen)


@generator("single")
def lineside_board(chance: Random, rules: RuleBook) -> Variant:
    name, sign = chance.choice(list(signs.BOARDS.items()))
    among = (each.meaning for each in signs.BOARDS.values())
    return meaning_of(sign, _("What does this board mean?"), among, chance) | showing(boards.board(name), _SEEN[name])


@generator("single")
def ground_indicator(chance: Random, rules: RuleBook) -> Variant:
    name, sign = chance.choice(list(signs.INDICATORS.items()))
    among = (*(each.meaning for each in signs.INDICATORS.values()), *signs.EDGE_OF_INDICATOR)
    text = _("What does this indicator in a yard show by day?")
    return meaning_of(sign, text, among, chance) | showing(boards.board(name), _SEEN[name])
