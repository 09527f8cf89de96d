"""Taking gear back from the signal maintainer (SR 3.51.6 and GR 3.76)."""

from collections.abc import Iterator

from signalling import words
from signalling.assessor.findings import Severity
from signalling.assessor.monitor import Verdict, monitor
from signalling.events import Finished, GearTakenBack, Rectified
from signalling.ids import station_master
from signalling.rulebook import defects
from signalling.text import _
from signalling.world import World

_SIGNED = {
    True: _("You signed for {element} after a good test."),
    False: _("You signed for {element} though it had failed its test."),
    None: _("You signed for {element} without a test."),
}


@monitor(defects.JOINT_TEST, Severity.DANGER)
def tests_before_signing(event: GearTakenBack, world: World) -> Iterator[Verdict]:
    done = _SIGNED[event.test_passed].fill(element=words.element_name(world.line, event.element))
    due = _("A test with the maintainer, and a signature only if the gear works.")
    yield Verdict(station_master(event.station), event.element, bool(event.test_passed), done, due)


@monitor(defects.RECTIFICATION_TOLD, Severity.MINOR)
def reports_the_repair(event: Rectified | Finished, world: World) -> Iterator[Verdict]:
    if kept := isinstance(event, Rectified):
        done = _("Word was sent that {element} had been mended.")
    else:
        done = _("Nobody was told that {element} had been mended.")
    untold = [(station, name) for station, desk in world.state.desks.items() for name in desk.mended]
    for station, name in [(event.station, event.element)] if isinstance(event, Rectified) else untold:
        due = _("A rectification message, as soon as you have signed for the gear.")
        yield Verdict(station_master(station), name, kept, done.fill(element=words.element_name(world.line, name)), due)
