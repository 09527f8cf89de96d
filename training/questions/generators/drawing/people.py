"""A member of staff giving a hand signal, seen from the front. Arrows show movement."""

from typing import Literal

from training.questions.generators.drawing import svg
from training.questions.generators.drawing.svg import BLACK, GREEN, RED

Pose = Literal["steady", "up-and-down", "across", "overhead"]

_SKIN = "#a8714a"
_FLAGS = {GREEN: "#0b9444", RED: "#dd1f14"}
# The elbow and the hand, from the shoulder of the arm that signals.
_REACH = {"steady": ((-27, 0), (-54, 0)), "up-and-down": ((-27, 0), (-54, 0)), "across": ((-14, 32), (16, 46))}
_OVERHEAD = ((-14, -30), (-12, -64))
_AT_REST = ((-9, 32), (-9, 62))
_SHOULDER = (130, 132)
_MIDDLE = 150

Reach = tuple[tuple[int, int], tuple[int, int]]


def hand_signal(pose: Pose, *held: str, night: bool = False) -> bytes:
    """``held`` is the colour of each flag, or by night of the lamp. With none, the signal is by bare arms."""
    first = _REACH.get(pose, _OVERHEAD)
    second = _OVERHEAD if pose == "overhead" and len(held) != 1 else _AT_REST
    cloth, skin = ("#33425c", "#4a4550") if night else ("#24467c", _SKIN)
    hold = _lamp if night else _flag
    things = [hold(colour, pose) for colour in held] + ["", ""]
    other_arm = svg.element("g", _arm(second, things[1], cloth, skin), transform=f"matrix(-1 0 0 1 {2 * _MIDDLE} 0)")
    return svg.outdoors(
        svg.stroke("M140 200l-4 88M160 200l4 88", "#232c3d", 17),
        svg.stroke("M126 290h14M160 290h14", BLACK, 9, stroke_linecap="round"),
        svg.box(127, 123, 46, 84, cloth, rx=10),
        svg.box(144, 112, 12, 14, skin),
        svg.disc(_MIDDLE, 102, 16, skin),
        svg.shape("M132 97a18 17 0 0 1 36 0z", "#232c3d"),
        other_arm,
        _arm(first, things[0], "#3f5273" if night else "#2f5aa0", skin),
        _movement(pose, night=night),
        night=night,
    )


def _arm(reach: Reach, thing: str, cloth: str, skin: str) -> str:
    (elbow_x, elbow_y), hand = reach
    sleeve = svg.stroke(f"M0 0L{elbow_x} {elbow_y}L{hand[0]} {hand[1]}", cloth, 13, stroke_linecap="round")
    return svg.placed(*_SHOULDER, sleeve, svg.placed(*hand, thing, svg.disc(0, 0, 7.5, skin)))


def _flag(colour: str, pose: Pose) -> str:
    cloth = svg.shape("M-52 0h42v40q-10 6 -21 1t-21 1z", _FLAGS[colour], stroke=BLACK, stroke_width=0.6)
    staff = svg.stroke("M6 0H-55", "#6b4423", 3.5)
    if pose == "overhead":
        return svg.placed(0, 0, cloth, staff, turned=88)
    return svg.placed(0, 0, cloth, staff)


def _lamp(colour: str, pose: Pose) -> str:
    y = -22 if pose == "overhead" else 20
    return svg.box(-13, y - 14, 26, 28, "#000", rx=6) + svg.lamp(0, y, 11, colour)


def _movement(pose: Pose, *, night: bool) -> str:
    arrows = {
        "up-and-down": "M40 62q-12 24 -14 50M40 62l-12 6m12 -6l3 13M26 192q3 22 14 40m0 0l-13 -5m13 5l2 -13",
        "across": "M72 232q76 26 150 0m0 0l-13 -4m13 4l-8 11M72 232l13 -4m-13 4l8 11",
    }
    if pose == "overhead" and night:
        arrows[pose] = "M86 32q32 -30 64 0m0 0l-13 -2m13 2l-1 -13M86 32l13 -2m-13 2l1 -13"
    return (
        svg.stroke(arrows[pose], "#e8edf4" if night else "#d9480f", 3.5, stroke_linecap="round")
        if pose in arrows
        else ""
    )
