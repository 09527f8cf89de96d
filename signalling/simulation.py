"""The discrete-event clock. A run is a pure function of its line, seed and timed commands."""

from collections.abc import Callable
from typing import Self

from signalling import saving
from signalling.assessor import goals, monitors  # noqa: F401 - importing the monitors puts them on watch
from signalling.assessor.monitor import judge
from signalling.block import passages, tokens
from signalling.block.records import Bells, Register
from signalling.block.relays import end_of
from signalling.commands import Reply, perform
from signalling.desk import Desk
from signalling.events import Acted, BellRung, Event, PassedSignal, Said, Stopped
from signalling.field import gates, incidents, lamps, machines, running, wiring
from signalling.field.cab_events import PaperAnswered
from signalling.field.equipment import Barrier, Lamps, Machine
from signalling.fog import appointments as fog_appointments
from signalling.fog import clock as fog_clock
from signalling.fog.records import Fog, Office
from signalling.ids import StationId
from signalling.ids import gateman as gateman_role
from signalling.ids import station_master as station_master_role
from signalling.plan.line import Line
from signalling.plan.schema import InstrumentKind
from signalling.scenario import triggers
from signalling.staff import approaches, cabinman, controller, errands, gateman, loco_pilot, shunting, station_master
from signalling.state import State
from signalling.story import Moment, tell
from signalling.world import World

TIME_LIMIT = "time-limit"

_APPOINTMENTS: dict[str, Callable[[World, str], object]] = {
    running.AGENDA: loco_pilot.take_turn,
    incidents.CONTACT: incidents.watch_for_contact,
    machines.AGENDA: machines.finish_throw,
    wiring.TIMER: wiring.time_out,
    errands.AGENDA: errands.attend,
    station_master.AGENDA: station_master.take_turn,
    gates.AGENDA: gates.finish_closing,
    gateman.AGENDA: gateman.take_turn,
    cabinman.AGENDA: cabinman.take_turn,
    controller.AGENDA: controller.offer_train,
    triggers.AGENDA: triggers.fire,
    **fog_clock.APPOINTMENTS,
    TIME_LIMIT: lambda world, _subject: perform(world, "finish"),
}
_STIR_EVERYBODY = (fog_appointments.LAPSE, triggers.AGENDA, controller.AGENDA)


class Simulation:
    def __init__(self, world: World) -> None:
        self.world = world
        self.on_moment: Callable[[Moment], None] | None = None
        """Told of each event that is worth a line in the story of the run."""

    @classmethod
    def start(cls, line: Line, seed: int = 0) -> Self:
        """Noon, clear, no trains, points normal, gates open, and every station and gate worked by a person."""
        sections = line.sections.values()
        state = State(
            seed=seed,
            lamps={signal: Lamps() for signal in line.graph.signals},
            machines={name: Machine(points.at_rest, points.at_rest) for name, points in line.graph.points.items()},
            desks={station: Desk() for station in line.stations},
            barriers={gate: Barrier() for gate in line.graph.gates},
            bells={section.id: Bells() for section in sections},
            tokens={each.id: tokens.full_set(each) for each in sections if each.instrument is InstrumentKind.TOKEN},
            registers={end_of(section.id, end): Register() for section in sections for end in section.stations},
            fog=Fog(offices={station: Office() for station in line.stations}),
            worked_by_people=[*map(station_master_role, line.stations), *map(gateman_role, line.graph.gates)],
        )
        world = World(line, state)
        wiring.settle(world)
        for signal in line.graph.signals.values():
            lamps.light(world, signal)
        wiring.settle(world)
        world.events.clear()
        world.stirred.clear()
        return cls(world)

    @classmethod
    def restore(cls, line: Line, saved: str) -> Self:
        world = World(line, saving.load(saved))
        wiring.settle(world)
        world.stirred.clear()
        return cls(world)

    def save(self) -> str:
        return saving.save(self.world)

    @property
    def now_ms(self) -> int:
        return self.world.state.now_ms

    @property
    def next_due_ms(self) -> int | None:
        """When something will next happen by itself, if it ever will."""
        return min(self.world.state.agenda.values(), default=None)

    def command(self, text: str) -> Reply:
        """Raises ``NotUnderstood`` or ``Refusal``, and then has changed nothing."""
        reply = perform(self.world, text)
        if not reply:
            self.world.staging = "." not in text.split()[0]
            self.react(stirred=True)
            self.world.staging = False
        return reply

    def run_until(self, at_ms: int) -> None:
        """Only appointments change the state, so how a wait is split up makes no difference."""
        state = self.world.state
        while state.agenda:
            due_ms, key = min(zip(state.agenda.values(), state.agenda, strict=True))
            if due_ms > at_ms:
                break
            state.now_ms = due_ms
            del state.agenda[key]
            kind, _colon, subject = key.partition(":")
            _APPOINTMENTS[kind](self.world, subject)
            self.react(stirred=kind in _STIR_EVERYBODY)
        if not state.finished:
            state.now_ms = max(state.now_ms, at_ms)

    def react(self, *, stirred: bool) -> None:
        """Let the equipment settle, and then let monitors and staff see what has happened.

        ``stirred`` says that anything may have changed, so that every Station Master should look round.
        """
        world = self.world
        wiring.settle(world)
        passages.follow(world)
        events, world.events = world.events, []
        by_hand = any(isinstance(event, Acted) for event in events)
        for event in events:
            judge(world, event)
            self._notice(event, by_hand=by_hand)
            if self.on_moment and (moment := tell(world, event)):
                self.on_moment(moment)
        fog_clock.stir(world)
        goals.note_progress(world)
        triggers.watch(world)
        if world.state.finished:
            world.state.agenda.clear()
        elif stirred or events or world.stirred:
            stations = world.line.stations if stirred else _concerned(world, events)
            station_master.wake(world, stations)
            if world.line.frames:
                cabinman.wake(world, stations)
            gateman.wake_all(world)
        world.stirred.clear()

    def _notice(self, event: Event, *, by_hand: bool) -> None:
        world = self.world
        loco_pilot.notice(world, event, by_hand=by_hand)
        fog_clock.notice(world, event)
        if isinstance(event, Stopped | Acted):
            shunting.strike_off(world)
        if isinstance(event, Stopped):
            approaches.note_stand(world, event.train)
        if isinstance(event, Stopped | PassedSignal | PaperAnswered):
            for station, desk in world.state.desks.items():
                if desk.errands:
                    world.wake(errands.AGENDA, station, 1)


def _concerned(world: World, events: list[Event]) -> list[StationId]:
    """The stations that have seen or heard something."""
    places = set(world.stirred)
    for event in events:
        if isinstance(event, Said):
            places.add(event.station)
        elif isinstance(event, BellRung):
            places.add(event.section)
        elif isinstance(event, Stopped):
            return list(world.line.stations)
    sections = world.line.sections_at
    return [name for name in sections if name in places or any(each.id in places for each in sections[name])]
