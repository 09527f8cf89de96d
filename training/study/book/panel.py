"""A live drawing as it stands, drawn like a panel and narrow enough for a phone. Trains run to the right."""

from signalling.ids import Aspect
from training.questions.generators.drawing import svg
from training.questions.generators.drawing.svg import GREEN, RED, STEEL, WHITE, YELLOW
from training.study.book.live import Post, Stretch, Working

_WIDTH, _MAIN, _LOOP, _FOOT = 360, 116, 52, 24
_GROUND, _IDLE = "#101b27", "#66778a"
_TOE, _HEEL, _JOIN = 146, 174, 296
_GATE = 280
_LAMPS = {
    Aspect.RED: [RED],
    Aspect.YELLOW: [YELLOW],
    Aspect.DOUBLE_YELLOW: [YELLOW, YELLOW],
    Aspect.GREEN: [GREEN],
}


def panel(working: Working) -> bytes:
    board = working.board
    top = 0 if board.points else _LOOP
    parts = [
        svg.stroke(f"M4 {_MAIN}H{_WIDTH - 6}m-8 -6l8 6l-8 6", _IDLE, 3),
        *(_loop(set_for_it=working.is_set_for_loop) if board.points else ()),
        *(_gate(closed=bool(working.shown(board.gate, "closed"))) if board.gate else ()),
        *(_stretch(each, occupied=bool(working.shown(each.track, "occupied"))) for each in board.stretches),
        *(_post(each, working) for each in board.posts),
    ]
    height = _MAIN + _FOOT - top
    return svg.picture([svg.box(0, 0, _WIDTH, height, _GROUND), svg.placed(0, -top, *parts)], _WIDTH, height)


def _loop(*, set_for_it: bool) -> list[str]:
    lie = f"M{_TOE - 10} {_MAIN}H{_TOE}" + (f"L{_HEEL} {_LOOP}" if set_for_it else f"H{_HEEL}")
    loop = f"M{_TOE} {_MAIN}L{_HEEL} {_LOOP}H{_JOIN - 12}L{_JOIN + 10} {_MAIN}"
    return [svg.stroke(loop, _IDLE, 3), svg.stroke(lie, WHITE, 5)]


def _gate(*, closed: bool) -> list[str]:
    booms = (f"M{_GATE - 18} {_MAIN + side}" + ("h36" if closed else f"v{side * 0.7}") for side in (-13, 13))
    return [
        svg.box(_GATE - 13, _LOOP, 26, _MAIN + _FOOT - _LOOP, STEEL, opacity=0.3),
        *(svg.stroke(boom, YELLOW, 4) for boom in booms),
    ]


def _stretch(stretch: Stretch, *, occupied: bool) -> str:
    y, length = _LOOP if stretch.on_loop else _MAIN, stretch.end - stretch.start
    if occupied:
        return svg.box(stretch.start, y - 5, length, 10, RED, rx=2)
    return svg.box(stretch.start, y - 2.5, length, 5, STEEL)


def _post(post: Post, working: Working) -> str:
    lamps = _LAMPS.get(working.aspect(post), [])
    heads = (svg.lamp(15 + 15 * place, -22, 6.5, colour) for place, colour in enumerate(lamps))
    diverging = working.shown(post.signal, "route_indicator")
    indicator = (svg.disc(26 + 4 * step, -31 - 4 * step, 2, WHITE) for step in range(4 if diverging else 0))
    return svg.placed(
        post.x,
        _LOOP if post.on_loop else _MAIN,
        svg.stroke("M0 -5V-22H9", STEEL, 2),
        svg.lamp(15, -22, 6.5, None),
        *heads,
        *indicator,
        svg.label(10, -41, post.mark, 12, WHITE),
    )
