"""A run that plays its scenario's solution by itself, for a trainee to watch."""

from signalling.errors import Refusal
from signalling.ids import Role
from signalling.scenario.solving import Step
from signalling.simulation import Simulation
from signalling.text import _
from simulator.models import Command, Railway, Run
from simulator.rooms.recording import Recording, only_looks
from simulator.rooms.replies import Reply
from simulator.rooms.seat import View
from simulator.wording import WORDING


class Demonstration(Recording):
    def __init__(
        self, railway: Railway, simulation: Simulation, runs: list[Run], commands: list[Command], steps: list[Step]
    ) -> None:
        self._steps = steps
        self._commands = [step for step in steps if not step.waits]
        self._ends_ms = steps[-1].ends_ms
        super().__init__(railway, simulation, runs, commands)

    @property
    def next_due_ms(self) -> int | None:
        if self._next is None and self.simulation.now_ms >= self._ends_ms:
            return None
        own_ms = self._next.at_ms if self._next else self._ends_ms
        return min(own_ms, super().next_due_ms or own_ms)

    def command(self, run: Run, client_id: str, words: str) -> Reply:
        if only_looks(Role(run.role), words):
            return super().command(run, client_id, words)
        raise Refusal(_("You are watching. Practise the scenario to work it yourself."))

    def run_until(self, at_ms: int, *, or_attention: bool = False) -> bool:
        """True if it stopped to give a command."""
        step = self._next
        super().run_until(min(at_ms, step.at_ms if step else self._ends_ms))
        if step is None or self.simulation.now_ms < step.at_ms:
            self._look()
            return False
        self.give(None, f"step-{len(self.replies)}", step.command)
        return True

    def skip(self) -> None:
        if self.next_due_ms is None:
            raise Refusal(_("That is the end of the demonstration."))
        self.run_until(self._ends_ms)

    @property
    def _next(self) -> Step | None:
        return next(iter(self._commands[len(self.replies) :]), None)

    def _decorated(self, view: View) -> View:
        """The commentary is that of the latest step that has any."""
        upcoming, now_ms = self._next, self.simulation.now_ms
        place = next((n for n, step in enumerate(self._steps) if step is upcoming), len(self._steps))
        begun = (step for step in reversed(self._steps[:place]) if not step.waits or step.at_ms < now_ms)
        why = next((step.why for step in begun if step.why), None)
        commentary = {
            "text": {WORDING: why} if why else None,
            "number": len(self.replies),
            "count": len(self._commands),
            "over": self.next_due_ms is None,
        }
        return {**view, "guide": [], "commentary": commentary}
