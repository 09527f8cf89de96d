"""The meaning of a drawn hand signal."""

from collections.abc import Sequence
from random import Random
from typing import NamedTuple

from signalling.rulebook import RuleBook
from signalling.rulebook.signs import HAND_SIGNALS
from signalling.text import Text, _
from training.questions.generators.drawing.people import Pose, hand_signal
from training.questions.generators.drawing.svg import GREEN, RED, WHITE
from training.questions.generators.variants import Variant, generator, meaning_of, showing


class Gesture(NamedTuple):
    pose: Pose
    held: tuple[str, ...]
    night: bool
    seen: Text


_UP_AND_DOWN = (
    Gesture("up-and-down", (GREEN,), False, _("a green flag moved up and down")),
    Gesture("up-and-down", (), False, _("one arm moved up and down")),
    Gesture("up-and-down", (GREEN,), True, _("a green light moved up and down")),
)
_GESTURES = {
    "stop": (
        Gesture("steady", (RED,), False, _("a red flag held out")),
        Gesture("overhead", (), False, _("both arms held still above the head")),
        Gesture("steady", (RED,), True, _("a red light held steady")),
        Gesture("across", (WHITE,), True, _("a white light waved hard across the body")),
    ),
    "proceed": (
        Gesture("steady", (GREEN,), False, _("a green flag held steady")),
        Gesture("steady", (), False, _("one arm held out steady")),
        Gesture("steady", (GREEN,), True, _("a green light held steady")),
    ),
    "caution": _UP_AND_DOWN,
    "away": _UP_AND_DOWN,
    "towards": (
        Gesture("across", (GREEN,), False, _("a green flag moved from side to side across the body")),
        Gesture("across", (), False, _("one arm moved from side to side across the body")),
        Gesture("across", (GREEN,), True, _("a green light moved from side to side across the body")),
    ),
    "couple": (
        Gesture("overhead", (GREEN, RED), False, _("a green flag and a red flag held above the head")),
        Gesture("overhead", (GREEN,), True, _("a green light held above the head and twisted")),
    ),
}
# "Caution" and "away" are one gesture, so they never appear in the same question.
_TO_A_TRAIN = ("stop", "proceed", "caution")
_IN_SHUNTING = ("stop", "away", "towards", "couple")
_ON_THE_LINE = _("A running train is given this hand signal: {seen}. What does it mean?")


@generator("single")
def hand_signal_by_day(chance: Random, rules: RuleBook) -> Variant:
    return _asked(_ON_THE_LINE, _TO_A_TRAIN, chance, night=False)


@generator("single")
def hand_signal_by_night(chance: Random, rules: RuleBook) -> Variant:
    return _asked(_ON_THE_LINE, _TO_A_TRAIN, chance, night=True)


@generator("single")
def shunting_hand_signal(chance: Random, rules: RuleBook) -> Variant:
    text = _("During shunting the Loco Pilot is given this hand signal: {seen}. What does it mean?")
    return _asked(text, _IN_SHUNTING, chance, night=chance.random() < 0.5)


def _asked(text: Text, names: Sequence[str], chance: Random, *, night: bool) -> Variant:
    name = chance.choice(names)
    gesture = chance.choice([each for each in _GESTURES[name] if each.night == night])
    among = (HAND_SIGNALS[each].meaning for each in (*names, "towards"))
    drawing = hand_signal(gesture.pose, *gesture.held, night=night)
    return meaning_of(HAND_SIGNALS[name], text.fill(seen=gesture.seen), among, chance) | showing(drawing, gesture.seen)
