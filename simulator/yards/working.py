"""Working a line in a room: freely, or on a bundled scenario."""

import json
from dataclasses import dataclass
from functools import lru_cache

from django.db import transaction
from django.utils.translation import gettext

from accounts.models import User
from signalling.files import FileProblems, Problem
from signalling.ids import StationId
from signalling.plan.line import Line
from signalling.scenario.fitting import fit, moved
from signalling.scenario.staging import Scenario, read_scenario
from signalling.text import Text, _, in_language
from simulator.library import bundled_scenario, bundled_scenarios
from simulator.models import Mode, Railway, Run
from simulator.selectors import ScenarioOffer
from simulator.services import random_seed, start_or_resume, start_run
from simulator.studio.stopwatch import stopwatch
from simulator.wording import reader_language
from simulator.yards.lines import LineOffer, line_named

_TRAINS_EVERY_MIN = 15


@dataclass(frozen=True)
class Fitting:
    offer: ScenarioOffer
    why_not: str


def fittings(line: Line) -> list[Fitting]:
    return [
        Fitting(ScenarioOffer(scenario, None, None, False), why_not.render(gettext) if why_not else "")
        for scenario in bundled_scenarios().values()
        for why_not in [_why_not(scenario.file.name, line, line_named(scenario.file.line))]
    ]


@lru_cache(maxsize=1024)
def _why_not(name: str, line: Line, written_for: Line) -> Text | None:
    return None if line is written_for else fit(bundled_scenario(name), line, written_for).why_not


def work_freely(*, user: User, offer: LineOffer, station: str | None = None) -> Run:
    """As Station Master, with trains offered from both ends. It is nobody's result."""
    line = offer.build()
    entry = line.stations.get(StationId(station or "")) or line.file.stations[(len(line.stations) - 1) // 2]
    if not any(route.station == entry.id for route in line.routes.values()):
        raise FileProblems([Problem(_("Station {name} has no signals to work yet.", name=entry.id))])
    title = _("Working {name}", name=in_language(entry.name, reader_language())).render(gettext)
    briefing = gettext(
        "Try the panel as you like. Trains are offered at each end of the line. Nothing here is marked for your record."
    )
    content = {
        **{"format": 1, "name": offer.name, "bank": "own", "line": offer.name, "role": f"{entry.id}.sm"},
        **{"title": title, "summary": title, "briefing": briefing, "minutes": 6 * 60},
        "stage": [f"traffic {_TRAINS_EVERY_MIN}"],
        "goals": [{"text": gettext("Finish the run when you have seen enough."), "when": "result passed=true"}],
        "solution": ["wait 0"],
    }
    return _start_trial(user, offer, read_scenario(json.dumps(content, ensure_ascii=False)), line, Mode.PRACTICE, None)


def start_on(*, user: User, offer: LineOffer, scenario: Scenario, mode: str, seed: int | None = None) -> Run:
    """On a draft it is a trial, since its author could make any exercise easy. Raises ``FileProblems``."""
    if offer.name == scenario.file.line:
        return start_or_resume(trainee=user, scenario=scenario, mode=mode, seed=seed)
    line, seed = offer.build(), random_seed() if seed is None else seed
    runs = Run.objects.filter(trainee=user, scenario_name=scenario.file.name, examined=False, trial=False)
    runs.filter(mode=Mode.WATCH).delete()
    running = runs.filter(finished_at=None, railway__line__text=line.source).first()
    if running and mode != Mode.WATCH and not offer.plan:
        return running
    written_for = line_named(scenario.file.line)
    case = moved(scenario, line, written_for, name=offer.name, seed=seed, meter=stopwatch(), translate=gettext)
    if offer.plan:
        return _start_trial(user, offer, case.changed(name=offer.name), line, mode, seed)
    return start_run(trainee=user, scenario=case, line=line, mode=mode, seed=seed)


@transaction.atomic
def _start_trial(user: User, offer: LineOffer, scenario: Scenario, line: Line, mode: str, seed: int | None) -> Run:
    """It takes the place of that person's last one on the line."""
    Railway.objects.filter(runs__trial=True, runs__trainee=user, runs__scenario_name=offer.name).delete()
    return start_run(trainee=user, scenario=scenario, line=line, mode=mode, seed=seed, trial=True)
