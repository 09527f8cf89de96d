"""Where things go in the charts that the templates draw as SVG. Whole numbers, which no locale spells otherwise."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from training.review.selectors.items import Item

LEFT, TOP, WIDTH, HEIGHT = 50, 36, 400, 164
_BANDS = 10
_ROUNDING = 1e-9


class Bar(NamedTuple):
    x: int
    y: int
    height: int
    papers: int
    low: int
    high: int


class Dot(NamedTuple):
    x: int
    y: int
    item: Item


def across(share: float) -> int:
    return LEFT + round(WIDTH * min(max(share, 0), 1))


def histogram(totals: Sequence[float], full_marks: float) -> list[Bar]:
    """Tenths of the full marks. The first takes in totals below nought, and the last the full marks."""
    counts = [0] * _BANDS
    for total in totals:
        band = math.floor(_BANDS * total / full_marks + _ROUNDING) if full_marks else 0
        counts[min(max(band, 0), _BANDS - 1)] += 1
    heights = (math.ceil(HEIGHT * count / max(*counts, 1)) for count in counts)
    return [
        Bar(across(band / _BANDS), TOP + HEIGHT - height, height, counts[band], 10 * band, 10 * band + 10)
        for band, height in enumerate(heights)
    ]


def scatter(items: Sequence[Item]) -> list[Dot]:
    """Facility across, and discrimination from -1 to 1 upwards."""
    return [
        Dot(across(figures.facility), TOP + round(HEIGHT * (1 - figures.discrimination) / 2), item)
        for item in items
        if (figures := item.figures).facility is not None and figures.discrimination is not None
    ]
