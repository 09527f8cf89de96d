"""A railway being worked: the simulation, its open runs, and a note of all that has happened since it was stored."""

from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import Any
from uuid import UUID

from signalling import story
from signalling.assessor.findings import Worker
from signalling.commands import VERBS
from signalling.commands.standing_in import title_of
from signalling.errors import NotUnderstood, Refusal
from signalling.ids import Role
from signalling.posts import whole_line
from signalling.posts.hints import hint
from signalling.posts.seen import next_look_ms, view_for
from signalling.simulation import Simulation
from signalling.text import _
from simulator.debrief import debrief_of
from simulator.models import Command, Frame, Moment, Railway, Run
from simulator.rooms.replies import Reply, done, refused
from simulator.rooms.seat import Seat, View
from simulator.wording import for_storage

MAX_COMMANDS = 5000
LONGEST_SKIP_MS = 30 * 60_000
_NO_HELP = _("An assessment gives no help.")


@dataclass
class Unstored:
    commands: list[Command] = field(default_factory=list)
    moments: list[Moment] = field(default_factory=list)
    frames: list[Frame] = field(default_factory=list)
    debriefs: dict[UUID, dict[str, Any]] = field(default_factory=dict)
    """Of the runs that have ended."""
    steered: bool = False


class Recording:
    """It touches neither the database nor the wall clock."""

    def __init__(
        self, railway: Railway, simulation: Simulation, runs: list[Run], commands: Iterable[Command] = ()
    ) -> None:
        self.railway = railway
        self.simulation = simulation
        self.seats = {run.pk: Seat(run) for run in runs}
        self.ended: set[UUID] = set()
        self.gives_help = runs[0].gives_help
        self.steered = any(run.steered for run in runs)
        self.replies: dict[tuple[int | None, str], Reply] = {
            (command.by_id, command.client_id): command.reply for command in commands
        }
        """By giver and client id, for every command so far."""
        self._given = Counter(giver for giver, _client_id in self.replies)
        self.unstored = Unstored()
        simulation.on_moment = self._note
        self._look()

    @property
    def finished(self) -> bool:
        return self.simulation.world.state.finished

    @property
    def next_due_ms(self) -> int | None:
        return self._next_change_ms()

    def worker_at(self, role: Role) -> Worker:
        brief = self.simulation.world.state.brief
        assert brief
        return brief.worker_at(role)

    def seat(self, run: Run) -> None:
        """For somebody who joins a shared room that is already live."""
        self.seats[run.pk] = Seat(run)
        self._look()

    def hint(self, run: Run) -> Reply:
        if not self.gives_help:
            raise Refusal(_NO_HELP)
        return done(hint(self.simulation, Role(run.role)))

    def command(self, run: Run, client_id: str, words: str) -> Reply:
        """A trainee's. ``words`` follow the role, which is the run's own. Raises ``NotUnderstood`` or ``Refusal``."""
        role, text = Role(run.role), " ".join([run.role, *words.split()])
        if (run.trainee_id, client_id) not in self.replies:
            if only_looks(role, words):
                return self.perform(text) if self.gives_help else refused(Refusal(_NO_HELP))
            self.require_not_held()
            if self.worker_at(role) is Worker.INSTRUCTOR:
                raise Refusal(_("Your instructor is working your post."))
        return self.give(run.trainee_id, client_id, text, self.refusals_of(run))

    def give(self, by: int | None, client_id: str, text: str, refuse: Callable[[Refusal], Reply] = refused) -> Reply:
        """The one way to change the world, so that every change is stored and counts once."""
        if (by, client_id) in self.replies:
            return self.replies[by, client_id]
        if by and self._given[by] >= MAX_COMMANDS:
            raise NotUnderstood(_("A run takes at most {limit} commands. Finish this one.", limit=MAX_COMMANDS))
        reply = self.replies[by, client_id] = self.perform(text, refuse)
        self._given[by] += 1
        when = {"number": len(self.replies), "at_ms": self.simulation.now_ms}
        self.unstored.commands.append(
            Command(railway=self.railway, by_id=by, client_id=client_id, text=text, reply=reply, **when)
        )
        self._look()
        return reply

    def perform(self, text: str, refuse: Callable[[Refusal], Reply] = refused) -> Reply:
        try:
            return done(self.simulation.command(text).get("reasons", ()))
        except Refusal as refusal:
            return refuse(refusal)

    def refusals_of(self, run: Run) -> Callable[[Refusal], Reply]:
        """A trainee's refusals go into the story of the run, and an assessment does not explain them."""

        def refuse(refusal: Refusal) -> Reply:
            told = _("Refused: {reason}", reason=refusal.text)
            self._note(story.Moment(self.simulation.now_ms, "refusal", run.role.partition(".")[0], told))
            explained = self.gives_help or not refusal.citation
            return refused(refusal if explained else Refusal(_("The equipment does not respond.")))

        return refuse

    def hand_over(self, role: Role, worker: Worker) -> None:
        """A change of post that the room makes by itself."""
        if not self.finished and self.worker_at(role) is not worker:
            self.give(None, f"post-{len(self.replies)}", f"hand-over {role} {worker}")

    def require_not_held(self) -> None:
        if self.railway.held:
            raise Refusal(_("Your instructor has paused the exercise."))

    def run_until(self, at_ms: int, *, or_attention: bool = False) -> bool:
        """True if it stopped early, because something called for a trainee."""
        while (due_ms := self._next_change_ms()) is not None and due_ms <= at_ms:
            calling = self._calling()
            self.simulation.run_until(due_ms)
            self._look()
            if or_attention and self._calling() - calling:
                return True
        self.simulation.run_until(at_ms)
        return False

    def skip(self) -> None:
        """Run to the next event that a trainee can see. With none to come no time passes, so a skip is never a wait."""
        if self.finished:
            return
        for seat in self._manned():
            if reason := self._seen(seat).get("no_skip"):
                raise Refusal(reason)
        runs = [seat.run for seat in self._manned() or self.seats.values()]
        ahead = Recording(self.railway, self._copy(), runs)
        before, limit_ms = ahead._eventful(), self.simulation.now_ms + LONGEST_SKIP_MS
        while (due_ms := ahead.next_due_ms) is not None and due_ms <= limit_ms:
            ahead.run_until(due_ms)
            if not ahead.finished and ahead._eventful() != before:
                self.run_until(due_ms)
                return
        raise Refusal(_("There is no event to skip to. Act, or let the clock run."))

    def finish(self, run_id: UUID) -> None:
        """The railway goes on while anyone else is working it, with automatic staff at this post."""
        if run_id not in self.seats:
            return
        if len(self.seats) == 1:
            self.simulation.command("finish")
            self._look()
            return
        # Duties that are still undone are judged as the run ends, and the others must have more time for theirs.
        seat, ending = self.seats[run_id], self._copy()
        ending.command("finish")
        self._end(seat, ending)
        if self.worker_at(seat.role) is Worker.TRAINEE:
            self.hand_over(seat.role, Worker.STAFF)
        self._look()

    def _copy(self) -> Simulation:
        return Simulation.restore(self.simulation.world.line, self.simulation.save())

    def _end(self, seat: Seat, simulation: Simulation) -> None:
        alone = not (self.railway.shared or self.steered)
        self.unstored.debriefs[seat.run.pk] = debrief_of(simulation.world, seat.role, alone=alone)
        self.ended.add(self.seats.pop(seat.run.pk).run.pk)

    def _manned(self) -> list[Seat]:
        return [seat for seat in self.seats.values() if self.worker_at(seat.role) is not Worker.STAFF]

    def _calling(self) -> set[tuple[Role, str]]:
        return {(seat.role, each) for seat in self._manned() for each in seat.view["attention"]}

    def _eventful(self) -> list[View]:
        return [{**seat.view, "passing": None} for seat in self.seats.values()]

    def _next_change_ms(self) -> int | None:
        if self.finished:
            return None
        looks = (next_look_ms(self.simulation.world, seat.role) for seat in self.seats.values())
        return min((each for each in (self.simulation.next_due_ms, *looks) if each is not None), default=None)

    def _note(self, moment: story.Moment) -> None:
        for seat in self.seats.values():
            if moment.place in ("", seat.role.partition(".")[0]):
                by_another = moment.kind == "action" and self.worker_at(seat.role) is not Worker.TRAINEE
                fields = for_storage(moment) | ({"kind": "stand-in"} if by_another else {})
                self.unstored.moments.append(Moment(run=seat.run, **fields))

    def _seen(self, seat: Seat) -> View:
        world = self.simulation.world
        company = [
            {"post": title_of(world, each.role), "name": each.run.trainee.name, "worker": self.worker_at(each.role)}
            for each in self.seats.values()
            if each is not seat
        ]
        return {**view_for(world, seat.role, with_help=self.gives_help), "company": company}

    def _look(self) -> None:
        line = whole_line.view(self.simulation.world)
        for seat in list(self.seats.values()):
            if frame := seat.show(for_storage(self._seen(seat)), line, self.simulation.now_ms):
                self.unstored.frames.append(frame)
            if self.finished:
                self._end(seat, self.simulation)


def only_looks(role: Role, words: str) -> bool:
    verb = VERBS[role.rpartition(".")[2]].get(next(iter(words.lower().split()), ""))
    return verb is not None and verb.only_looks
