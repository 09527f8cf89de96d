"""A line, its state and its relays: what every part of the simulator is handed."""

from collections.abc import Callable

from signalling.assessor.findings import Finding
from signalling.desk import Message
from signalling.events import Event, Said
from signalling.ids import Role, StationId
from signalling.interlocking.build import program_for
from signalling.interlocking.scan import RelayRoom
from signalling.plan.line import Line
from signalling.state import State
from signalling.text import Text

MESSAGES_KEPT = 100


class World:
    def __init__(self, line: Line, state: State) -> None:
        self.line = line
        self.graph = line.graph
        self.rules = line.rules
        self.state = state
        self.relays = RelayRoom(program_for(line), state.relays)
        self.events: list[Event] = []
        """Those of the present instant that have not yet been judged."""
        self.stirred: set[str] = set()
        """The stations and sections whose relays have moved in the present instant."""
        self.judged: dict[tuple[str, Role, str], Finding] = {}
        """An index of the findings, by rule, role and subject."""
        self.staging = False
        """The events being judged came from a verb of the stage, and not from anybody's post."""
        self.on_command: Callable[[Role, str], None] | None = None
        """Told of each command that has been carried out, and of who gave it."""

    def emit(self, event: Event) -> None:
        self.events.append(event)

    def schedule(self, kind: str, subject: str, due_ms: int | None) -> None:
        """Set, move or (with no time) cancel the one appointment of this kind and subject."""
        if due_ms is None:
            self.state.agenda.pop(f"{kind}:{subject}", None)
        else:
            self.state.agenda[f"{kind}:{subject}"] = due_ms

    def wake(self, kind: str, subject: str, within_ms: int) -> None:
        """Bring an appointment forward, unless it is due sooner anyway."""
        due_ms = self.state.now_ms + within_ms
        self.schedule(kind, subject, min(due_ms, self.state.agenda.get(f"{kind}:{subject}", due_ms)))

    def is_automatic(self, role: Role) -> bool:
        return role not in self.state.worked_by_people

    def count(self, station: StationId, counter: str) -> None:
        counters = self.state.desks[station].counters
        counters[counter] = counters.get(counter, 0) + 1

    def say(self, station: StationId, speaker: Text, text: Text, *, own: bool = False) -> None:
        """Words heard in a Station Master's office."""
        self.log(station, speaker, text, own=own)
        self.emit(Said(station, speaker, text))

    def log(self, station: StationId, speaker: Text, text: Text, *, own: bool) -> None:
        desk = self.state.desks[station]
        desk.messages.append(Message(self.state.now_ms, speaker, text, own))
        del desk.messages[:-MESSAGES_KEPT]
        desk.messages_sent += 1
