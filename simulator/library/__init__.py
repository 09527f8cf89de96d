"""The bundled scenario banks: one folder a bank, one YAML file a scenario. It needs no Django."""

from functools import cache
from pathlib import Path

from signalling.files import FileProblems, Problem, read_bytes
from signalling.scenario.staging import Scenario, read_scenario
from signalling.text import _

BANKS = {"normal-working": _("Normal working"), "defective-signals": _("Defective signals")}


@cache
def bundled_scenarios() -> dict[str, Scenario]:
    paths = (path for bank in BANKS for path in sorted((Path(__file__).parent / bank).glob("*.yaml")))
    return {scenario.file.name: scenario for scenario in (read_scenario(read_bytes(path)) for path in paths)}


def bundled_scenario(name: str) -> Scenario:
    scenarios = bundled_scenarios()
    if name.lower() not in scenarios:
        message = _("There is no scenario called {name}. The bundled scenarios are: {names}.")
        raise FileProblems([Problem(message.fill(name=name, names=", ".join(scenarios)))])
    return scenarios[name.lower()]


def scenario_or_file(name: str) -> Scenario:
    """For the command line, where a user may also name a file of their own."""
    return read_scenario(read_bytes(Path(name))) if Path(name).suffix else bundled_scenario(name)
