"""The drawings that lessons use, which are those of the question generators."""

from base64 import b64encode
from typing import NamedTuple

from signalling.ids import Aspect
from signalling.text import Text, _
from training.questions.generators.drawing import boards, colour_lights, semaphores
from training.questions.generators.drawing.colour_lights import DISTANT, FOUR_ASPECT, THREE_ASPECT, marker, signal
from training.questions.generators.drawing.semaphores import Arm
from training.questions.generators.drawing.svg import YELLOW


class Picture(NamedTuple):
    drawing: bytes
    caption: Text


def as_address(drawing: bytes) -> str:
    return f"data:image/svg+xml;base64,{b64encode(drawing).decode()}"


PICTURES = {
    "red": Picture(signal(FOUR_ASPECT, Aspect.RED), _("Red: Stop")),
    "yellow": Picture(signal(FOUR_ASPECT, Aspect.YELLOW), _("Yellow: Caution")),
    "double-yellow": Picture(signal(FOUR_ASPECT, Aspect.DOUBLE_YELLOW), _("Two yellows: Attention")),
    "green": Picture(signal(FOUR_ASPECT, Aspect.GREEN), _("Green: Proceed")),
    "distant": Picture(signal(DISTANT, Aspect.YELLOW, marker("P")), _("A Distant, with its P marker")),
    "route": Picture(
        signal(THREE_ASPECT, Aspect.YELLOW, colour_lights.route_indicator(lit=True)), _("A Home, OFF for a loop")
    ),
    "calling-on": Picture(
        signal(THREE_ASPECT, Aspect.RED, colour_lights.calling_on(lit=True)), _("A calling-on signal at OFF")
    ),
    "automatic": Picture(signal(FOUR_ASPECT, Aspect.GREEN, marker("A")), _("An automatic signal")),
    "semi-automatic": Picture(signal(FOUR_ASPECT, Aspect.RED, marker("lit A")), _("A semi-automatic signal, A lit")),
    "gate": Picture(signal(THREE_ASPECT, Aspect.RED, marker("G")), _("A gate signal, with its G marker")),
    "shunt-on": Picture(colour_lights.ground_shunt(off=False), _("A shunt signal at ON")),
    "shunt-off": Picture(colour_lights.ground_shunt(off=True), _("A shunt signal at OFF")),
    "arm-on": Picture(semaphores.by_day([Arm(0)]), _("A stop signal at ON")),
    "arm-off": Picture(semaphores.by_day([Arm(-45)]), _("A lower-quadrant stop signal at OFF")),
    "warner": Picture(semaphores.by_day([Arm(-45), Arm(0, fish_tailed=True)]), _("Outer OFF, Warner ON")),
    "upper-distant": Picture(
        semaphores.by_day([Arm(45, fish_tailed=True, colour=YELLOW)]), _("An upper-quadrant Distant at Attention")
    ),
    "passenger-warning": Picture(boards.board("passenger-warning"), _("The passenger warning board")),
    "goods-warning": Picture(boards.board("goods-warning"), _("The goods warning board")),
    "shunting-limit": Picture(boards.board("shunting-limit"), _("A Shunting Limit Board")),
    "block-limit": Picture(boards.board("block-limit"), _("A Block Section Limit Board")),
    "trap-open": Picture(boards.board("red-target"), _("A trap indicator: the trap is open")),
    "points-straight": Picture(boards.board("white-target"), _("A point indicator: set for the straight")),
}
