"""Scripts: one command a line, and one reply for each."""

import re
from collections.abc import Callable, Iterator
from typing import Any

from signalling.assessor.findings import Finding
from signalling.commands import Reply, arguments
from signalling.errors import NotUnderstood, Reason, Refusal
from signalling.files import FileProblems, Problem
from signalling.lines import bundled_line, line_or_file
from signalling.scenario.staging import MAX_SEED, Scenario
from signalling.simulation import Simulation
from signalling.text import Text, Translate, _

MAX_WAIT_S = 7 * 24 * 3600


class Player:
    """Plays commands on whichever line or scenario the script last started."""

    def __init__(self, find_scenario: Callable[[str], Scenario]) -> None:
        self._find_scenario = find_scenario
        self.simulation: Simulation | None = None

    def play(self, script: str) -> Iterator[Reply]:
        """Raises ``FileProblems`` at the first line that is not understood."""
        for number, line in enumerate(script.split("\n"), start=1):
            if command := re.sub(r"(^|\s)#.*", "", line).strip():
                try:
                    yield self.command(command)
                except NotUnderstood as error:
                    raise FileProblems([Problem(error.text, number)]) from error
                except FileProblems as error:
                    named = command.split(maxsplit=1)[1]
                    raise FileProblems(Problem(each.text, number, named) for each in error.problems) from error

    def command(self, command: str) -> Reply:
        try:
            return {"ok": True, **as_json(self._do(command))}
        except Refusal as refusal:
            return {"ok": False, "reason": str(refusal.text), "rule": refusal.citation}

    def _do(self, command: str) -> Reply:
        first, *rest = command.split()
        match first.lower(), rest:
            case "line", [_name, *_more]:
                self.simulation = Simulation.start(line_or_file(command.split(maxsplit=1)[1].strip("\"'")))
            case "scenario", [_name, *more]:
                # A file's name may hold spaces, but it ends in a suffix, which a seed does not.
                seed = more[-1:] if more and not re.search(r"\.[A-Za-z]+[\"']?$", more[-1]) else []
                name = command.split(maxsplit=1)[1].removesuffix("".join(seed)).strip().strip("\"'")
                scenario = self._find_scenario(name)
                self.simulation = scenario.stage(bundled_line(scenario.file.line), _seed(*seed))
            case "line" | "scenario", _:
                usage = "line NAME" if first.lower() == "line" else "scenario NAME [SEED]"
                raise NotUnderstood(_("The command is written: {usage}", usage=usage))
            case _ if self.simulation is None:
                raise NotUnderstood(_("Start with 'line NAME' or 'scenario NAME'."))
            case "wait", [seconds]:
                wait_ms = round(arguments.number(seconds, most=MAX_WAIT_S) * 1000)
                self.simulation.run_until(self.simulation.now_ms + wait_ms)
            case "wait", _:
                raise NotUnderstood(_("The command is written: {usage}", usage="wait SECONDS"))
            case _:
                return self.simulation.command(command)
        return {}


def _seed(word: str = "0") -> int:
    if not re.fullmatch("[0-9]{1,10}", word) or int(word) > MAX_SEED:
        raise NotUnderstood(_("A seed is a whole number from 0 to {most}.", most=MAX_SEED))
    return int(word)


def as_json(value: Any, translate: Translate = str) -> Any:
    """A reply or a view with its texts put into words."""
    match value:
        case Text():
            return value.render(translate)
        case Reason(text, rule):
            return {"reason": text.render(translate), "rule": rule.citation if rule else ""}
        case Finding():
            fields = {"rule": value.citation, "role": value.role, "kept": value.kept, "severity": value.severity}
            return as_json({**fields, "seconds": value.at_ms / 1000, "done": value.done, "due": value.due}, translate)
        case dict():
            return {key: as_json(each, translate) for key, each in value.items()}
        case list() | tuple():
            return [as_json(each, translate) for each in value]
    return value
