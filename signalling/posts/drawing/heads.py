"""One arm, disc or colour-light unit (IRISET S-1 chapters 4 and 7)."""

from dataclasses import dataclass
from enum import StrEnum
from math import cos, radians, sin

from signalling.posts.drawing.figure import (
    BLACK,
    GREEN,
    RED,
    STEEL,
    UNLIT,
    WHITE,
    YELLOW,
    Box,
    Figure,
    Fill,
    Light,
    circle,
    cross,
    rectangle,
)

LAMP_X = 30
_ROUNDEL_PITCH = 45
_BACK_LIGHT_DEGREES = 5
"""S-1 7.17: the back light is screened once the arm is farther than this from ON."""
_GLASS = {RED: "#8c1a14", YELLOW: "#a07c0c", GREEN: "#12784c"}


class Face(StrEnum):
    STOP = "stop"
    WARNER = "warner"
    DISTANT = "distant"
    REPEATER = "repeater"
    CALLING_ON = "calling-on"
    SHUNT_ARM = "shunt-arm"
    DISC = "disc"
    BANNER = "banner"
    COLOUR_LIGHT = "colour-light"
    SMALL_LIGHT = "small-light"
    POSITION_LIGHT = "position-light"


# The colours of the arm and of its bar, its length, and whether it is fish-tailed.
_ARMS = {
    Face.STOP: (RED, WHITE, 112, False),
    Face.WARNER: (RED, WHITE, 112, True),
    Face.DISTANT: (YELLOW, BLACK, 112, True),
    Face.REPEATER: (YELLOW, BLACK, 112, False),
    Face.CALLING_ON: (WHITE, RED, 66, False),
    Face.SHUNT_ARM: (RED, WHITE, 66, False),
}


@dataclass(frozen=True, slots=True)
class Head:
    face: Face
    angle: float = 0
    """In degrees above the level."""
    lights: tuple[str, ...] = ()
    """Those that it shows, from the top down."""
    upper: bool = False
    """It works in the upper quadrant."""
    burning: bool = False
    """Its lamp is alight, whether or not any light gets out in front."""
    between_glasses: bool = False
    """The one lamp shows a part of each of its ``lights``."""
    out_of_use: bool = False
    ring: bool = False
    """It leads to a goods line."""
    lenses: tuple[str, ...] = (GREEN, RED)
    """Of a colour light, from the top down."""
    name: str = ""

    @property
    def small(self) -> bool:
        return self.face in (Face.CALLING_ON, Face.SHUNT_ARM, Face.DISC, Face.SMALL_LIGHT, Face.POSITION_LIGHT)


def draw(figure: Figure, head: Head, x: float, y: float, *, from_behind: bool) -> None:
    """With its spindle at that place on a post."""
    if head.face is Face.COLOUR_LIGHT:
        _colour_light(figure, head, x, y, from_behind=from_behind)
    elif head.face in (Face.SMALL_LIGHT, Face.POSITION_LIGHT):
        _subsidiary_light(figure, head, x, y, from_behind=from_behind)
    elif head.face in _ARMS:
        figure.fills += [Fill(path, colour, x, y, head.angle) for path, colour in _arm(head, from_behind=from_behind)]
        _lamp(figure, head, x + LAMP_X, y, from_behind=from_behind)
    else:
        figure.fills += [Fill(path, colour, x, y, head.angle) for path, colour in _disc(head, from_behind=from_behind)]
        _lamp(figure, head, x + 22, y - 22, from_behind=from_behind)
    reach = _ARMS[head.face][2] if head.face in _ARMS else 46
    if head.out_of_use:
        middle = x - reach / 2 if head.face in _ARMS else x
        figure.fills += cross(50, 14, BLACK, middle, y) + cross(48, 10, WHITE, middle, y)
    if head.name:
        box = Box(x - reach, y - 45, x + 46, y + 45)
        figure.places[head.name] = box.joined(figure.places.get(head.name, box))


def _arm(head: Head, *, from_behind: bool) -> list[tuple[str, str]]:
    colour, bar, length, fish_tailed = _ARMS[head.face]
    colour, bar = (WHITE, BLACK) if from_behind else (colour, bar)
    half, notch, wide = (9 if head.small else 13), 16 * fish_tailed, length // 7
    tail = f"l{notch} {half}l{-notch} {half}"
    parts = [
        *_spectacle(head),
        (f"M0 {-half}H{-length}{tail}H0z", colour),
        (f"M{wide - length} {-half}{tail}h{wide}l{notch} {-half}l{-notch} {-half}z", bar),
    ]
    ring = f"{circle(24, -50)}M-68 0a18 18 0 1 0 0 -.1z"
    return [*parts, *[(ring, BLACK)] * head.ring, (circle(5), STEEL)]


def _spectacle(head: Head) -> list[tuple[str, str]]:
    """Each glass comes in front of the lamp at its own position of the arm."""
    glasses = {
        Face.DISTANT: (YELLOW, YELLOW, GREEN) if head.upper else (YELLOW, GREEN),
        Face.REPEATER: (YELLOW, GREEN),
        Face.CALLING_ON: (None, YELLOW),
        Face.SHUNT_ARM: (RED, YELLOW if head.upper else GREEN),
    }.get(head.face, (RED, YELLOW, GREEN) if head.upper else (RED, GREEN))
    turns = [radians(_ROUNDEL_PITCH * step * (-1 if head.upper else 1)) for step in range(len(glasses))]
    places = [(round(LAMP_X * cos(turn)), round(LAMP_X * sin(turn))) for turn in turns]
    web = "M0 0" + "".join(f"L{x} {y}" for x, y in places) + "z"
    rims = "".join(circle(13, x, y) for x, y in places)
    panes = [(circle(8, *place), _GLASS[glass]) for place, glass in zip(places, glasses, strict=True) if glass]
    return [(web, BLACK), (rims, BLACK), *panes]


def _disc(head: Head, *, from_behind: bool) -> list[tuple[str, str]]:
    face, bar = [(circle(44), BLACK), (circle(42), WHITE)], rectangle(-40, -11, 80, 22)
    if from_behind:
        return [*face, (bar, BLACK)]
    return (
        [*face, (rectangle(-38, -17, 76, 34), BLACK), (bar, YELLOW)]
        if head.face is Face.BANNER
        else [*face, (bar, RED)]
    )


def _lamp(figure: Figure, head: Head, x: float, y: float, *, from_behind: bool) -> None:
    if head.out_of_use or head.face is Face.BANNER:
        return
    if not from_behind:
        radius, pitch = (7, 12) if head.between_glasses else (7 if head.small else 11, 70)
        figure.lights += [Light(x, y + pitch * place, radius, colour) for place, colour in enumerate(head.lights)]
    elif head.burning and abs(head.angle) <= _BACK_LIGHT_DEGREES:
        figure.lights.append(Light(x, y, 7, WHITE))


def _colour_light(figure: Figure, head: Head, x: float, y: float, *, from_behind: bool) -> None:
    top = y - 21 * (len(head.lenses) - 1)
    figure.fills.append(
        Fill(f"M-28 0a28 28 0 0 1 56 0v{42 * (len(head.lenses) - 1)}a28 28 0 0 1 -56 0z", BLACK, x, top)
    )
    for place, colour in enumerate(() if from_behind else head.lenses):
        figure.fills.append(Fill(circle(14), UNLIT, x, top + 42 * place))
        # A single yellow is the lower of the two.
        if head.lenses[place:].count(colour) <= head.lights.count(colour) and not head.out_of_use:
            figure.lights.append(Light(x, top + 42 * place, 14, colour))


def _subsidiary_light(figure: Figure, head: Head, x: float, y: float, *, from_behind: bool) -> None:
    """A calling-on signal is one small yellow light. A position light is level for ON, and slants for OFF."""
    position = head.face is Face.POSITION_LIGHT
    figure.fills.append(Fill("M30 30V-30H0L-30 0V30z" if position else circle(22), BLACK, x, y))
    if head.lights and not from_behind and not head.out_of_use:
        second = (-14, 14) if RED in head.lights else (-6, -8)
        lamps = [Light(x + dx, y + dy, 6, WHITE) for dx, dy in ((14, 14), second)]
        figure.lights += lamps if position else [Light(x, y, 8, YELLOW)]
