"""The bundled scenario banks: one folder a bank, one YAML file a scenario. It needs no Django."""

from functools import cache
from pathlib import Path

from signalling.files import FileProblems, Problem, read_bytes
from signalling.scenario.staging import Scenario, read_scenario
from signalling.text import _

BANKS = {
    "normal-working": _("Normal working"),
    "defective-signals": _("Defective signals"),
    "signals-at-on": _("Signals at ON"),
    "fog": _("Fog"),
    "accidents": _("Lessons of accidents"),
    "older-workings": _("Semaphores, cabins and ghats"),
}


@cache
def _paths() -> dict[str, Path]:
    return {path.stem: path for path in sorted(Path(__file__).parent.glob("*/*.yaml"))}


@cache
def _read(path: Path) -> Scenario:
    return read_scenario(read_bytes(path))


@cache
def bundled_scenarios() -> dict[str, Scenario]:
    """Bank by bank, each in the order of its course."""
    scenarios = map(_read, _paths().values())
    in_order = sorted(scenarios, key=lambda each: (list(BANKS).index(each.file.bank), each.file.order, each.file.name))
    return {scenario.file.name: scenario for scenario in in_order}


def bundled_scenario(name: str) -> Scenario:
    """It reads that file alone."""
    if name.lower() not in _paths():
        message = _("There is no scenario called {name}. The bundled scenarios are: {names}.")
        raise FileProblems([Problem(message.fill(name=name, names=", ".join(_paths())))])
    return _read(_paths()[name.lower()])


def scenario_or_file(name: str) -> Scenario:
    """For the command line, where a user may also name a file of their own."""
    return read_scenario(read_bytes(Path(name))) if Path(name).suffix else bundled_scenario(name)
