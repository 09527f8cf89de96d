"""An edited copy of what ``lineclear plan table --json`` prints."""

import json
import re
from difflib import get_close_matches
from typing import Any

from signalling.files import FileProblems, Problem
from signalling.plan.line import Line
from signalling.proof.cells import MAX_PROBLEMS, CellError, Names, refuse_too_many, signal_of, words
from signalling.proof.table import Row
from signalling.text import _

FORMAT = 1
_LISTS = ("tracks", "isolation", "gates", "approach_locking", "back_locking", "conflicts", "line_clear")
_KEYS = ("name", "signal", "points", "overlap", *_LISTS)


def read_json(line: Line, text: str) -> list[Row]:
    """Raises ``FileProblems``."""
    entries = _entries(text)
    refuse_too_many(entries)
    named = [text.count("\n", 0, found.start()) + 1 for found in re.finditer(r'"name"\s*:', text)]
    rows, problems = [], []
    for number, entry in enumerate(entries):
        at = named[number] if len(named) == len(entries) else None
        name = str(entry.get("name") or "").strip()[:80] if isinstance(entry, dict) else ""
        try:
            rows.append(_row(line, name, entry, at))
        except CellError as error:
            problems.append(Problem(error.text, at, name or f"routes.{number + 1}"))
    if problems:
        raise FileProblems(problems[:MAX_PROBLEMS])
    return rows


def _entries(text: str) -> list[Any]:
    try:
        document = json.loads(text, parse_int=str, parse_float=str)
    except json.JSONDecodeError as error:
        raise FileProblems([Problem(_("This is not valid JSON: {cause}.", cause=error.msg), error.lineno)]) from error
    except RecursionError:
        raise FileProblems([Problem(_("Values are nested too deeply."), 1)]) from None
    if isinstance(document, dict):
        if (version := document.get("format", str(FORMAT))) not in (str(FORMAT), f"{FORMAT}.0"):
            newer = _("Format {version} needs a newer release of Line Clear.", version=str(version)[:20])
            message = newer if str(version).isdecimal() else _("A whole number is needed here.")
            raise FileProblems([Problem(message, 1, "format")])
        document = document.get("routes")
    if not isinstance(document, list):
        raise FileProblems([Problem(_("The file should hold a list called 'routes'."), 1)])
    return document


def _row(line: Line, name: str, entry: Any, at: int | None) -> Row:
    if not name:
        raise CellError(_("This row has no route name."))
    for key in entry.keys() - {*_KEYS}:
        # A misspelt column would otherwise be taken as derived, and the edit to it lost.
        if meant := get_close_matches(key[:40].lower(), _KEYS, 1, 0.8):
            raise CellError(_("'{key}' is not a column. Is it '{meant}'?", key=key[:40], meant=meant[0]))
    for key in ("points", "tracks"):
        if key not in entry:
            raise CellError(_("'{key}' is missing.", key=key))
    signal = signal_of(line, "", str(entry.get("signal") or "").strip(), name)
    names = Names(line, line.graph.signals[signal].station)
    given = {key: entry[key] for key in _LISTS if key in entry}
    if "overlap" in entry:
        overlap = _mapping("overlap", entry["overlap"]) or {"points": None, "tracks": None}
        given |= {f"overlap_{key}": overlap[key] for key in ("points", "tracks") if key in overlap}
    columns: dict[str, Any] = {key: names.all_in(key, _listed(key, value)) for key, value in given.items()}
    lies = [pair for each, lie in _mapping("points", entry["points"]).items() for pair in names.lies(f"{each} {lie}")]
    return Row(names.route(name), signal, dict(lies), line=at, **columns)


def _mapping(key: str, value: Any) -> dict[str, Any]:
    if value and not isinstance(value, dict):
        raise CellError(_("'{key}' should hold keys and values.", key=key))
    return value or {}


def _listed(key: str, value: Any) -> list[str]:
    if isinstance(value, str):
        return words(value)
    if value and not (isinstance(value, list) and all(isinstance(each, str) for each in value)):
        raise CellError(_("'{key}' should be a list of names.", key=key))
    return [each.strip() for each in value or ()]
