"""What is said and sounded from a cab, whether a person or the automatic Loco Pilot is driving."""

from signalling import words
from signalling.desk import Message
from signalling.errors import Refusal
from signalling.events import Acted, WordGiven
from signalling.field import survey
from signalling.field.cab import Matter
from signalling.field.cab_events import Heard, Reported, Whistled
from signalling.field.train import Train
from signalling.ids import StationId, loco_pilot, panel_name, station_master
from signalling.plan.schema import SignalKind
from signalling.rulebook import figures, whistles
from signalling.text import Text, _
from signalling.world import MESSAGES_KEPT, World

_REPORTS = {
    Matter.AUTOMATIC: _("We passed {name} at ON."),
    Matter.INTERMEDIATE_BLOCK: _("We passed {name} at ON. Its telephone is dead."),
    Matter.MODIFIED: _("We passed {name} at ON with its A marker out. Its telephone is dead."),
    Matter.GATEMAN: _("There is no gateman at {name}."),
    Matter.LAMP_OUT: _("The lamp of {name} is out."),
}


def log(world: World, train: Train, speaker: Text, text: Text, *, own: bool = False) -> None:
    cab = train.cab
    cab.messages.append(Message(world.state.now_ms, speaker, text, own))
    del cab.messages[:-MESSAGES_KEPT]
    cab.messages_heard += 1


def hear(world: World, train: Train, speaker: Text, text: Text) -> None:
    """Words heard in the cab."""
    log(world, train, speaker, text)
    world.emit(Heard(train.id, speaker, text))


def tell_station(world: World, train: Train, station: StationId, text: Text) -> None:
    speaker = _("Loco Pilot, {train}", train=train.number)
    log(world, train, speaker, text, own=True)
    world.say(station, speaker, text)


def did(world: World, train: Train, text: Text) -> None:
    world.emit(Acted(loco_pilot(train.id), text))


def whistle(world: World, train: Train, code: str) -> None:
    stand, signal = train.stand, survey.next_stop_signal(world, train)
    if signal and signal.reach_m - survey.head_m(world, train) <= survey.WITHIN_EARSHOT_M:
        # A long whistle passes for a continuous one, unless it is the code that ends the wait.
        waiting = survey.stood_ms(world, train) < world.rules.ms(figures.WAIT_BY_DAY_S)
        stand.warned |= code == whistles.CONTINUOUS or (code == whistles.ONE_LONG and waiting)
    if train.stood_at and code == whistles.ONE_LONG:
        stand.whistled_after_ms = survey.stood_ms(world, train)
    stand.whistled_authority |= train.stood_at is not None and code == whistles.AUTHORITY
    text = _("Whistled: {code}.", code=words.whistle_code(code))
    log(world, train, _("Horn"), text, own=True)
    did(world, train, text)
    world.emit(Whistled(train.id, code))


def telephone(world: World, train: Train) -> None:
    signal = world.graph.signals[train.stood_at] if train.stood_at and train.stood_since_ms is not None else None
    station = survey.telephone_to(world, signal) if signal else None
    if signal is None or station is None:
        raise Refusal(_("The train is not standing at a signal with a telephone."))
    train.stand.telephoned, train.stand.found_dead = True, not survey.telephone_works(world, signal)
    did(world, train, _("Went to the telephone on the post of {signal}.", signal=panel_name(signal.id)))
    if train.stand.found_dead:
        hear(world, train, _("Signal post telephone"), _("The line is dead."))
        return
    text = _("We are standing at {signal}, which is at ON. May we pass it?", signal=panel_name(signal.id))
    tell_station(world, train, station, text)
    if world.is_automatic(station_master(station)) and not train.stand.word:
        hear(world, train, words.station_master_of(world.line, station), _("Stay where you are until I tell you."))


def hear_the_word(world: World, word: WordGiven) -> None:
    """SR 3.75.4: for an IB signal it comes with the private number of the Line Clear."""
    train, signal = world.state.trains[word.train], world.graph.signals[word.signal]
    block = None if signal.lineside else world.line.block_beyond.get(signal.id)
    enquiry = block and world.state.enquiries.get(block.id)
    text = _("{train} may pass {signal} at ON.")
    if enquiry and enquiry.private_number is not None:
        text = _("{train} may pass {signal} at ON. The private number is {number}.", number=enquiry.private_number)
    text = text.fill(train=train.number, signal=panel_name(signal.id))
    log(world, train, words.station_master_of(world.line, word.station), text)


def standing_in(world: World, train: Train) -> StationId | None:
    """The station on one of whose running lines the train has drawn up."""
    if berth := survey.berth_of(world, train):
        return world.graph.tracks[berth]
    signal = world.graph.signals[train.stood_at] if train.stood_at and train.stood_since_ms is not None else None
    return signal.station if signal and signal.kind is SignalKind.STARTER else None


def report(world: World, train: Train) -> None:
    station, cab = standing_in(world, train), train.cab
    if station is None:
        raise Refusal(_("A report is made at a station. Draw up to its Starter and stop."))
    if not cab.to_report:
        raise Refusal(_("You have met nothing that needs a report."))
    did(
        world, train, _("Reported to the Station Master at {station}.", station=words.station_name(world.line, station))
    )
    for element, matter in cab.to_report.items():
        tell_station(world, train, station, _REPORTS[matter].fill(name=words.element_name(world.line, element)))
        world.emit(Reported(train.id, element, matter))
    cab.to_report, cab.has_reported = {}, True
    if world.is_automatic(station_master(station)):
        hear(world, train, words.station_master_of(world.line, station), _("Noted. I will see to it."))
