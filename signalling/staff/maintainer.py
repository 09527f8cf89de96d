"""The signal maintainer, who works on gear only between a disconnection notice and a reconnection (SR 3.51.6)."""

from signalling import words
from signalling.desk import Errand, NoticeStage
from signalling.field.equipment import Fault
from signalling.ids import StationId
from signalling.text import Text, _
from signalling.world import World

MAINTAINER = _("Signal maintainer")

_FOUND = {
    Fault.CROSSED: _("Test of {element}: the panel showed normal while the blades lay reverse."),
    Fault.NO_DETECTION: _("Test of {element}: the blades moved, but the panel showed no position."),
    Fault.MOTOR: _("Test of {element}: the blades did not move."),
    Fault.STUCK_OFF: _("Test of {element}: it stayed OFF when its control was put back."),
    Fault.STUCK_ON: _("Test of {element}: it would not clear."),
}


def say(world: World, station: StationId, element: str, text: Text) -> None:
    world.say(station, MAINTAINER, text.fill(element=words.element_name(world.line, element)))


def out_of_use(world: World, element: str) -> Fault:
    """How gear behaves while it is disconnected."""
    if element in world.graph.signals:
        return Fault.STUCK_ON
    return Fault.NO_DETECTION if element in world.graph.points else Fault.OCCUPIED


def reconnect(world: World, station: StationId, errand: Errand) -> bool:
    notice = world.state.desks[station].notices[errand.element]
    notice.stage, notice.test_passed = NoticeStage.RECONNECTED, None
    say(world, station, errand.element, _("I have finished with {element}. Here is the reconnection notice to sign."))
    return True


def finish_test(world: World, station: StationId, errand: Errand) -> bool:
    notice = world.state.desks[station].notices.get(errand.element)
    if notice and notice.stage is NoticeStage.RECONNECTED:
        notice.test_passed = notice.flaw is None
        text = _("Test of {element}: it answered every control, and the ground agreed with the panel.")
        if notice.flaw:
            text = _FOUND.get(notice.flaw, _("Test of {element}: it did not work as it should."))
        text = text.fill(element=words.element_name(world.line, errand.element))
        world.say(station, words.station_master_of(world.line, station), text, own=True)
    return True
