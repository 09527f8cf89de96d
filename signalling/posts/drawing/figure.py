"""A drawing as data. The unit is about a centimetre, the origin is on the ground, and y grows downwards."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

RED, YELLOW, GREEN, WHITE, BLACK = "#f02418", "#ffc814", "#12d678", "#ffffff", "#15181c"
UNLIT, STEEL = "#363b42", "#b9c0c7"


class Fill(NamedTuple):
    """An SVG path about a pivot, turned clockwise."""

    path: str
    colour: str
    x: float = 0
    y: float = 0
    turned: float = 0


class Light(NamedTuple):
    x: float
    y: float
    radius: float
    colour: str


class Letters(NamedTuple):
    x: float
    y: float
    size: float
    text: str
    colour: str = BLACK


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    def joined(self, other: "Box") -> "Box":
        return Box(*map(min, self[:2], other[:2]), *map(max, self[2:], other[2:]))


@dataclass
class Figure:
    """Fills and letters need light to be seen by; lights and glows make their own."""

    fills: list[Fill] = field(default_factory=list)
    letters: list[Letters] = field(default_factory=list)
    lights: list[Light] = field(default_factory=list)
    glows: list[Fill] = field(default_factory=list)
    places: dict[str, Box] = field(default_factory=dict)
    """The room that each signal on it takes up, wherever its arm stands."""

    def as_data(self) -> dict[str, Any]:
        lists: dict[str, Sequence[Iterable[object]]] = {
            "fills": self.fills,
            "letters": self.letters,
            "lights": self.lights,
            "glows": self.glows,
        }
        places = {name: list(box) for name, box in self.places.items()}
        return {**{name: [list(each) for each in parts] for name, parts in lists.items()}, "places": places}


def circle(radius: float, x: float = 0, y: float = 0) -> str:
    return f"M{x - radius:g} {y:g}a{radius:g} {radius:g} 0 1 1 0 .1z"


def rectangle(x: float, y: float, width: float, height: float) -> str:
    return f"M{x:g} {y:g}h{width:g}v{height:g}h{-width:g}z"


def cross(reach: float, width: float, colour: str, x: float, y: float) -> list[Fill]:
    return [Fill(rectangle(-reach, -width / 2, 2 * reach, width), colour, x, y, turned) for turned in (45, -45)]
