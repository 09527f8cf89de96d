"""Lineside boards and ground indicators, as IRISET S-1 7.16 and IRSEM 7.4 describe them."""

from signalling.posts.drawing import indicators
from training.questions.generators.drawing import svg
from training.questions.generators.drawing.semaphores import painted
from training.questions.generators.drawing.svg import BLACK, WHITE, YELLOW


def _limit(*legend: str) -> list[str]:
    return [
        svg.post(120, 150, WHITE, BLACK),
        svg.box(62, 36, 116, 150, YELLOW, stroke=BLACK),
        svg.stroke("M86 52l68 70m0 -70l-68 70", BLACK, 14),
        *(svg.label(120, 146 + 22 * line, words, 18) for line, words in enumerate(legend)),
    ]


_PARTS = {
    "passenger-warning": [
        svg.post(120, 150, YELLOW, BLACK),
        svg.box(88, 30, 64, 170, BLACK),
        *(svg.shape(f"M88 {top + 36}l64 -36v22l-64 36z", YELLOW) for top in (38, 86, 134)),
    ],
    "goods-warning": [
        svg.post(120, 150, YELLOW, BLACK),
        svg.box(88, 30, 64, 170, BLACK),
        *(svg.box(88, top, 64, 20, YELLOW) for top in (44, 166)),
        svg.disc(120, 115, 25, YELLOW),
    ],
    "siding": [painted(indicators.siding_marker(), 120, 0.95)],
    "shunting-limit": _limit("SHUNTING", "LIMIT"),
    "block-limit": _limit("BLOCK", "LIMIT"),
    "white-target": [painted(indicators.point_indicator(straight=True, lit=False), 120, 1.4)],
    "red-target": [painted(indicators.trap_indicator(open_=True, lit=False), 120, 1.4)],
    "yellow-cross": [painted(indicators.shunting_permitted(permitted=True, lit=False), 120, 1.4)],
}


def board(name: str) -> bytes:
    return svg.outdoors(*_PARTS[name])
