"""Events in words, for the timeline of a debrief."""

from dataclasses import dataclass

from signalling import words
from signalling.events import Acted, AspectChanged, Event, Happened, PassedSignal, Said, Stopped
from signalling.field.cab_events import Heard
from signalling.ids import CabinId, panel_name
from signalling.text import Text, _
from signalling.world import World


@dataclass(frozen=True, slots=True)
class Moment:
    at_ms: int
    kind: str
    place: str
    """The station or train that it concerns; empty if it concerns everybody."""
    text: Text
    role: str = ""
    """Whose action it was."""


def tell(world: World, event: Event) -> Moment | None:
    now_ms, signals, trains = world.state.now_ms, world.graph.signals, world.state.trains
    match event:
        case Acted(role, text) if role.endswith(".cabinman"):
            speaker = words.cabinman_of(world.line, CabinId(role.rpartition(".")[0]))
            return Moment(
                now_ms, "action", role.partition(".")[0], _("{speaker}: {text}", speaker=speaker, text=text), role
            )
        case Acted(role, text):
            return Moment(now_ms, "action", role.partition(".")[0], text, role)
        case Said(place, speaker, text) | Heard(place, speaker, text):
            return Moment(now_ms, "message", place, _("{speaker}: {text}", speaker=speaker, text=text))
        case Happened(incident):
            return Moment(now_ms, "incident", "", incident.text)
        case AspectChanged(signal, aspect) if not signals[signal].permissive:
            text = _("{signal} showed {aspect}.", signal=panel_name(signal), aspect=words.ASPECTS[aspect])
            return Moment(now_ms, "signal", signals[signal].station, text)
        case PassedSignal(train, signal, aspect, speed_kmh) if signals[signal].stops_trains and train in trains:
            text = (
                _("{train} passed {signal} at {speed} km/h.")
                if aspect.proceeds or event.signalled
                else _("{train} passed {signal} at ON, at {speed} km/h.")
            )
            text = text.fill(train=trains[train].number, signal=panel_name(signal), speed=round(speed_kmh))
            return Moment(now_ms, "train", signals[signal].station, text)
        case Stopped(train) if train in trains and (at := trains[train].stood_at):
            text = _("{train} came to a stand at {signal}.", train=trains[train].number, signal=panel_name(at))
            return Moment(now_ms, "train", signals[at].station, text)
    return None
