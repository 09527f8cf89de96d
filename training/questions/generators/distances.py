"""Where things go along the line: overlaps, signals and detonators."""

from decimal import Decimal
from random import Random
from typing import NamedTuple

from signalling.rulebook import Figure, RuleBook, figures, planning, working
from signalling.text import Text, _, sentences
from training.questions.generators.variants import Variant, asking, generator, number, options


class Spot(NamedTuple):
    """A chainage, and the way that trains run past it."""

    at_m: int
    sign: int

    @classmethod
    def anywhere(cls, chance: Random) -> "Spot":
        return cls(chance.randrange(20_000, 400_000, 10), chance.choice((1, -1)))

    def km(self, ahead_m: int = 0) -> Decimal:
        return Decimal(self.at_m + self.sign * ahead_m).scaleb(-3)

    def setting(self, text: Text) -> Text:
        way = _("rising") if self.sign > 0 else _("falling")
        return sentences([_("Trains run towards {way} kilometres.", way=way), text.fill(km=str(self.km()))])


_SYSTEMS = (
    (_("multiple-aspect colour light"), figures.SIGNAL_OVERLAP_M, figures.BLOCK_OVERLAP_M),
    (_("multiple-aspect upper-quadrant"), figures.SIGNAL_OVERLAP_M, figures.BLOCK_OVERLAP_M),
    (_("modified lower-quadrant"), figures.SIGNAL_OVERLAP_M, figures.BLOCK_OVERLAP_M),
    (_("two-aspect lower-quadrant"), working.TWO_ASPECT_SIGNAL_OVERLAP_M, working.TWO_ASPECT_BLOCK_OVERLAP_M),
    (_("two-aspect colour light"), working.TWO_ASPECT_SIGNAL_OVERLAP_M, working.TWO_ASPECT_BLOCK_OVERLAP_M),
)
_IN_REAR = (
    (
        planning.DISTANT_M,
        _("A Home with one Distant is at km {km}. At what kilometre is the nearest place for that Distant?"),
    ),
    (
        planning.OUTER_DISTANT_M,
        _("A Home with two Distants is at km {km}. At what kilometre is the nearest place for the outer?"),
    ),
    (
        planning.GOODS_WARNING_BOARD_M,
        _("A first stop signal is at km {km}, on the level. At what kilometre is its goods warning board?"),
    ),
    (
        planning.GATE_SIGNAL_M,
        _("A gate is at km {km}. At what kilometre is the nearest place for its multiple-aspect gate signal?"),
    ),
)


def _chainage(text: Text, distance: Figure, chance: Random, rules: RuleBook, *, in_rear: bool = False) -> Variant:
    spot = Spot.anywhere(chance)
    km = spot.km(-rules[distance] if in_rear else rules[distance])
    if in_rear:
        why = _("The distance is {metres} m, measured back against the traffic, which gives km {km}.")
    else:
        why = _("The distance is {metres} m, measured on with the traffic, which gives km {km}.")
    why = why.fill(metres=rules[distance], km=str(km))
    return asking(spot.setting(text), source=distance.citation, why=why) | number(km, "km")


@generator("numeric")
def signal_overlap(chance: Random, rules: RuleBook) -> Variant:
    system, overlap, _block = chance.choice(_SYSTEMS)
    text = _(
        "A double-line station has {system} signals, and its main line Starter is at km {km}. Up to what kilometre "
        "must the line be clear before the Home is taken OFF for a train that has not been stopped outside?"
    )
    return _chainage(text.fill(system=system), overlap, chance, rules)


@generator("numeric")
def block_overlap(chance: Random, rules: RuleBook) -> Variant:
    system, _signal, overlap = chance.choice(_SYSTEMS)
    text = _(
        "A class B station has {system} signals, and its first stop signal is at km {km}. At what kilometre does the "
        "shortest block overlap that the rules allow come to an end?"
    )
    return _chainage(text.fill(system=system), overlap, chance, rules)


@generator("numeric")
def place_in_rear(chance: Random, rules: RuleBook) -> Variant:
    distance, text = chance.choice(_IN_REAR)
    return _chainage(text, distance, chance, rules, in_rear=True)


@generator("numeric")
def fog_signal_post(chance: Random, rules: RuleBook) -> Variant:
    text = _(
        "A first stop signal is at km {km}. At what kilometre is the post where the fog signalman lays detonators?"
    )
    return _chainage(text, working.FOG_POST_M, chance, rules, in_rear=True)


def _protecting(where: Text, protection: working.Protection, chance: Random, rules: RuleBook) -> Variant:
    spot, spacing_m = Spot.anywhere(chance), rules[working.DETONATOR_SPACING_M]
    single_m, group_m = rules[protection.single_m], rules[protection.group_m]
    text = _(
        "{where}, a disabled train has its last vehicle at km {km} and has to be protected in rear. One detonator goes "
        "at [[1]]. Then [[2]] more go {spacing} m apart, from [[3]]."
    ).fill(where=where, spacing=spacing_m)
    why = _("One goes {single} m behind the train, and {count} more go {spacing} m apart from {group} m behind it.")
    why = why.fill(single=single_m, count=protection.group, spacing=spacing_m, group=group_m)
    gaps = [
        {"type": "numeric", **number(spot.km(-single_m), "km")},
        {"type": "single", **options(str(protection.group), ("2", "3", "4"))},
        # The rules give the group's place only roughly, so it may be measured to any of its detonators.
        {"type": "numeric", **number(spot.km(-group_m), "km", Decimal(spacing_m * (protection.group - 1)).scaleb(-3))},
    ]
    return asking(spot.setting(text), source=protection.single_m.citation, why=why) | {"gaps": gaps}


@generator("cloze")
def detonator_positions(chance: Random, rules: RuleBook) -> Variant:
    if chance.random() < 2 / 3:
        return _protecting(_("On broad gauge with absolute block"), working.BROAD_GAUGE_PROTECTION, chance, rules)
    return _protecting(_("On metre gauge with absolute block"), working.METRE_GAUGE_PROTECTION, chance, rules)


@generator("true-false")
def signal_visibility(chance: Random, rules: RuleBook) -> Variant:
    name, least = chance.choice(
        (
            (_("Distant"), planning.DISTANT_VISIBILITY_M),
            (_("Inner Distant"), planning.INNER_DISTANT_VISIBILITY_M),
            (_("Home"), planning.STOP_SIGNAL_VISIBILITY_M),
            (_("Starter"), planning.STOP_SIGNAL_VISIBILITY_M),
        )
    )
    seen_m = rules[least] + chance.choice((1, -1)) * chance.randrange(10, 100, 10)
    text = _(
        "A multiple-aspect colour light {signal} that is in view for the last {seen} m has the visibility it needs."
    )
    why = _("It must be in continuous view for at least {least} m.", least=rules[least])
    return asking(text.fill(signal=name, seen=seen_m), source=least.citation, why=why) | {
        "answer": seen_m > rules[least]
    }
