"""Verbs that set the stage for a Station Master: the Section Controller's orders, a telephone, and an overrun."""

from signalling import words
from signalling.commands import arguments
from signalling.commands.registry import STAGE, Post, verb
from signalling.errors import NotUnderstood, Refusal
from signalling.field import survey
from signalling.field.train import Train
from signalling.ids import SectionId, StationId, panel_name
from signalling.papers import wording
from signalling.plan.graph import Signal
from signalling.text import _

CONTROLLER = _("Section Controller")


@verb(STAGE, "controller hold|admit|prolonged TRAIN|SECTION [TRAIN|LINE]")
def controller(post: Post, order: str, subject: str, detail: str = "") -> None:
    """``hold T1 T2``: T1 waits for T2. ``admit T2 loop``: onto an obstructed line. ``prolonged AB``: SR 9.12.2."""
    world, order = post.world, arguments.choice(order, ("hold", "admit", "prolonged"))
    if order == "prolonged":
        _declare_prolonged(post, subject)
        return
    train = arguments.train(post, subject)
    signal = signal_ahead(post, train)
    orders = world.state.desks[signal.station].orders
    if order == "hold":
        first = arguments.train(post, detail)
        orders.hold[train.id] = first.id
        text = _("Keep {train} where it is, for {first}.", first=first.number)
    else:
        lines = wording.reception_lines(world.line, signal.id)
        orders.admit[train.id] = line = arguments.choice(detail, lines)
        text = _("Take {train} onto {line}, behind what is standing there.", line=lines[line])
    world.say(signal.station, CONTROLLER, text.fill(train=train.number))


def signal_ahead(post: Post, train: Train) -> Signal:
    if signal := survey.next_worked_signal(post.world, train):
        return signal
    raise Refusal(_("Train {train} has no station ahead of it.", train=train.number))


def _declare_prolonged(post: Post, word: str) -> None:
    world = post.world
    section = world.line.sections.get(SectionId(arguments.element(post, word)))
    if section is None or not section.instrument.automatic:
        raise NotUnderstood(_("{name} is not an automatic block section.", name=word))
    text = _("The signals in {section} have failed. Treat it as a prolonged failure.")
    for station in section.stations:
        prolonged = world.state.desks[station].orders.prolonged
        prolonged += [section.id] * (section.id not in prolonged)
        world.say(station, CONTROLLER, text.fill(section=words.element_name(world.line, section.id)))


@verb(STAGE, "post-telephone SIGNAL")
def post_telephone(post: Post, signal_name: str) -> None:
    signal = arguments.signal(post, signal_name)
    if not signal.receives:
        raise Refusal(_("{name} is not a reception signal.", name=panel_name(signal.id)))
    fitted = post.world.state.desks[signal.station].post_telephones
    fitted += [signal.id] * (signal.id not in fitted)


@verb(STAGE, "overran TRAIN SIGNAL")
def overran(post: Post, train_name: str, signal_name: str) -> None:
    """A train that has been placed just past a signal got there with no authority, before the run began."""
    world, train, signal = post.world, arguments.train(post, train_name), arguments.signal(post, signal_name)
    beyond = train.edges[-1] in (way.edge.id for way in survey.ways_past(world, signal))
    if not (beyond and signal.stops_trains and train.direction is signal.direction) or signal.lineside:
        raise Refusal(_("{train} is not just beyond {name}.", train=train.number, name=panel_name(signal.id)))
    memory, train.passed_at_on = world.state.memories[train.id], signal.id
    memory.overran = memory.blameless = True
    text = _("We have run past {signal} at ON, and have stopped.", signal=words.element_name(world.line, signal.id))
    world.say(StationId(signal.station), _("Loco Pilot, {train}", train=train.number), text)
