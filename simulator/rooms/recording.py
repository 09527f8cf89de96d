"""A run being worked: the simulation, and a note of all that has happened since it was last stored."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from signalling import story
from signalling.commands import VERBS
from signalling.errors import NotUnderstood, Reason, Refusal
from signalling.ids import Role
from signalling.posts.hints import hint
from signalling.posts.seen import view_for
from signalling.simulation import TIME_LIMIT, Simulation
from signalling.text import _
from simulator.models import Command, Frame, Moment, Run
from simulator.rooms.edits import edits_between
from simulator.wording import for_storage

MAX_COMMANDS = 5000
LONGEST_SKIP_MS = 10 * 60_000
_NO_HELP = _("An assessment gives no help.")

Reply = dict[str, Any]


@dataclass
class Unstored:
    commands: list[Command] = field(default_factory=list)
    moments: list[Moment] = field(default_factory=list)
    frames: list[Frame] = field(default_factory=list)

    def __bool__(self) -> bool:
        return bool(self.commands or self.moments or self.frames)


class Recording:
    """It touches neither the database nor the wall clock."""

    def __init__(self, run: Run, simulation: Simulation, replies: dict[str, Reply]) -> None:
        self.run = run
        self.simulation = simulation
        self.replies = replies
        """By client id, for every command so far."""
        self.unstored = Unstored()
        self.view: dict[str, Any] = {}
        simulation.on_moment = self._note
        self._look()

    @property
    def finished(self) -> bool:
        return self.simulation.world.state.finished

    @property
    def next_due_ms(self) -> int | None:
        return self.simulation.next_due_ms

    def hint(self) -> Reply:
        if not self.run.gives_help:
            raise Refusal(_NO_HELP)
        return {"ok": True, "reasons": _reasons(hint(self.simulation, Role(self.run.role)))}

    def command(self, client_id: str, words: str) -> Reply:
        """``words`` follow the role, which is the run's own. Raises ``NotUnderstood``."""
        if client_id in self.replies:
            return self.replies[client_id]
        text = " ".join([self.run.role, *words.split()])
        if self._only_looks(words):
            return self._perform(text) if self.run.gives_help else refused(Refusal(_NO_HELP))
        if len(self.replies) >= MAX_COMMANDS:
            raise NotUnderstood(_("A run takes at most {limit} commands. Finish this one.", limit=MAX_COMMANDS))
        reply = self.replies[client_id] = self._perform(text)
        number, at_ms = len(self.replies), self.simulation.now_ms
        self.unstored.commands.append(
            Command(run=self.run, number=number, client_id=client_id, at_ms=at_ms, text=text, reply=reply)
        )
        self._look()
        return reply

    def run_until(self, at_ms: int, *, or_attention: bool = False) -> bool:
        """True if it stopped early, because something called for the trainee."""
        while (due_ms := self.simulation.next_due_ms) is not None and due_ms <= at_ms:
            calling = set(self.view["attention"])
            self.simulation.run_until(due_ms)
            if self._look() and or_attention and set(self.view["attention"]) - calling:
                return True
        self.simulation.run_until(at_ms)
        return False

    def skip(self) -> None:
        """Run to the next change that the post can see. Raises ``Refusal`` if only the trainee can make one."""
        if not self._something_is_due():
            raise Refusal(_("Nothing more will happen until you act."))
        limit_ms = self.simulation.now_ms + LONGEST_SKIP_MS
        while self._something_is_due() and self.simulation.now_ms < limit_ms:
            self.simulation.run_until(min(self.simulation.next_due_ms or 0, limit_ms))
            if self._look():
                return

    def finish(self) -> None:
        if not self.finished:
            self.simulation.command("finish")
            self._look()

    def _something_is_due(self) -> bool:
        return any(not key.startswith(TIME_LIMIT) for key in self.simulation.world.state.agenda)

    def _only_looks(self, words: str) -> bool:
        name = next(iter(words.lower().split()), "")
        verb = VERBS[self.run.role.rpartition(".")[2]].get(name)
        return verb is not None and verb.only_looks

    def _perform(self, text: str) -> Reply:
        try:
            reply = self.simulation.command(text)
        except Refusal as refusal:
            if not self.finished:
                told = _("Refused: {reason}", reason=refusal.text)
                self._note(story.Moment(self.simulation.now_ms, "refusal", self.run.role.partition(".")[0], told))
            explained = self.run.gives_help or not refusal.citation
            return refused(refusal if explained else Refusal(_("The equipment does not respond.")))
        return {"ok": True, "reasons": _reasons(reply.get("reasons", ()))}

    def _note(self, moment: story.Moment) -> None:
        self.unstored.moments.append(Moment(run=self.run, **for_storage(moment)))

    def _seen(self) -> dict[str, Any]:
        return view_for(self.simulation.world, Role(self.run.role), with_help=self.run.gives_help)

    def _look(self) -> bool:
        """True if the post shows something new."""
        view = for_storage(self._seen())
        # An owner's first frame is whole, so the replay never depends on what an earlier release showed.
        edits = list(edits_between(self.view or None, view))
        if edits:
            self.view = view
            self.unstored.frames.append(Frame(run=self.run, at_ms=self.simulation.now_ms, edits=edits))
        return bool(edits)


def refused(refusal: Refusal) -> Reply:
    return {"ok": False, "reasons": _reasons(refusal.reasons)}


def _reasons(reasons: Iterable[Reason]) -> list[dict[str, Any]]:
    return [{"text": for_storage(each.text), "rule": each.rule.citation if each.rule else ""} for each in reasons]
