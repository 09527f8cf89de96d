"""A run being worked: the simulation, and a note of all that has happened since it was last stored."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from signalling import story
from signalling.commands import VERBS
from signalling.errors import NotUnderstood, Reason, Refusal
from signalling.ids import Role
from signalling.posts import whole_line
from signalling.posts.hints import hint
from signalling.posts.seen import next_look_ms, view_for
from signalling.simulation import Simulation
from signalling.text import _
from simulator.models import Command, Frame, Moment, Run
from simulator.rooms.edits import edits_between
from simulator.wording import for_storage

MAX_COMMANDS = 5000
LONGEST_SKIP_MS = 30 * 60_000
_NO_HELP = _("An assessment gives no help.")

Reply = dict[str, Any]


@dataclass
class Unstored:
    commands: list[Command] = field(default_factory=list)
    moments: list[Moment] = field(default_factory=list)
    frames: list[Frame] = field(default_factory=list)

    @property
    def is_news(self) -> bool:
        """The trainee has to be told, so it cannot wait for the next write."""
        return bool(self.commands) or any(frame.edits for frame in self.frames)


class Recording:
    """It touches neither the database nor the wall clock."""

    def __init__(self, run: Run, simulation: Simulation, replies: dict[str, Reply]) -> None:
        self.run = run
        self.simulation = simulation
        self.replies = replies
        """By client id, for every command so far."""
        self.unstored = Unstored()
        self.view: dict[str, Any] = {}
        self._line: dict[str, Any] | None = None
        simulation.on_moment = self._note
        self._look()

    @property
    def finished(self) -> bool:
        return self.simulation.world.state.finished

    @property
    def next_due_ms(self) -> int | None:
        return self._next_change_ms()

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
        while (due_ms := self._next_change_ms()) is not None and due_ms <= at_ms:
            calling = set(self.view["attention"])
            self.simulation.run_until(due_ms)
            self._look()
            if or_attention and set(self.view["attention"]) - calling:
                return True
        self.simulation.run_until(at_ms)
        return False

    def skip(self) -> None:
        """Run to the next event that the post can see. With none to come no time passes, so a skip is never a wait."""
        if reason := self._seen().get("no_skip"):
            raise Refusal(reason)
        ahead = Recording(self.run, Simulation.restore(self.simulation.world.line, self.simulation.save()), {})
        before, limit_ms = _eventful(ahead.view), self.simulation.now_ms + LONGEST_SKIP_MS
        while (due_ms := ahead.next_due_ms) is not None and due_ms <= limit_ms:
            ahead.run_until(due_ms)
            if not ahead.finished and _eventful(ahead.view) != before:
                self.run_until(due_ms)
                return
        raise Refusal(_("There is no event to skip to. Act, or let the clock run."))

    def finish(self) -> None:
        if not self.finished:
            self.simulation.command("finish")
            self._look()

    def _next_change_ms(self) -> int | None:
        if self.finished:
            return None
        times = (self.simulation.next_due_ms, next_look_ms(self.simulation.world, Role(self.run.role)))
        return min((each for each in times if each is not None), default=None)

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

    def _look(self) -> None:
        view, line = for_storage(self._seen()), whole_line.view(self.simulation.world)
        # An owner's first frame is whole, so the replay never depends on what an earlier release showed.
        edits, line_edits = list(edits_between(self.view or None, view)), list(edits_between(self._line, line))
        if edits or line_edits:
            self.view, self._line = view, line
            at_ms = self.simulation.now_ms
            self.unstored.frames.append(Frame(run=self.run, at_ms=at_ms, edits=edits, line_edits=line_edits))


def _eventful(view: dict[str, Any]) -> dict[str, Any]:
    return {**view, "passing": None}


def refused(refusal: Refusal) -> Reply:
    return {"ok": False, "reasons": _reasons(refusal.reasons)}


def _reasons(reasons: Iterable[Reason]) -> list[dict[str, Any]]:
    return [{"text": for_storage(each.text), "rule": each.rule.citation if each.rule else ""} for each in reasons]
