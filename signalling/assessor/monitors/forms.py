"""Which form a signal calls for, and whether what was written on it is true."""

from collections.abc import Iterator

from signalling.assessor.findings import Severity
from signalling.assessor.monitor import Verdict, monitor
from signalling.block.records import Purpose
from signalling.desk import Form, Paper
from signalling.events import PaperIssued, PassedSignal
from signalling.field import survey
from signalling.ids import Direction, panel_name, station_master
from signalling.plan.control_table import Route
from signalling.plan.graph import Signal
from signalling.plan.schema import InstrumentKind, SignalKind
from signalling.rulebook import defects, figures, older_figures
from signalling.text import Text, _
from signalling.world import World


def route_ahead(world: World, signal: Signal) -> Route | None:
    """The one that the points really lie for; from an Outer, beyond its Home."""
    lies = {name: machine.lie for name, machine in world.state.machines.items()}
    routes = world.line.routes_of[world.line.home_of(signal).id]
    return next((route for route in routes if world.line.road_of(route).items() <= lies.items()), None)


def leads_to_obstruction(world: World, signal: Signal) -> bool:
    route = route_ahead(world, signal) if signal.receives else None
    return bool(route and route.berth and survey.trains_in(world, [route.berth]))


def forms_due(world: World, paper: Paper) -> tuple[Form, ...]:
    """Those that the issuing station could rightly use at that signal."""
    signal, block = world.graph.signals[paper.signal], world.line.block_beyond.get(paper.signal)
    if signal.permissive:
        return (Form.CAUTION_ORDER,)
    if signal.station != paper.station:
        approach = signal.receives and signal.kind is not SignalKind.ROUTING_HOME
        return (Form.ADVANCE_AUTHORITY, Form.CAUTION_ORDER) if approach else (Form.CAUTION_ORDER,)
    always = (Form.CAUTION_ORDER, Form.SHUNTING_ORDER)
    if block is None:
        overran = world.state.trains[paper.train].passed_at_on == signal.id
        obstructed = leads_to_obstruction(world, signal) and not overran
        return (Form.OBSTRUCTED_LINE if obstructed else Form.AUTHORITY_TO_PASS, *always)
    suspended, ticket = block.section in world.state.suspended, Form.TICKET_UP
    ticket = ticket if block.direction is Direction.UP else Form.TICKET_DOWN
    if block.instrument.automatic:
        if suspended or block.section in world.state.desks[paper.station].orders.prolonged:
            return (Form.PROLONGED_FAILURE, *always)
        older = block.instrument.single_line and world.rules[defects.TICKET_WITH_TA912]
        return (ticket, Form.WITHDRAWN_912, *always) if older else (Form.AUTHORITY_TO_PASS, *always)
    with_token = block.instrument is InstrumentKind.TOKEN and not suspended and world.rules[figures.TOKEN_WITH_T369]
    return (Form.AUTHORITY_TO_PASS if with_token else ticket, *always)


def paper_is_right(world: World, paper: Paper) -> bool:
    """As far as a Loco Pilot can tell, who at a Home does not know whether the line beyond is obstructed."""
    due, inward = set(forms_due(world, paper)), {Form.AUTHORITY_TO_PASS, Form.OBSTRUCTED_LINE}
    if world.graph.signals[paper.signal].receives and due & inward:
        due |= inward
    return paper.form in due and not any(_plainly_wrong(world, paper))


def _plainly_wrong(world: World, paper: Paper) -> Iterator[Text]:
    train, signal = world.state.trains[paper.train], world.graph.signals[paper.signal]
    block, ahead = world.line.block_beyond.get(signal.id), survey.next_stop_signal(world, train)
    if paper.number != train.number:
        yield _("the train number")
    behind = signal.reach_m < survey.head_m(world, train) and train.passed_at_on != signal.id
    beside = ahead is not None and ahead is not signal and (ahead.station, ahead.kind) == (signal.station, signal.kind)
    if not train.shunting and (signal.direction is not train.direction or behind or beside):
        yield _("the signal")
    if paper.form in (Form.ADVANCE_AUTHORITY, Form.OBSTRUCTED_LINE) and not paper.line:
        yield _("the line")
    if block and (paper.form.is_ticket or paper.form is Form.PROLONGED_FAILURE):
        if paper.to != block.receiver:
            yield _("the station ahead")
        if paper.private_number is None:
            yield _("the private number")
    most_kmh = _speed_due(world, paper, signal)
    if most_kmh is not None and (paper.speed_kmh is None or not bool(most_kmh) <= paper.speed_kmh <= most_kmh):
        yield _("the restriction")


def first_on_paper(world: World, paper: Paper) -> bool:
    """No other train has gone past that last stop signal on a written Line Clear."""
    gone = (p for p in world.state.papers if p.used and p.accepted and p.train != paper.train and p.to)
    return all(earlier.signal != paper.signal for earlier in gone)


def _speed_due(world: World, paper: Paper, signal: Signal) -> int | None:
    block = world.line.block_beyond.get(signal.id)
    if paper.form is Form.PROLONGED_FAILURE and first_on_paper(world, paper):
        return world.rules[defects.FIRST_TRAIN_KMH]
    if paper.form is not Form.CAUTION_ORDER:
        return None
    if signal.permissive:
        return 0 if signal.id in world.state.desks[paper.station].advices else None
    if (desk := world.state.desks.get(signal.station)) and desk.overhaul:
        return world.rules[older_figures.NON_INTERLOCKED_KMH]
    if block is None or not block.instrument.automatic or signal.id not in world.state.faults:
        return None
    on_ticket = any(form.is_ticket or form is Form.PROLONGED_FAILURE for form in forms_due(world, paper))
    return world.rules[defects.FIRST_TRAIN_KMH if on_ticket else figures.PAST_AUTOMATIC_LSS_KMH]


def _untrue(world: World, paper: Paper) -> Iterator[Text]:
    """What only the Station Master can know."""
    signal, block = world.graph.signals[paper.signal], world.line.block_beyond.get(paper.signal)
    advice, route = world.state.desks[paper.station].advices.get(signal.id), route_ahead(world, signal)
    if paper.form is Form.ADVANCE_AUTHORITY and advice and paper.line != advice.line:
        yield _("the line")
    if paper.form is Form.OBSTRUCTED_LINE and route and paper.line != route.destination:
        yield _("the line")
    if paper.form is Form.SHUNTING_ORDER:
        requests = (request for key, request in world.state.requests.items() if key.endswith(Purpose.OBSTRUCT))
        numbers = [request.private_number for request in requests if request.by == paper.station]
    else:
        enquiry = world.state.enquiries.get(block.id) if block else None
        numbers = [enquiry.private_number] if enquiry else []
    if paper.private_number is not None and paper.private_number not in numbers:
        yield _("the private number")


@monitor(defects.FORM_FILLED_IN, Severity.MINOR)
def fills_in_the_form(event: PaperIssued, world: World) -> Iterator[Verdict]:
    paper = event.paper
    if paper.form in forms_due(world, paper):
        wrong = [*_plainly_wrong(world, paper), *_untrue(world, paper)]
        done = _("On {form}, {entry} was wrong.", entry=wrong[0]) if wrong else _("{form} was filled in rightly.")
        due = _("Every blank filled in, and checked against the train and the message.")
        subject = f"{paper.form} {paper.train}"
        yield Verdict(station_master(paper.station), subject, not wrong, done.fill(form=paper.form.value), due)


@monitor(defects.AUTOMATIC_CAUTION, Severity.MAJOR)
def adds_a_caution_order(passing: PassedSignal, world: World) -> Iterator[Verdict]:
    paper, block = passing.paper, world.line.block_beyond.get(passing.signal)
    if not (paper and block and block.instrument.automatic and passing.signal == block.leaves_by):
        return
    if paper.form.is_ticket:
        due = [Form.WITHDRAWN_912, *[Form.CAUTION_ORDER] * first_on_paper(world, paper)]
    elif paper.form is Form.AUTHORITY_TO_PASS:
        due = [Form.CAUTION_ORDER]
    else:
        return
    theirs = (each for each in world.state.papers if (each.train, each.signal) == (paper.train, paper.signal))
    given = {each.form for each in theirs if each.delivered_ms is not None and not each.refused}
    missing = [form for form in due if form not in given]
    done = _("{signal} was passed with no {forms}.") if missing else _("{forms} went with the authority for {signal}.")
    done = done.fill(signal=panel_name(passing.signal), forms=", ".join(missing or due))
    wanted = _("{forms} as well as the authority.", forms=", ".join(due))
    yield Verdict(station_master(paper.station), f"{passing.signal} {passing.train}", not missing, done, wanted)
