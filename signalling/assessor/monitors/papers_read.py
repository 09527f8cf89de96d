"""The Loco Pilot with a paper: reading it before signing, and keeping to the speed that it gives."""

from collections.abc import Iterator

from signalling.assessor.findings import Severity
from signalling.assessor.monitor import Verdict, monitor
from signalling.assessor.monitors.forms import paper_is_right
from signalling.assessor.monitors.speeds import within
from signalling.desk import Form, Paper
from signalling.field import limits
from signalling.field.cab_events import Driven, PaperAnswered
from signalling.ids import loco_pilot
from signalling.rulebook import cab_duties
from signalling.text import _
from signalling.world import World


@monitor(cab_duties.RECEPTION_PAPER_READ, Severity.DANGER)
def reads_an_authority_to_come_in(event: PaperAnswered, world: World) -> Iterator[Verdict]:
    if world.graph.signals[event.paper.signal].receives:
        yield from _read(event.paper, world)


@monitor(cab_duties.DEPARTURE_PAPER_READ, Severity.DANGER)
def reads_an_authority_to_leave(event: PaperAnswered, world: World) -> Iterator[Verdict]:
    if not world.graph.signals[event.paper.signal].receives:
        yield from _read(event.paper, world)


def _read(paper: Paper, world: World) -> Iterator[Verdict]:
    """To refuse a sound paper endangers nobody. It costs the time that another takes to come."""
    right = paper_is_right(world, paper)
    if paper.accepted:
        done = _("{form} was in order, and was signed for.") if right else _("{form} was wrong, and was signed for.")
    elif not right:
        done = _("{form} was wrong, and was refused.")
    else:
        return
    due = _("Sign only for the right form, with the right train, signal and particulars.")
    kept, subject = right or paper.refused, f"{paper.station} {paper.serial}"
    yield Verdict(loco_pilot(paper.train), subject, kept, done.fill(form=paper.form.value), due)


@monitor(cab_duties.CAUTION_ORDER_SPEED, Severity.DANGER)
def keeps_to_a_caution_order(event: Driven, world: World) -> Iterator[Verdict]:
    yield from _as_written(event, world, Form.CAUTION_ORDER)


@monitor(cab_duties.FIRST_TRAIN_SPEED, Severity.DANGER)
def takes_the_first_train_through_slowly(event: Driven, world: World) -> Iterator[Verdict]:
    yield from _as_written(event, world, Form.PROLONGED_FAILURE)


def _as_written(event: Driven, world: World, form: Form) -> Iterator[Verdict]:
    paper = world.state.trains[event.train].running_on
    if paper and paper.form is form and (limit := limits.on_paper(world, paper)):
        done = _("The train ran at {speed} km/h on {form}.", form=form.value)
        yield from within(event, paper.signal, limit.kmh, done)
