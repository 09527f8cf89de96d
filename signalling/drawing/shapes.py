"""What a sheet is made of. Lengths are pixels, and y grows downwards."""

from dataclasses import dataclass, field

Point = tuple[float, float]
Box = tuple[float, float, float, float]
"""Left, top, right and bottom."""

INK, MUTED, BLUE, PAPER = "#16222f", "#526274", "#17569b", "#ffffff"
RED, YELLOW, GREEN, TINT, FAINT = "#e0352b", "#ffd23e", "#1fae5f", "#bfe3f5", "#d9e0e8"


@dataclass(frozen=True, slots=True)
class Stroke:
    """With a fill it is closed."""

    points: tuple[Point, ...]
    width: float = 1.2
    colour: str = INK
    fill: str | None = None


@dataclass(frozen=True, slots=True)
class Disc:
    x: float
    y: float
    radius: float
    fill: str


@dataclass(frozen=True, slots=True)
class Label:
    """Centred on ``x`` and ``y``."""

    text: str
    x: float
    y: float
    size: float = 11
    colour: str = INK
    bold: bool = False
    flush_left: bool = False
    """Its words start at the left of its box."""

    @property
    def box(self) -> Box:
        across, up = text_width(self.text, self.size, self.bold) / 2, self.size * 0.7
        return self.x - across, self.y - up, self.x + across, self.y + up

    @property
    def baseline(self) -> float:
        return self.y + self.size * 0.36


@dataclass
class Sheet:
    title: str
    width: float = 0
    height: float = 0
    shapes: list[Stroke | Disc] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)


def rectangle(box: Box, fill: str, colour: str = INK) -> Stroke:
    left, top, right, bottom = box
    return Stroke(((left, top), (right, top), (right, bottom), (left, bottom)), 1, colour, fill)


def text_width(text: str, size: float, bold: bool = False) -> float:
    """A little more than the usual sans-serif faces need, since an SVG is shown in whichever the reader has."""
    return sum(map(_em, text)) * size * (1.08 if bold else 1) + 2


def _em(letter: str) -> float:
    if letter in " .,:;'|!ijlI":
        return 0.34
    if letter in "MWmw@%" or ord(letter) >= 0x2000:
        return 1.0
    return 0.76 if letter.isupper() or not letter.isascii() else 0.62


def shortened(text: str, most: int = 48) -> str:
    """On one line, with nothing that XML or a font would refuse."""
    plain = " ".join("".join(each if each.isprintable() or each in "\u200c\u200d" else " " for each in text).split())
    return plain if len(plain) <= most else f"{plain[: most - 1]}…"
