"""The bundled lines, one YAML file each."""

import os
from pathlib import Path

from signalling.files import FileProblems, Problem, read_bytes
from signalling.plan.line import Line
from signalling.plan.reader import read_line
from signalling.rulebook import RuleBook
from signalling.text import _

_FOLDER = Path(__file__).parent


def bundled_names() -> list[str]:
    return sorted(path.stem for path in _FOLDER.glob("*.yaml"))


def bundled_line(name: str, rules: RuleBook | None = None) -> Line:
    """Raises ``FileProblems``. It never reads outside the bundle, whatever the name."""
    if name.lower() not in bundled_names():
        message = _("There is no line called {name}. The bundled lines are: {names}.")
        raise FileProblems([Problem(message.fill(name=name, names=", ".join(bundled_names())))])
    return read_line(read_bytes(_FOLDER / f"{name.lower()}.yaml"), rules)


def line_or_file(name: str, rules: RuleBook | None = None) -> Line:
    """For the command line, where a user may also name a file of their own."""
    path = Path(name)
    exists = os.path.isfile(name)  # noqa: PTH113 - pathlib raises on a name too long for the file system
    if name.lower() in bundled_names() or not (path.suffix or len(path.parts) > 1 or exists):
        return bundled_line(name, rules)
    return read_line(read_bytes(path), rules)
