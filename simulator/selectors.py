from dataclasses import dataclass

from django.db.models import Count, Max, Q
from django.utils.translation import gettext

from accounts.models import User
from signalling.scenario.staging import Scenario
from signalling.scenario.wording import POSTS
from signalling.text import in_language
from simulator.catalogue import scenarios_open_to
from simulator.library import BANKS, bundled_scenarios
from simulator.models import Mode, Run
from simulator.wording import reader_language


@dataclass(frozen=True)
class ScenarioOffer:
    scenario: Scenario
    running: Run | None
    best_score: int | None
    passed: bool

    @property
    def name(self) -> str:
        return self.scenario.file.name

    @property
    def bank(self) -> str:
        if self.name not in bundled_scenarios():
            return gettext("From your instructors")
        return BANKS[self.scenario.file.bank].render(gettext)

    @property
    def post(self) -> str:
        return POSTS[self.scenario.fill(self.scenario.file.role, 0).rpartition(".")[2].lower()].render(gettext)

    @property
    def title(self) -> str:
        return in_language(self.scenario.words(self.scenario.file.title, 0), reader_language())

    @property
    def summary(self) -> str:
        return in_language(self.scenario.words(self.scenario.file.summary, 0), reader_language())


def scenarios_on_offer(user: User) -> list[ScenarioOffer]:
    runs = Run.objects.filter(trainee=user, examined=False, trial=False).exclude(mode=Mode.WATCH)
    running = {run.scenario_name: run for run in runs.filter(finished_at=None).order_by("started_at")}
    totals = runs.values_list("scenario_name").annotate(best=Max("score"), passes=Count("pk", filter=Q(passed=True)))
    done = {name: (best, passes > 0) for name, best, passes in totals}
    return [
        ScenarioOffer(scenario, running.get(name), *done.get(name, (None, False)))
        for name, scenario in scenarios_open_to(user).items()
    ]
