"""Which scenarios a person may start."""

from django.http import Http404

from accounts.models import User
from signalling.scenario.staging import Scenario
from simulator.library import bundled_scenarios


def scenarios_open_to(user: User) -> dict[str, Scenario]:
    """Every bundled scenario is open to everyone who can sign in."""
    return bundled_scenarios()


def get_scenario(user: User, name: str) -> Scenario:
    if scenario := scenarios_open_to(user).get(name):
        return scenario
    raise Http404
