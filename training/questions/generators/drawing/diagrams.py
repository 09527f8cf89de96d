"""Diagrams: a line of signals behind a train, and the beats of a bell."""

from collections.abc import Sequence

from training.questions.generators.drawing import svg
from training.questions.generators.drawing.svg import BLACK, WHITE

_RAIL = 92
_SPACING = 108
_INK = "#17569b"


def train_among_signals(names: Sequence[str], *, tail_past: int, tail_m: int, spacing_m: int) -> bytes:
    """Signals with their aspects left open, and a train whose tail is ``tail_m`` beyond one of them."""
    width = _SPACING * len(names) + 90
    posts = [30 + _SPACING * place for place in range(len(names))]
    tail = round(posts[tail_past] + _SPACING * tail_m / spacing_m)
    return svg.picture(
        [
            svg.box(0, 0, width, 150, WHITE),
            svg.stroke(f"M8 {_RAIL}H{width - 10}m-10 -6l10 6l-10 6", BLACK, 2.5),
            *(_signal(x, name) for x, name in zip(posts, names, strict=True)),
            svg.shape(f"M{tail} {_RAIL - 9}h46l10 9l-10 9h-46z", _INK),
            svg.stroke(f"M{posts[tail_past]} {_RAIL + 12}v14m0 -6H{tail}m0 6v-14", _INK, 1.5),
            svg.label((posts[tail_past] + tail) / 2, _RAIL + 40, f"{tail_m} m", 16, _INK),
        ],
        width,
        150,
    )


def _signal(x: int, name: str) -> str:
    head = svg.disc(x + 26, 56, 13, WHITE, stroke=BLACK, stroke_width=2) + svg.label(x + 26, 56, "?", 16)
    return svg.stroke(f"M{x} {_RAIL + 5}V56h13", BLACK, 2) + head + svg.label(x + 20, 24, name, 17)


def beats(groups: Sequence[int]) -> bytes:
    """A dot for each beat, and a bar for the pause between groups."""
    parts, x = [], 30
    for number, count in enumerate(groups):
        if number:
            parts.append(svg.box(x - 4, 32, 36, 6, "#8493a4", rx=3))
            x += 58
        parts += [svg.disc(x + 28 * beat, 35, 10, _INK) for beat in range(count)]
        x += 28 * count
    return svg.picture([svg.box(0, 0, x + 2, 70, WHITE), *parts], x + 2, 70)
