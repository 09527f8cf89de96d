"""Braking, with distances got by stopping a train in the simulator."""

from functools import cache
from itertools import pairwise, product
from random import Random
from typing import NamedTuple

from signalling.field.braking_trial import braking_distance_m
from signalling.field.stock import RDSO_ROWS
from signalling.rulebook import RuleBook, planning
from signalling.text import Text, _, sentences
from training.questions.generators.variants import Variant, asking, generator, number, options

_SOURCE = "IRISET S-1 9.1"
# Speeds and gradients that RDSO's table covers for every one of its trains.
_SPEEDS_KMH = (75, 85, 95)
_FALLS = (250, 200, 150, 100)


class Stop(NamedTuple):
    row: int
    speed_kmh: int
    one_in: int

    @property
    def words(self) -> Text:
        text = _("{train}, at {speed} km/h down 1 in {one_in}")
        return text.fill(train=RDSO_ROWS[self.row].description, speed=self.speed_kmh, one_in=self.one_in)


@cache
def _metres(stop: Stop) -> int:
    """To the nearest ten."""
    metres = braking_distance_m(RDSO_ROWS[stop.row], stop.speed_kmh, 1 / stop.one_in)
    assert metres is not None
    return int(round(metres, -1))


def _any_stop(chance: Random) -> Stop:
    return Stop(chance.choice(list(RDSO_ROWS)), chance.choice(_SPEEDS_KMH), chance.choice(_FALLS))


@generator("order")
def braking_order(chance: Random, rules: RuleBook) -> Variant:
    """No stop is slower or less steep than the one before, so reason alone can order them."""
    row = chance.choice(list(RDSO_ROWS))
    chains = [
        [Stop(row, *case) for case in zip(speeds, falls, strict=True)]
        for speeds in ((75, 75, 85, 95), (75, 85, 85, 95), (75, 85, 95, 95), (75, 75, 95, 95))
        for falls in product((250, 150, 100), repeat=4)
        if sorted(falls, reverse=True) == list(falls)
    ]
    stops = chance.choice([chain for chain in chains if all(_metres(a) < _metres(b) for a, b in pairwise(chain))])
    why = sentences(
        [
            _("Braking distance grows with speed and with the fall, and 1 in 100 is steeper than 1 in 250."),
            _("The simulator stops this train in {metres} m.", metres=", ".join(str(_metres(each)) for each in stops)),
        ]
    )
    text = _("Put these in order of emergency braking distance, shortest first.")
    return asking(text, source=_SOURCE, why=why) | {"items": [each.words for each in stops]}


@generator("numeric")
def distance_to_stop(chance: Random, rules: RuleBook) -> Variant:
    stop, reaction_s = _any_stop(chance), chance.randint(3, 8)
    reaction_m = round(stop.speed_kmh * reaction_s / 3.6)
    text = _(
        "{stop}, has an emergency braking distance of {metres} m. Its Loco Pilot takes {seconds} seconds to react. "
        "How far does the train run from the moment that a danger comes into view?"
    ).fill(stop=stop.words, metres=_metres(stop), seconds=reaction_s)
    why = _("In {seconds} seconds at {speed} km/h the train covers {reaction} m, and then it needs {metres} m to stop.")
    why = why.fill(seconds=reaction_s, speed=stop.speed_kmh, reaction=reaction_m, metres=_metres(stop))
    return asking(text, source="IRISET S-1 10.2", why=why) | number(_metres(stop) + reaction_m, "m", tolerance=5)


@generator("single")
def distants_for_braking(chance: Random, rules: RuleBook) -> Variant:
    limit = planning.SECOND_DISTANT_BRAKING_M
    stops = [Stop(*case) for case in product(RDSO_ROWS, _SPEEDS_KMH, _FALLS)]
    needs_two = chance.random() < 0.5
    stop = chance.choice([s for s in stops if _metres(s) != rules[limit] and (_metres(s) > rules[limit]) == needs_two])
    text = _(
        "The longest emergency braking distance on a section is {metres} m ({stop}). "
        "What is the least that must stand in rear of each colour light Home?"
    ).fill(metres=_metres(stop), stop=stop.words)
    near_m, far_m = rules[planning.DISTANT_M], rules[planning.OUTER_DISTANT_M]
    one, two = _("One Distant, at {near} m"), _("Two Distants, at {near} m and {far} m")
    board_m = rules[planning.GOODS_WARNING_BOARD_M]
    among = [
        one.fill(near=near_m),
        one.fill(near=far_m),
        two.fill(near=near_m, far=board_m),
        two.fill(near=near_m, far=far_m),
    ]
    why = _(
        "A Distant stands at least {near} m from the Home. A braking distance of more than {limit} m calls for a "
        "second one, at least {far} m from the Home."
    ).fill(near=near_m, far=far_m, limit=rules[limit])
    return asking(text, source=limit.citation, why=why) | options(among[3 if needs_two else 0], among)
