"""The rows of dimension lines under the yard."""

from collections.abc import Iterable

from signalling.drawing.extents import Extent
from signalling.drawing.scene import Scene
from signalling.drawing.shapes import FAINT, INK, MUTED, Label, Sheet, Stroke, text_width
from signalling.text import Text, Translate

_LANE = 25
_SIZE = 10


def draw_band(
    sheet: Sheet, scene: Scene, top: float, name: Text, extents: Iterable[Extent], translate: Translate
) -> float:
    """Each takes the first lane in which neither its line nor its words meet another's. Gives the next band's top."""
    distinct = {(each.ends_m, each.text.render(translate)) for each in extents}
    lanes: list[float] = []
    for (low, high), words in sorted(distinct):
        if high <= scene.low_m or low >= scene.high_m or low == high:
            continue
        left, right, half = scene.x(low), scene.x(high), text_width(words, _SIZE) / 2
        middle = max((left + right) / 2, half)
        lane = next((n for n, taken in enumerate(lanes) if taken <= min(left, middle - half)), len(lanes))
        lanes[lane : lane + 1] = [max(right, middle + half)]
        y = top + (lane + 1) * _LANE - 3
        sheet.labels.append(Label(words, middle, y - 10, _SIZE))
        sheet.shapes.append(Stroke(((left, y), (right, y)), 0.8))
        for at, x, inward in ((low, left, 1), (high, right, -1)):
            sheet.shapes.append(Stroke(((x, y), (x + inward * 6, y - 2), (x + inward * 6, y + 2)), 0.5, fill=INK))
            if scene.shows(at):
                sheet.shapes.append(Stroke(((x, y - 5), (x, y + 5)), 0.8))
    if not lanes:
        return top
    heading = name.render(translate)
    sheet.labels.append(Label(heading, -30 - text_width(heading, _SIZE, True) / 2, top + 16, _SIZE, MUTED, bold=True))
    sheet.shapes.append(Stroke(((0, top), (scene.width, top)), 0.6, FAINT))
    return top + len(lanes) * _LANE + 8
