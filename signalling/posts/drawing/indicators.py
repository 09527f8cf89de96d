"""Point, trap and shunting-permitted indicators (IRSEM 7.4.5 to 7.4.7), and boards on banded posts."""

from signalling.posts.drawing.figure import (
    BLACK,
    GREEN,
    RED,
    STEEL,
    WHITE,
    YELLOW,
    Figure,
    Fill,
    Letters,
    Light,
    circle,
    cross,
    rectangle,
)

_TARGET_Y, _LAMP_Y = -62, -122


def point_indicator(*, straight: bool, lit: bool) -> Figure:
    return _target(WHITE if straight else None, (WHITE if straight else GREEN) if lit else None)


def trap_indicator(*, open_: bool, lit: bool) -> Figure:
    return _target(RED if open_ else None, (RED if open_ else GREEN) if lit else None)


def shunting_permitted(*, permitted: bool, lit: bool) -> Figure:
    figure = _target(BLACK if permitted else None, None)
    if permitted:
        (figure.glows if lit else figure.fills).extend(cross(32, 11, YELLOW, 0, _TARGET_Y))
    return figure


def siding_marker() -> Figure:
    board = [Fill(circle(54), BLACK, 0, -220), Fill(circle(52), YELLOW, 0, -220)]
    return Figure([*_banded_post(), *board], [Letters(0, -220, 78, "S")])


def halt_warning_board() -> Figure:
    board = [Fill(rectangle(-52, -52, 104, 104), BLACK, 0, -220), Fill(rectangle(-50, -50, 100, 100), YELLOW, 0, -220)]
    return Figure([*_banded_post(), *board], [Letters(0, -220, 78, "H")])


def speed_indicator(kmh: int) -> Figure:
    board = [Fill("M0-70l70 120h-140z", BLACK, 0, -220), Fill("M0-65l65 112h-130z", YELLOW, 0, -220)]
    return Figure([*_banded_post(), *board], [Letters(0, -204, 52, str(kmh))])


def _banded_post() -> list[Fill]:
    return [Fill(rectangle(-6, -30 * band - 30, 12, 30), WHITE if band % 2 else BLACK) for band in range(6)]


def _target(face: str | None, light: str | None) -> Figure:
    """With no face, it is turned edge on."""
    stand = [Fill(rectangle(-4, _LAMP_Y, 8, -_LAMP_Y), STEEL), Fill(rectangle(-14, -14, 28, 28), BLACK, 0, _LAMP_Y)]
    disc = [(circle(42), BLACK), (circle(40), face)] if face else [(rectangle(-7, -42, 14, 84), STEEL)]
    fills = [*stand, *(Fill(path, colour, 0, _TARGET_Y) for path, colour in disc)]
    return Figure(fills, lights=[Light(0, _LAMP_Y, 8, light)] if light else [])
