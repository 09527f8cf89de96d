"""Which scenarios a person may start. Each keeps its name through all its versions."""

from functools import lru_cache

from django.db.models import Q
from django.http import Http404
from django.urls import reverse

from accounts.models import Batch, Role, User
from signalling.scenario.staging import Scenario, read_scenario
from simulator.library import bundled_scenarios
from simulator.models import Run
from simulator.studio.models import NAME_PREFIX, Draft

_FOR_EVERYONE = Q(author__role=Role.ADMINISTRATOR)
_read = lru_cache(maxsize=1024)(read_scenario)


def all_scenarios() -> dict[str, Scenario]:
    return _with_published(Q())


def scenarios_open_to(user: User) -> dict[str, Scenario]:
    """Those that instructors of the person's batches have published, newest first, and then the bundled ones."""
    if user.is_administrator:
        return all_scenarios()
    return _with_published(_FOR_EVERYONE | Q(author=user) | Q(author__in=User.objects.filter(batches__members=user)))


def scenarios_open_to_batch(batch: Batch) -> dict[str, Scenario]:
    return _with_published(_FOR_EVERYONE | Q(author__in=batch.members.all()))


def get_scenario(user: User, name: str) -> Scenario:
    if scenario := bundled_scenarios().get(name) or scenarios_open_to(user).get(name):
        return scenario
    raise Http404


def start_url(run: Run) -> str:
    """Where to ask for the same exercise again, on the same line."""
    line, bundled = _read(run.railway.scenario.text).file.line, bundled_scenarios().get(run.scenario_name)
    if bundled and bundled.file.line != line:
        return reverse("yards:start", args=[line, run.scenario_name])
    return reverse("simulator:start", args=[run.scenario_name])


def editor_url(trial: Run) -> str:
    """A trial is of a scenario, or of a plan."""
    return reverse(
        "studio:edit" if trial.scenario_name.startswith(NAME_PREFIX) else "yards:edit", args=[trial.scenario_name]
    )


def _with_published(by_whom: Q) -> dict[str, Scenario]:
    drafts = Draft.objects.filter(by_whom, published__isnull=False).order_by("-pk")
    published = (_read(source) for source in drafts.values_list("published__playable", flat=True))
    return {**{scenario.file.name: scenario for scenario in published}, **bundled_scenarios()}
