"""A signal post, with its arms one under another and its dolls side by side on a bracket."""

from dataclasses import dataclass, replace

from signalling.posts.drawing import heads
from signalling.posts.drawing.figure import (
    BLACK,
    GREEN,
    STEEL,
    WHITE,
    YELLOW,
    Figure,
    Fill,
    Letters,
    Light,
    circle,
    rectangle,
)
from signalling.posts.drawing.heads import Face, Head

_PITCH, _SMALL_PITCH = 150, 110
"""S-1 6.2(a) puts a Warner 1.5 to 2 m below the arm or light above it."""
_DOLLS_APART, _MAIN_HIGHER = 170, 80
_CO_ACTING_BELOW = 190
_GROUND_DISC = 60


@dataclass(frozen=True, slots=True)
class Doll:
    heads: tuple[Head, ...]
    """From the top down."""
    main: bool = True
    """On a bracket, the doll of the main line stands highest (S-1 6.3(b))."""
    fixed_green: bool | None = None
    """Above a Warner on a post by itself: whether that lamp is alight."""

    @property
    def drops(self) -> list[int]:
        """How far each head is above the lowest."""
        pitches = [_SMALL_PITCH if head.small else _PITCH for head in self.heads[1:]]
        return [sum(pitches[place:]) for place in range(len(self.heads))]


@dataclass(frozen=True, slots=True)
class Mast:
    dolls: tuple[Doll, ...]
    """From left to right, as a Loco Pilot sees them."""
    co_acting: bool = False
    marker: str | None = None
    marker_lit: bool = False
    indicator: str | None = None
    """The side to which the route indicator of a colour light points."""
    indicator_lit: bool = False


def draw(mast: Mast, *, lowest: int, from_behind: bool = False) -> Figure:
    """``lowest`` is the height of the lowest arm. From behind only the paint and the lights change, not the sides."""
    figure, bracketed = Figure(), len(mast.dolls) > 1
    first = mast.dolls[0].heads[0]
    lowest = _GROUND_DISC if first.face is Face.DISC else lowest
    centre = next((place for place, doll in enumerate(mast.dolls) if doll.main), 0)
    base = lowest + _CO_ACTING_BELOW * mast.co_acting
    if bracketed:
        width = _DOLLS_APART * (len(mast.dolls) - 1)
        figure.fills.append(Fill(rectangle(-6, 0, width + 12, 14), STEEL, -_DOLLS_APART * centre, 84 - base))
    for place, doll in enumerate(mast.dolls):
        x, low = _DOLLS_APART * (place - centre), base + _MAIN_HIGHER * (bracketed and doll.main)
        _post(figure, doll, x, 0 if place == centre else base - 84, low + doll.drops[0], from_behind=from_behind)
        for head, drop in zip(doll.heads, doll.drops, strict=True):
            heads.draw(figure, head, x, -low - drop, from_behind=from_behind)
    if mast.co_acting:
        heads.draw(figure, replace(mast.dolls[centre].heads[0], name=""), 0, -lowest, from_behind=from_behind)
    if mast.indicator:
        _route_indicator(figure, mast, -base - mast.dolls[0].drops[0] - 21 * len(first.lenses) - 20)
    if mast.marker and not from_behind:
        _marker(figure, mast, min(95 - lowest, -30))
    return figure


def _post(figure: Figure, doll: Doll, x: int, foot: int, top_arm: int, *, from_behind: bool) -> None:
    semaphore = doll.heads[0].face not in (Face.COLOUR_LIGHT, Face.DISC, Face.BANNER)
    lamp = top_arm + _PITCH * (doll.fixed_green is not None)
    top = lamp + 40 * semaphore
    figure.fills.append(Fill(rectangle(-6, -top, 12, top - foot), WHITE if semaphore else STEEL, x))
    if semaphore:
        figure.fills.append(Fill("M-9 0l9 -26l9 26z", BLACK, x, -top))
    if doll.fixed_green is not None:
        lamp_x = x + heads.LAMP_X * semaphore
        figure.fills.append(Fill(rectangle(-24, -18, 42, 36) if semaphore else circle(28), BLACK, lamp_x, -lamp))
        if doll.fixed_green and not from_behind:
            figure.lights.append(Light(lamp_x, -lamp, 11 if semaphore else 14, GREEN))
        elif doll.fixed_green and semaphore:  # GR 3.24(3): a fixed light has a back light
            figure.lights.append(Light(lamp_x, -lamp, 7, WHITE))


def _route_indicator(figure: Figure, mast: Mast, y: int) -> None:
    side = -1 if mast.indicator == "left" else 1
    figure.fills.append(Fill(rectangle(-10, -78, 20, 90), BLACK, 0, y, 45 * side))
    figure.lights += [Light(12 * side * place, y - 12 * place, 4, WHITE) for place in range(5 * mast.indicator_lit)]


def _marker(figure: Figure, mast: Mast, y: int) -> None:
    """S-1 7.12(b)."""
    assert mast.marker
    ground = BLACK if mast.marker_lit else YELLOW if mast.marker == "G" else WHITE
    figure.fills += [Fill(circle(26), BLACK, 0, y), Fill(circle(24), ground, 0, y)]
    figure.letters.append(Letters(0, y, 44 - 8 * len(mast.marker), mast.marker, WHITE if mast.marker_lit else BLACK))
