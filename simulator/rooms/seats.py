"""The open runs of a railway, by id: what each post shows, and the story and replay that each run keeps."""

from collections.abc import Callable, Iterable
from functools import cached_property
from uuid import UUID

from signalling.assessor.findings import Worker
from signalling.commands.standing_in import title_of
from signalling.ids import Role
from signalling.posts import whole_line
from signalling.posts.seen import next_look_ms, view_for
from signalling.simulation import Simulation
from signalling.story import Moment
from simulator.debrief import debrief_of
from simulator.models import Run
from simulator.rooms.seat import Seat, View
from simulator.rooms.unstored import MomentRow, Unstored
from simulator.wording import for_storage


class Seats(dict[UUID, Seat]):
    def __init__(
        self, simulation: Simulation, runs: Iterable[Run], unstored: Unstored, decorated: Callable[[View], View] = dict
    ) -> None:
        super().__init__({run.pk: Seat(run) for run in runs})
        self.ended: set[UUID] = set()
        self._simulation = simulation
        self._unstored = unstored
        self._decorated = decorated

    def add(self, run: Run) -> None:
        self[run.pk] = Seat(run)

    def end(self, run_id: UUID, ending: Simulation, *, alone: bool) -> None:
        self._unstored.debriefs[run_id] = debrief_of(ending.world, self.pop(run_id).role, alone=alone)
        self.ended.add(run_id)

    def worker_at(self, role: Role) -> Worker:
        brief = self._simulation.world.state.brief
        assert brief
        return brief.worker_at(role)

    def manned(self) -> list[Seat]:
        return [seat for seat in self.values() if self.worker_at(seat.role) is not Worker.STAFF]

    def calling(self) -> set[tuple[Role, str]]:
        return {(seat.role, each) for seat in self.manned() for each in seat.view["attention"]}

    @cached_property
    def next_change_ms(self) -> int | None:
        """Nothing moves it between one look and the next."""
        world = self._simulation.world
        if world.state.finished:
            return None
        looks = (next_look_ms(world, seat.role) for seat in self.values())
        return min((each for each in (self._simulation.next_due_ms, *looks) if each is not None), default=None)

    def note(self, moment: Moment) -> None:
        for run_id, seat in self.items():
            if moment.place in ("", seat.role.partition(".")[0]):
                by_another = moment.kind == "action" and self.worker_at(seat.role) is not Worker.TRAINEE
                kind = "stand-in" if by_another else moment.kind
                self._unstored.moments.append(
                    MomentRow(run_id, moment.at_ms, kind, moment.place, for_storage(moment.text))
                )

    def look(self) -> None:
        """It follows every change to the world."""
        self.__dict__.pop("next_change_ms", None)
        line = whole_line.view(self._simulation.world)
        for seat in self.values():
            if frame := seat.show(self.seen_from(seat), line, self._simulation.now_ms):
                self._unstored.frames.append(frame)

    def seen_from(self, seat: Seat) -> View:
        world = self._simulation.world
        company = [
            {"post": title_of(world, each.role), "name": each.run.trainee.name, "worker": self.worker_at(each.role)}
            for each in self.values()
            if each is not seat
        ]
        return self._decorated({**view_for(world, seat.role, with_help=seat.run.gives_help), "company": company})
