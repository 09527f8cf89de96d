"""Trying a draft in a real room, and getting its solution."""

from contextlib import suppress
from typing import Any

from django.utils.translation import gettext

from accounts.models import User
from signalling.files import FileProblems, Problem
from signalling.scenario.checking import check_solution, in_case, left_alone, require_goals
from signalling.scenario.drafts import read_draft, rewritten
from signalling.scenario.finding import cases_nearest_first, find_solution
from signalling.scenario.transcribing import Performance, transcribe
from signalling.text import _
from simulator.models import Railway, Run
from simulator.services import start_run
from simulator.studio.models import Draft
from simulator.studio.selectors import last_trial, line_named, trials_of
from simulator.studio.stopwatch import stopwatch


def start_trial(*, draft: Draft, user: User, seed: int) -> Run:
    scenario = read_draft(draft.source)
    # A room has no meter, so the scenario first runs to its end under one.
    left_alone(scenario, line_named(scenario.file.line), seed, stopwatch())
    stand_ins = {
        "goals": [{"text": gettext("There is no goal yet."), "when": "result passed=true"}],
        "solution": ["wait 0"],
    }
    missing = {key: value for key, value in stand_ins.items() if not getattr(scenario.file, key)}
    run = start_run(
        trainee=user,
        scenario=rewritten(scenario, {"name": draft.name, "seeds": None, **missing}),
        seed=seed,
        trial=True,
    )
    Railway.objects.filter(runs__in=trials_of(draft).filter(trainee=user).exclude(pk=run.pk)).delete()
    return run


def recorded_solution(*, draft: Draft, user: User) -> list[str]:
    scenario, run = read_draft(draft.source), last_trial(draft, user)
    require_goals(scenario)
    if run is None:
        raise FileProblems([Problem(_("Play the scenario first."), None, "solution")])
    railway = run.railway
    given = railway.commands.filter(text__startswith=f"{run.role} ")
    commands = [(each.at_ms, each.text) for each in given if each.reply["ok"]]
    performance = Performance(railway.seed, commands, railway.clock_ms)
    return transcribe(scenario, line_named(scenario.file.line), performance, stopwatch())


def found_solution(*, draft: Draft) -> list[str]:
    scenario = read_draft(draft.source)
    return find_solution(scenario, line_named(scenario.file.line), 0, stopwatch())


def cover(*, draft: Draft, number: int) -> dict[str, Any]:
    """Try the solution on one case. If it fails there, automatic staff find a variant for it."""
    scenario, meter = read_draft(draft.source), stopwatch()
    line, cases = line_named(scenario.file.line), cases_nearest_first(scenario)
    seed, case, differences = cases[min(number, len(cases) - 1)]
    with suppress(FileProblems):
        check_solution(case, line, seed, meter)
        differences = {}
    with in_case(case.values(seed)):
        variant = {"given": differences, "solution": find_solution(case, line, seed, meter)} if differences else None
    return {"cases": len(cases), "variant": variant}
