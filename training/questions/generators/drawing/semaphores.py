"""Semaphore and disc signals. An arm points to the left of its post; its angle is in degrees above the level."""

from collections.abc import Sequence
from typing import NamedTuple

from training.questions.generators.drawing import svg
from training.questions.generators.drawing.svg import BLACK, RED, WHITE, YELLOW

_POST = 160


class Arm(NamedTuple):
    angle: int
    fish_tailed: bool = False
    colour: str = RED


def by_day(arms: Sequence[Arm], *, fixed_lamp: bool = False) -> bytes:
    """The arms from the top down."""
    top = 118 if len(arms) == 1 else 56
    mast = top - (76 if fixed_lamp else 26)
    return svg.outdoors(
        svg.post(_POST, mast, WHITE),
        svg.shape(f"M{_POST - 7} {mast}l7 -18l7 18z", BLACK),
        svg.box(_POST + 5, mast + 6, 20, 22, BLACK, rx=4) if fixed_lamp else "",
        *(svg.placed(_POST, top + 112 * place, *_arm(arm), turned=arm.angle) for place, arm in enumerate(arms)),
    )


def by_night(lights: Sequence[str]) -> bytes:
    lamps = (svg.lamp(132, 80 + 80 * place, 12, colour) for place, colour in enumerate(lights))
    return svg.outdoors(svg.box(106, 44, 8, svg.GROUND - 44, "#1d2738"), *lamps, night=True)


def disc_shunt(angle: int) -> bytes:
    bar = svg.shape("M-56.6 -14H56.6A58 58 0 0 1 56.6 14H-56.6A58 58 0 0 1 -56.6 -14Z", RED)
    face = svg.placed(120, 170, svg.disc(0, 0, 58, WHITE, stroke=BLACK), bar, svg.disc(0, 0, 4, BLACK), turned=angle)
    return svg.outdoors(svg.post(120, 200), face)


def _arm(arm: Arm) -> list[str]:
    notch = 15 if arm.fish_tailed else 0
    return [
        svg.shape("M0 -11L30 -20Q42 0 30 20L0 11Z", BLACK),
        svg.shape(f"M0 -12H-104l{notch} 12l{-notch} 12H0Z", arm.colour, stroke=BLACK, stroke_width=0.8),
        svg.shape(
            f"M-86 -12l{notch} 12l{-notch} 12h14l{notch} -12l{-notch} -12z", BLACK if arm.colour == YELLOW else WHITE
        ),
        svg.disc(0, 0, 5, svg.STEEL, stroke=BLACK),
    ]
