"""What ``--json`` prints for a file that has been read."""

import json
from collections.abc import Iterable, Sequence
from typing import Any

from signalling.files import Problem


def problems_as_json(problems: Iterable[Problem]) -> list[dict[str, Any]]:
    """A problem with the file as a whole is put at its first line."""
    return [
        {"line": each.line or 1, "message": str(Problem(each.message, None, each.element).text)} for each in problems
    ]


def print_json(value: Sequence[Any] | dict[str, Any]) -> None:
    print(json.dumps(value, ensure_ascii=False, indent=2))
