"""Lineside boards and ground indicators, as IRISET S-1 7.16 and IRSEM 7.4 describe them."""

from training.questions.generators.drawing import svg
from training.questions.generators.drawing.svg import BLACK, RED, WHITE, YELLOW


def _limit(*legend: str) -> list[str]:
    return [
        svg.post(120, 150, WHITE, BLACK),
        svg.box(62, 36, 116, 150, YELLOW, stroke=BLACK),
        svg.stroke("M86 52l68 70m0 -70l-68 70", BLACK, 14),
        *(svg.label(120, 146 + 22 * line, words, 18) for line, words in enumerate(legend)),
    ]


def _ground(*face: str) -> list[str]:
    return [svg.post(120, 200), svg.box(106, 110, 28, 26, BLACK, rx=5), svg.placed(120, 182, *face)]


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
    "siding": [
        svg.post(120, 150, WHITE, BLACK),
        svg.disc(120, 110, 56, YELLOW, stroke=BLACK),
        svg.label(120, 110, "S", 80),
    ],
    "shunting-limit": _limit("SHUNTING", "LIMIT"),
    "block-limit": _limit("BLOCK", "LIMIT"),
    "white-target": _ground(svg.disc(0, 0, 48, WHITE, stroke=BLACK)),
    "red-target": _ground(svg.disc(0, 0, 48, RED, stroke=BLACK)),
    "yellow-cross": _ground(svg.disc(0, 0, 48, BLACK), svg.stroke("M-28 -28l56 56m0 -56l-56 56", YELLOW, 13)),
}


def board(name: str) -> bytes:
    return svg.outdoors(*_PARTS[name])
