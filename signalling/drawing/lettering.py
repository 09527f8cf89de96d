"""Finding each label a place of its own."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from itertools import count, pairwise
from math import ceil, dist

from signalling.drawing.shapes import MUTED, Box, Disc, Label, Sheet, Stroke

_CELL = 48
_STEP = 7
_NEEDS_A_LEADER = 24


class Letterer:
    """It knows where the ink is, in a grid so that a large yard costs no more for each label than a small one."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self._taken: dict[tuple[int, int], list[Box]] = defaultdict(list)
        self._waiting: list[Label] = []

    def draw(self, *shapes: Stroke | Disc) -> None:
        self.sheet.shapes += shapes
        for shape in shapes:
            for box in _covered(shape):
                self._take(box)

    def write(self, label: Label) -> None:
        """It is placed once everything has been drawn."""
        self._waiting.append(label)

    def place_labels(self) -> None:
        """Each goes to the nearest clear place. One that ends up far from its own gets a line back to it."""
        for wanted in self._waiting:
            moves = (replace(wanted, x=wanted.x + dx, y=wanted.y + dy) for dx, dy in _outwards())
            label = next(each for each in moves if self._is_clear(each.box))
            left, top, right, bottom = label.box
            edge = (min(max(wanted.x, left), right), min(max(wanted.y, top), bottom))
            if dist(edge, (wanted.x, wanted.y)) > _NEEDS_A_LEADER:
                self.sheet.shapes.append(Stroke(((wanted.x, wanted.y), edge), 0.5, MUTED))
            self._take(label.box)
            self.sheet.labels.append(label)
        self._waiting.clear()

    def _take(self, box: Box) -> None:
        for cell in _cells(box):
            self._taken[cell].append(box)

    def _is_clear(self, box: Box) -> bool:
        return not any(overlap(box, other) for cell in _cells(box) for other in self._taken.get(cell, ()))


def overlap(one: Box, other: Box) -> bool:
    return one[0] < other[2] and other[0] < one[2] and one[1] < other[3] and other[1] < one[3]


def _cells(box: Box) -> Iterator[tuple[int, int]]:
    left, top, right, bottom = (int(side // _CELL) for side in box)
    return ((column, row) for column in range(left, right + 1) for row in range(top, bottom + 1))


def _outwards() -> Iterator[tuple[float, float]]:
    """Ring by ring, the rings ever further apart so that even a heap of labels is soon cleared."""
    yield 0, 0
    for ring in count(1):
        reach = _STEP * ring * max(1, ring / 6)
        steps = [
            (1, 0),
            (-1, 0),
            (0, -1),
            (0, 1),
            (1, -0.5),
            (-1, -0.5),
            (1, 0.5),
            (-1, 0.5),
            (1, -1),
            (-1, -1),
            (1, 1),
            (-1, 1),
        ]
        yield from ((across * reach, down * reach) for across, down in steps)


def _covered(shape: Stroke | Disc) -> Iterator[Box]:
    if isinstance(shape, Disc):
        yield shape.x - shape.radius, shape.y - shape.radius, shape.x + shape.radius, shape.y + shape.radius
        return
    half = shape.width / 2
    if shape.fill:
        xs, ys = zip(*shape.points, strict=True)
        yield min(xs), min(ys), max(xs), max(ys)
    for (x1, y1), (x2, y2) in pairwise(shape.points):
        pieces = max(1, ceil(min(abs(x2 - x1), abs(y2 - y1)) / 6))
        along = [(x1 + (x2 - x1) * n / pieces, y1 + (y2 - y1) * n / pieces) for n in range(pieces + 1)]
        for (ax, ay), (bx, by) in pairwise(along):
            yield min(ax, bx) - half, min(ay, by) - half, max(ax, bx) + half, max(ay, by) + half
