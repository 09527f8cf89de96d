"""Colour light signals, with what is fitted above and below them."""

from collections.abc import Sequence

from signalling.ids import Aspect
from training.questions.generators.drawing import svg
from training.questions.generators.drawing.svg import BLACK, GREEN, RED, WHITE, YELLOW

# From the bottom up.
THREE_ASPECT = (RED, YELLOW, GREEN)
FOUR_ASPECT = (RED, YELLOW, GREEN, YELLOW)
DISTANT = (YELLOW, GREEN, YELLOW)

_POST = 130
_PITCH = 32
_LIT = {Aspect.RED: RED, Aspect.YELLOW: YELLOW, Aspect.DOUBLE_YELLOW: YELLOW, Aspect.GREEN: GREEN}


def signal(lamps: Sequence[str], aspect: Aspect, *fittings: str) -> bytes:
    lit = [place for place, colour in enumerate(lamps) if colour == _LIT.get(aspect)]
    lit = lit if aspect is Aspect.DOUBLE_YELLOW else lit[:1]
    height = len(lamps) * _PITCH + 12
    return svg.outdoors(
        svg.post(_POST, 170),
        *fittings,
        svg.box(_POST - 23, 182 - height, 46, height, BLACK, rx=20),
        *(svg.lamp(_POST, 160 - at * _PITCH, 11, colour if at in lit else None) for at, colour in enumerate(lamps)),
    )


def route_indicator(*, lit: bool) -> str:
    """A junction type for a route to the left, above a three-aspect unit."""
    lamps = (svg.lamp(-15 * place, 0, 4.5, WHITE if lit else None) for place in range(5))
    arm = svg.placed(_POST, 64, svg.box(-71, -10, 82, 20, BLACK, rx=10), *lamps, turned=45)
    return svg.box(_POST - 5, 64, 10, 14, BLACK) + arm


def calling_on(*, lit: bool) -> str:
    return (
        svg.box(_POST - 14, 192, 28, 28, BLACK, rx=9) + svg.lamp(_POST, 206, 6, YELLOW if lit else None) + marker("C")
    )


def marker(name: str) -> str:
    """A name such as "lit A" is a white letter on black."""
    letters = name.removeprefix("lit ")
    return svg.placed(_POST, 244, *_marker_face(letters, illuminated=letters != name))


def marker_close_up(name: str) -> bytes:
    letters = name.removeprefix("lit ")
    face = svg.element("g", *_marker_face(letters, illuminated=letters != name), transform="scale(3.4)")
    return svg.outdoors(svg.box(106, 0, 28, svg.GROUND, svg.STEEL, stroke="#59616a"), svg.placed(120, 140, face))


def _marker_face(letters: str, *, illuminated: bool) -> list[str]:
    if illuminated:
        return [svg.box(-18, -18, 36, 36, BLACK, rx=6), svg.label(0, 0, letters, 24, WHITE)]
    plate = svg.disc(0, 0, 18, YELLOW if letters == "G" else WHITE, stroke=BLACK, stroke_width=0.7)
    return [plate, svg.label(0, 0, letters, 22)]


def shunt_below(*, off: bool) -> str:
    return svg.placed(_POST, 226, *_position_lights(level=False, inclined=off))


def ground_shunt(*, off: bool) -> bytes:
    unit = svg.element("g", *_position_lights(level=not off, inclined=off), transform="scale(2.2)")
    return svg.outdoors(svg.post(120, 200), svg.placed(120, 170, unit))


def _position_lights(*, level: bool, inclined: bool) -> list[str]:
    lamps = ((15, 12, level or inclined), (-17, 12, level), (-8, -11, inclined))
    return [
        svg.shape("M27 23H-28V6Q-28 -22 -4 -23L27 5Z", BLACK),
        *(svg.lamp(x, y, 5.5, WHITE if lit else None) for x, y, lit in lamps),
    ]
