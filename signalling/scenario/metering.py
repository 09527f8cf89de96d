"""A simulation that gives up when a scenario asks too much of it."""

from collections.abc import Callable
from typing import Self

from signalling.files import FileProblems, Problem
from signalling.plan.line import Line
from signalling.simulation import Simulation
from signalling.text import _

MAX_TRAINS = 25
MAX_STAGING_S = 2 * 3600

Meter = Callable[[], None]
"""Called at every step. It raises ``FileProblems`` once the work has taken too long."""


class MeteredSimulation(Simulation):
    meter: Meter

    @classmethod
    def under(cls, meter: Meter, line: Line, seed: int) -> Self:
        simulation = cls.start(line, seed)
        simulation.meter = meter
        return simulation

    def copy(self) -> Self:
        twin = self.restore(self.world.line, self.save())
        twin.meter = self.meter
        return twin

    def run_until(self, at_ms: int) -> None:
        self.meter()
        if self.world.state.brief is None and at_ms > MAX_STAGING_S * 1000:
            text = _("Setting the stage may take at most {minutes} minutes.", minutes=MAX_STAGING_S // 60)
            raise FileProblems([Problem(text, element="stage")])
        super().run_until(at_ms)

    def react(self, *, stirred: bool) -> None:
        self.meter()
        if len(self.world.state.trains) > MAX_TRAINS:
            raise FileProblems([Problem(_("A scenario may have at most {limit} trains at once.", limit=MAX_TRAINS))])
        super().react(stirred=stirred)
