"""Captions for the hand signals that are told apart by how they move (GR 3.55, 3.56)."""

from signalling.field import survey
from signalling.field.shunter import ShuntingSignal
from signalling.text import Text, _
from signalling.world import World

_SHUNTING_BY_DAY = {
    ShuntingSignal.AWAY: _("The shunter moves a green flag slowly up and down: move away"),
    ShuntingSignal.TOWARDS: _("The shunter moves a green flag from side to side: move towards the shunter"),
    ShuntingSignal.COUPLE: _("The shunter holds a green and a red flag overhead: move slowly for coupling"),
    ShuntingSignal.STOP: _("The shunter shows a red flag: Stop"),
}
_SHUNTING_BY_NIGHT = {
    ShuntingSignal.AWAY: _("The shunter moves a green light slowly up and down: move away"),
    ShuntingSignal.TOWARDS: _("The shunter moves a green light from side to side: move towards the shunter"),
    ShuntingSignal.COUPLE: _("The shunter twists a green light overhead: move slowly for coupling"),
    ShuntingSignal.STOP: _("The shunter shows a red light: Stop"),
}


def of_shunting(world: World, signal: ShuntingSignal) -> Text:
    return (_SHUNTING_BY_DAY if survey.daylight(world) else _SHUNTING_BY_NIGHT)[signal]


def of_caution(world: World) -> Text:
    if survey.daylight(world):
        return _("A green flag waved up and down beside the line: proceed with caution")
    return _("A green light waved up and down beside the line: proceed with caution")
