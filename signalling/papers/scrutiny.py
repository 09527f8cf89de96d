"""What a Loco Pilot can see to be wrong with a paper. A false private number or line is beyond that."""

from collections.abc import Iterator

from signalling.desk import Form, Paper
from signalling.field import survey
from signalling.field.train import Train
from signalling.papers import filling
from signalling.plan.graph import Signal
from signalling.plan.schema import SignalKind
from signalling.rulebook import defects
from signalling.text import Text, _
from signalling.world import World


def objections(world: World, paper: Paper) -> list[Text]:
    """Each is a clause that can follow "refuses it:"."""
    train, signal = world.state.trains[paper.train], world.graph.signals[paper.signal]
    found = [] if paper.number == train.number else [_("it is made out for another train")]
    if paper.form is not Form.SHUNTING_ORDER and not _on_its_road(world, train, signal):
        return [*found, _("it names a signal that is not on this train's road")]
    if not _right_form(world, paper, train, signal):
        return [*found, _("it is not the authority for that signal")]
    return [*found, *_blanks(world, paper, signal)]


def _on_its_road(world: World, train: Train, signal: Signal) -> bool:
    if world.state.memories[train.id].overran and train.passed_at_on == signal.id:
        return True
    if train.direction is not signal.direction or survey.head_m(world, train) > signal.reach_m:
        return False
    ahead = survey.next_stop_signal(world, train)
    return ahead is None or ahead is signal or (ahead.kind, ahead.station) != (signal.kind, signal.station)


def _right_form(world: World, paper: Paper, train: Train, signal: Signal) -> bool:
    block, own = world.line.block_beyond.get(signal.id), signal.station == paper.station
    match paper.form:
        case Form.CAUTION_ORDER:
            return True
        case Form.ADVANCE_AUTHORITY:
            return signal.kind in (SignalKind.HOME, SignalKind.OUTER) and signal.receives and not own
        case Form.SHUNTING_ORDER:
            return own and train.shunting is not None
        case Form.OBSTRUCTED_LINE:
            return own and signal.receives
        case Form.WITHDRAWN_912:
            in_use = block and filling.by_older_edition(world, block) and block.section not in world.state.suspended
            return own and bool(in_use)
    return own and signal.stops_trains and paper.form is filling.authority_for(world, signal)


def _blanks(world: World, paper: Paper, signal: Signal) -> Iterator[Text]:
    block = world.line.block_beyond.get(signal.id)
    if paper.form in (Form.ADVANCE_AUTHORITY, Form.OBSTRUCTED_LINE) and paper.line is None:
        yield _("it does not say on which line the train will be received")
    if paper.form is Form.CAUTION_ORDER and paper.speed_kmh is None:
        yield _("it gives no restriction")
    if block and (paper.form.is_ticket or paper.form is Form.PROLONGED_FAILURE):
        if paper.to != block.receiver:
            yield _("it does not name the station ahead")
        if paper.private_number is None:
            yield _("it has no private number")
        first = paper.form is Form.PROLONGED_FAILURE and filling.is_first_train(world, paper.station, block)
        if first and not 0 < (paper.speed_kmh or 0) <= world.rules[defects.FIRST_TRAIN_KMH]:
            yield _("it does not give the speed of a first train")
