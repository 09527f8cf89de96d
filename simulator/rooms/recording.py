"""A railway being worked: the commands that it is given, its time, and the ending of its runs."""

from collections import Counter
from collections.abc import Callable, Iterable
from uuid import UUID

from signalling import story
from signalling.assessor.findings import Worker
from signalling.commands import VERBS
from signalling.errors import NotUnderstood, Refusal
from signalling.ids import Role
from signalling.posts.hints import hint
from signalling.simulation import Simulation
from signalling.text import _
from simulator.models import Command, Railway, Run
from simulator.rooms.replies import Reply, done, refused
from simulator.rooms.seat import View
from simulator.rooms.seats import Seats
from simulator.rooms.skipping import next_event_ms
from simulator.rooms.unstored import CommandRow, Unstored

MAX_COMMANDS = 5000
_NO_HELP = _("An assessment gives no help.")


class Recording:
    """It touches neither the database nor the wall clock."""

    def __init__(
        self, railway: Railway, simulation: Simulation, runs: list[Run], commands: Iterable[Command] = ()
    ) -> None:
        self.railway = railway
        self.simulation = simulation
        self.unstored = Unstored()
        self.seats = Seats(simulation, runs, self.unstored, self._decorated)
        self.gives_help = runs[0].gives_help
        self.steered = any(run.steered for run in runs)
        self.replies: dict[tuple[int | None, str], Reply] = {
            (command.by_id, command.client_id): command.reply for command in commands
        }
        """By giver and client id, for every command so far."""
        self._given = Counter(giver for giver, _client_id in self.replies)
        simulation.on_moment = self.seats.note
        self._look()

    @property
    def finished(self) -> bool:
        return self.simulation.world.state.finished

    @property
    def next_due_ms(self) -> int | None:
        return self.seats.next_change_ms

    def worker_at(self, role: Role) -> Worker:
        return self.seats.worker_at(role)

    def seat(self, run: Run) -> None:
        """For somebody who joins a shared room that is already live."""
        self.seats.add(run)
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
        row = CommandRow(self.railway.pk, by, len(self.replies), client_id, self.simulation.now_ms, text, reply)
        self.unstored.commands.append(row)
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
            self.seats.note(story.Moment(self.simulation.now_ms, "refusal", run.role.partition(".")[0], told))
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
        while (due_ms := self.seats.next_change_ms) is not None and due_ms <= at_ms:
            calling = self.seats.calling() if or_attention else set()
            self.simulation.run_until(due_ms)
            self._look()
            if or_attention and self.seats.calling() - calling:
                return True
        self.simulation.run_until(at_ms)
        return False

    def skip(self) -> None:
        """Run to the next event that a trainee can see. With none to come no time passes, so a skip is never a wait."""
        if not self.finished:
            self.run_until(next_event_ms(self.seats, self._copy()))

    def finish(self, run_id: UUID) -> None:
        """The railway goes on while anyone else is working it, with automatic staff at this post."""
        if run_id not in self.seats:
            return
        if len(self.seats) == 1:
            self.simulation.command("finish")
            self._look()
            return
        # Duties that are still undone are judged as the run ends, and the others must have more time for theirs.
        role, ending = self.seats[run_id].role, self._copy()
        ending.command("finish")
        self._end(run_id, ending)
        if self.worker_at(role) is Worker.TRAINEE:
            self.hand_over(role, Worker.STAFF)
        self._look()

    def _copy(self) -> Simulation:
        return Simulation.restore(self.simulation.world.line, self.simulation.save())

    def _end(self, run_id: UUID, simulation: Simulation) -> None:
        self.seats.end(run_id, simulation, alone=not (self.railway.shared or self.steered))

    def _decorated(self, view: View) -> View:
        return view

    def _look(self) -> None:
        self.seats.look()
        for run_id in list(self.seats) if self.finished else ():
            self._end(run_id, self.simulation)


def only_looks(role: Role, words: str) -> bool:
    verb = VERBS[role.rpartition(".")[2]].get(next(iter(words.lower().split()), ""))
    return verb is not None and verb.only_looks
