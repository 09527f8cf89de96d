"""From the timed commands of one run to a solution that is likely to hold for the other seeds too."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from math import ceil

from signalling.assessor.score import mark
from signalling.commands import VERBS
from signalling.errors import NotUnderstood, Refusal
from signalling.files import FileProblems, Problem
from signalling.ids import RouteId
from signalling.inspection import inspect
from signalling.plan.line import Line
from signalling.scenario.checking import check_solution, staged
from signalling.scenario.metering import Meter, MeteredSimulation
from signalling.scenario.names import templates
from signalling.scenario.staging import Scenario
from signalling.text import _
from signalling.world import World

MAX_STEPS = 500
_NEEDS_NO_CUE_S = 5
_CUES = ("next_signal", "standing_at", "berthed_on", "gone", "aspect", "clamped", "closed", "state", "asked", "given",
         "arrived", "bell", "token_with", "word", "guard_answered", "paper_to_answer", "at_gate")  # fmt: skip
_READ_OFF = ("[NUMBER]", "[HH:MM]")
"""Left out, these are filled in correctly, whatever the seed."""


@dataclass(frozen=True)
class Performance:
    seed: int
    commands: Sequence[tuple[int, str]]
    """Each with its time, and led by its role."""
    ended_ms: int


def transcribe(scenario: Scenario, line: Line, performance: Performance, meter: Meter) -> list[str]:
    """Raises ``FileProblems`` if the performance does not pass."""
    seed, scenario = performance.seed, scenario.changed(solution=[], variants=[])
    simulation = staged(scenario, MeteredSimulation.under(meter, line, seed))
    exact = list(_by_the_clock(simulation.now_ms, performance))
    if len(exact) + len(performance.commands) > MAX_STEPS:
        raise FileProblems(
            [Problem(_("A solution can have at most {limit} steps.", limit=MAX_STEPS), None, "solution")]
        )
    with suppress(FileProblems, Refusal, NotUnderstood):
        steps = _generalised(scenario, line, seed, list(_by_cues(simulation, performance)))
        check_solution(scenario.changed(solution=steps), line, seed, meter)
        return steps
    steps = _generalised(scenario, line, seed, exact)
    check_solution(scenario.changed(solution=steps), line, seed, meter)
    return steps


def _by_the_clock(now_ms: int, performance: Performance) -> Iterator[str]:
    for at_ms, command in (*performance.commands, (performance.ended_ms, "")):
        if at_ms > now_ms:
            yield f"wait {(at_ms - now_ms) / 1000:.3f}".rstrip("0").rstrip(".")
            now_ms = at_ms
        yield from [command] if command else []


def _by_cues(simulation: MeteredSimulation, performance: Performance) -> Iterator[str]:
    """A long wait becomes a wait for the last thing that happened in it, since another train will take another time."""
    last_signal = ""
    for at_ms, command in performance.commands:
        seconds = max(0, ceil((at_ms - simulation.now_ms) / 1000))
        seen, cue, since_cue = set(_facts(simulation.world)), None, 0
        for _second in range(seconds):
            eventful = (simulation.next_due_ms or 0) <= simulation.now_ms + 1000
            simulation.run_until(simulation.now_ms + 1000)
            since_cue += 1
            if eventful and (news := [fact for fact in _facts(simulation.world) if fact not in seen]):
                seen, cue, since_cue = seen | set(news), news[0], 0
        if seconds > 1 and (place := _place_of_own_train(simulation.world)):
            yield from place[place[0] == last_signal :]
            last_signal = place[0]
            seconds = 0
        elif cue and seconds > _NEEDS_NO_CUE_S:
            yield f"until {cue}"
            seconds = since_cue
        yield from [f"wait {seconds}"] if seconds else []
        simulation.command(command)
        yield command
    if not mark(simulation.world.state).passed:
        yield "until result passed=true"


def _place_of_own_train(world: World) -> list[str]:
    """A Loco Pilot on the move goes by distance."""
    assert world.state.brief
    train = world.state.brief.role.rpartition(".")[0]
    seen = inspect(world, train) if train in world.state.trains else {}
    if not (seen.get("speed") and seen["next_stop_signal"]):
        return []
    ahead, gap_m = seen["next_stop_signal"], int(seen["to_signal"]) + 1
    return [f"until {train} next_stop_signal={ahead}", f"until {train} to_signal<{gap_m}"]


def _facts(world: World) -> Iterator[str]:
    """Conditions that hold now, of the things that the trainee's post deals with."""
    assert world.state.brief
    line, graph, holder = world.line, world.graph, world.state.brief.role.rpartition(".")[0]
    elements = (*line.blocks, *line.sections, *graph.gates, *graph.points, *graph.signals)
    own = [each for each in elements if each == holder or holder in line.in_charge(each)]
    if holder in world.state.trains:
        seen = inspect(world, holder)
        subjects = [holder, *filter(None, [seen["next_signal"]])]
        yield from [] if seen["speed"] else [f"{holder} speed<0.01"]
    else:
        subjects = [*own, *world.state.trains]
    for subject in subjects:
        for field, value in inspect(world, subject).items():
            if field in _CUES and value and (subject, field) != (holder, "next_signal"):
                yield f"{subject} {field}={'true' if value is True else value}"


def _generalised(scenario: Scenario, line: Line, seed: int, steps: list[str]) -> list[str]:
    """Designations take the place of panel names, and ``{names}`` of the values that this seed gave them."""
    used = {word for _at, text in templates(scenario) for word in re.split(r"[\s=|]+", text) if "{" in word}
    values = scenario.values(seed)
    wholes = {scenario.fill(word, seed): word for word in sorted(used)}
    wholes |= {value: f"{{{name}}}" for name, value in values.items() if "." in value}
    parts = {values.get(part[1:-1]): part for word in sorted(used) if "." in word for part in word.split(".")}

    def general(match: re.Match[str]) -> str:
        route, (holder, _dot, post) = line.routes.get(RouteId(match[0])), match[0].rpartition(".")
        if holder in line.graph.gates:
            return f"{line.designation(holder)}.{post}"
        name = route.destination if route else line.designation(line.find(match[0]) or "") or match[0]
        if name in wholes and not name.isdecimal():
            return wholes[name]
        return ".".join(parts.get(part, part) for part in name.split("."))

    return [step if step.startswith("wait ") else re.sub(r"[^\s=]+", general, _short_form(step)) for step in steps]


def _short_form(command: str) -> str:
    role, *words = command.split()
    verb = VERBS.get(role.rpartition(".")[2], {}).get(words[0].lower()) if words else None
    usage = verb.usage.split() if verb else []
    return command.rpartition(" ")[0] if len(usage) == len(words) and usage[-1] in _READ_OFF else command
