"""Semaphore and disc signals, from the geometry that the panel and the cab also use."""

from collections.abc import Sequence
from typing import NamedTuple

from signalling.posts.drawing import masts
from signalling.posts.drawing.figure import Figure, Fill
from signalling.posts.drawing.heads import Face, Head
from signalling.posts.drawing.masts import Doll, Mast
from training.questions.generators.drawing import svg
from training.questions.generators.drawing.svg import RED, YELLOW

_POST = 150


class Arm(NamedTuple):
    angle: int
    """In degrees above the level."""
    fish_tailed: bool = False
    colour: str = RED
    upper: bool = False


def by_day(arms: Sequence[Arm], *, fixed_lamp: bool = False) -> bytes:
    """The arms from the top down."""
    heads = tuple(Head(_face(arm), arm.angle, upper=arm.upper) for arm in arms)
    tall = fixed_lamp or len(arms) > 1
    figure = masts.draw(Mast((Doll(heads, fixed_green=False if fixed_lamp else None),)), lowest=130 if tall else 220)
    return svg.outdoors(painted(figure, _POST, 0.8))


def by_night(lights: Sequence[str]) -> bytes:
    """The arms cannot be seen."""
    figure = masts.draw(Mast((Doll(tuple(Head(Face.STOP, lights=(each,)) for each in lights)),)), lowest=150)
    post = svg.box(106, 30, 8, svg.GROUND - 30, "#1d2738")
    return svg.outdoors(post, painted(Figure(lights=figure.lights), 110, 0.8), night=True)


def whole_post(mast: Mast) -> bytes:
    return svg.outdoors(painted(masts.draw(mast, lowest=110 if mast.co_acting else 190), _POST, 0.75))


def disc_shunt(angle: int) -> bytes:
    return svg.outdoors(painted(masts.draw(Mast((Doll((Head(Face.DISC, angle),)),)), lowest=0), 120, 1.6))


def painted(figure: Figure, x: float, scale: float) -> str:
    """Standing on the ground at ``x``."""
    parts = [
        *map(_filled, (*figure.fills, *figure.glows)),
        *(svg.label(each.x, each.y, each.text, each.size, each.colour) for each in figure.letters),
        *(svg.lamp(*light) for light in figure.lights),
    ]
    return svg.element("g", *parts, transform=f"translate({x} {svg.GROUND}) scale({scale})")


def _filled(fill: Fill) -> str:
    return svg.placed(
        fill.x, fill.y, svg.shape(fill.path, fill.colour, stroke=svg.BLACK, stroke_width=0.8), turned=fill.turned
    )


def _face(arm: Arm) -> Face:
    return Face.DISTANT if arm.colour == YELLOW else Face.WARNER if arm.fish_tailed else Face.STOP
