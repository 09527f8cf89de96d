"""Giving and taking Line Clear."""

from collections.abc import Iterator

from signalling.assessor.findings import Severity
from signalling.assessor.monitor import Verdict, monitor
from signalling.events import LineClearGiven, LineClearTaken
from signalling.field import survey
from signalling.ids import panel_name, station_master
from signalling.rulebook import duties
from signalling.text import _
from signalling.world import World


@monitor(duties.LINE_CLEAR_CONDITIONS, Severity.DANGER)
def line_is_really_clear(given: LineClearGiven, world: World) -> Iterator[Verdict]:
    block = world.line.blocks[given.block]
    home = block.first_stop_signal
    trains = survey.trains_on(world, block.edges)
    signal_off = world.state.lamps[home].aspect.proceeds or survey.called_on(world, home)
    if trains:
        done = _("Line Clear was given while {train} had not cleared the section.", train=trains[0].number)
    elif signal_off:
        done = _("Line Clear was given while {signal} was OFF.", signal=panel_name(home))
    else:
        done = _("Line Clear was given with the section clear and {signal} at ON.", signal=panel_name(home))
    due = _("The last train in complete, the line clear to the outermost points, and the signals at ON.")
    occasion = f"{block.id} {world.state.now_ms}"
    yield Verdict(station_master(block.receiver), occasion, not trains and not signal_off, done, due)


@monitor(duties.CONSENT_BEFORE_LINE_CLEAR, Severity.MAJOR)
def asks_first(taken: LineClearTaken, world: World) -> Iterator[Verdict]:
    if taken.consented:
        done = _("Line Clear was taken after the other station had given its private number.")
    else:
        done = _("Line Clear was taken without the other station's word.")
    due = _("A request on the block telephone, and a private number in answer.")
    sender = station_master(world.line.blocks[taken.block].sender)
    yield Verdict(sender, f"{taken.block} {world.state.now_ms}", taken.consented, done, due)
