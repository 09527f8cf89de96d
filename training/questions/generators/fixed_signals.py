"""The meaning of a drawn signal."""

from random import Random

from signalling.ids import Aspect
from signalling.rulebook import RuleBook, signs
from signalling.text import Text, _
from training.questions.generators.drawing import colour_lights, semaphores
from training.questions.generators.drawing.semaphores import Arm
from training.questions.generators.drawing.svg import GREEN, RED, YELLOW
from training.questions.generators.variants import Variant, generator, meaning_of, showing

_TELLS = _("What does this signal tell the Loco Pilot?")
_RUNNING = (signs.STOP, signs.CAUTION, signs.ATTENTION, signs.PROCEED)
_LIGHTS = {
    Aspect.RED: _("one red light"),
    Aspect.YELLOW: _("one yellow light"),
    Aspect.DOUBLE_YELLOW: _("two yellow lights"),
    Aspect.GREEN: _("one green light"),
}
_ANGLES = {-45: _("lowered"), 0: _("level"), 45: _("raised halfway"), 90: _("upright")}
_LOWER_QUADRANT = {
    "stop-on": ([Arm(0)], [RED]),
    "stop-off": ([Arm(-45)], [GREEN]),
    "warner-on": ([Arm(0, fish_tailed=True)], [GREEN, RED]),
    "warner-off": ([Arm(-45, fish_tailed=True)], [GREEN, GREEN]),
    "both-on": ([Arm(0), Arm(0, fish_tailed=True)], [RED, RED]),
    "top-off": ([Arm(-45), Arm(0, fish_tailed=True)], [GREEN, RED]),
    "both-off": ([Arm(-45), Arm(-45, fish_tailed=True)], [GREEN, GREEN]),
}
_ONE_ABOVE_ANOTHER = _("{upper}, above {lower}")


@generator("single")
def colour_light_aspect(chance: Random, rules: RuleBook) -> Variant:
    aspect = chance.choice(list(signs.COLOUR_LIGHT))
    if aspect is not Aspect.RED and chance.random() < 0.5:
        drawing = colour_lights.signal(colour_lights.DISTANT, aspect, colour_lights.marker("P"))
    else:
        drawing = colour_lights.signal(colour_lights.FOUR_ASPECT, aspect)
    seen = _("A colour light signal showing {lights}", lights=_LIGHTS[aspect])
    return meaning_of(signs.COLOUR_LIGHT[aspect], _TELLS, _RUNNING, chance) | showing(drawing, seen)


@generator("single")
def signal_with_fittings(chance: Random, rules: RuleBook) -> Variant:
    name = chance.choice(list(signs.FITTINGS))
    fitting, seen = {
        "calling-on": (colour_lights.calling_on(lit=True), _("a small yellow light and a C marker below it")),
        "calling-on-dark": (colour_lights.calling_on(lit=False), _("a small dark lamp and a C marker below it")),
        "shunt": (colour_lights.shunt_below(off=True), _("two white lights on a slant below it")),
        "shunt-dark": (colour_lights.shunt_below(off=False), _("three small dark lamps below it")),
        "route": (colour_lights.route_indicator(lit=True), _("a slanting row of white lights above it")),
        "route-dark": (colour_lights.route_indicator(lit=False), _("a slanting row of dark lamps above it")),
    }[name]
    aspect = Aspect.YELLOW if name.startswith("route") else Aspect.RED
    # Calling-on and shunt signals both say "with caution", so neither is a fair wrong option for the other.
    subsidiary = signs.SHUNT if name.startswith("shunt") else signs.CALL_ON
    among = (signs.STOP, signs.DIVERGE, signs.ATTENTION if name == "route" else signs.CAUTION, subsidiary)
    return meaning_of(signs.FITTINGS[name], _TELLS, among, chance) | showing(
        colour_lights.signal(colour_lights.THREE_ASPECT, aspect, fitting),
        _("A signal showing {lights}, with {fitting}", lights=_LIGHTS[aspect], fitting=seen),
    )


@generator("single")
def lower_quadrant_by_day(chance: Random, rules: RuleBook) -> Variant:
    name = chance.choice(list(signs.LOWER_QUADRANT))
    arms, lights = _LOWER_QUADRANT[name]
    drawing = semaphores.by_day(arms, fixed_lamp=len(lights) > len(arms))
    text = _("What does this two-aspect semaphore signal tell the Loco Pilot?")
    seen = _stacked([_described(arm) for arm in arms])
    return meaning_of(signs.LOWER_QUADRANT[name], text, _RUNNING, chance) | showing(drawing, seen)


@generator("single")
def lower_quadrant_by_night(chance: Random, rules: RuleBook) -> Variant:
    name = chance.choice(list(signs.LOWER_QUADRANT))
    _arms, lights = _LOWER_QUADRANT[name]
    text = _("It is night in two-aspect semaphore territory. What does this signal tell the Loco Pilot?")
    seen = _stacked([_LIGHTS[Aspect.RED if light == RED else Aspect.GREEN] for light in lights])
    return meaning_of(signs.LOWER_QUADRANT[name], text, _RUNNING, chance) | showing(semaphores.by_night(lights), seen)


@generator("single")
def upper_quadrant_aspect(chance: Random, rules: RuleBook) -> Variant:
    (distant, angle), sign = chance.choice(list(signs.UPPER_QUADRANT.items()))
    arm = Arm(angle, fish_tailed=distant, colour=YELLOW if distant else RED, upper=True)
    text = _("What does this upper-quadrant semaphore signal tell the Loco Pilot?")
    return meaning_of(sign, text, _RUNNING, chance) | showing(semaphores.by_day([arm]), _described(arm))


@generator("single")
def shunt_signal(chance: Random, rules: RuleBook) -> Variant:
    (kind, off), sign = chance.choice(list(signs.SHUNT_SIGNALS.items()))
    slant = _("on a slant") if off else _("level")
    if kind == "disc":
        drawing = semaphores.disc_shunt(chance.choice((-45, 45)) * off)
        seen = _("A white disc with a red bar, {slant}", slant=slant)
    else:
        drawing, seen = colour_lights.ground_shunt(off=off), _("Two white lights, {slant}", slant=slant)
    among = (signs.STOP, signs.SHUNT, signs.ATTENTION, signs.DIVERGE)
    return meaning_of(sign, _TELLS, among, chance) | showing(drawing, seen)


def _described(arm: Arm) -> Text:
    return _(
        "a {colour} {shape} arm, {angle}",
        colour=_("red") if arm.colour == RED else _("yellow"),
        shape=_("fish-tailed") if arm.fish_tailed else _("square-ended"),
        angle=_ANGLES[arm.angle],
    )


def _stacked(parts: list[Text]) -> Text:
    return _ONE_ABOVE_ANOTHER.fill(upper=parts[0], lower=parts[1]) if len(parts) > 1 else parts[0]
