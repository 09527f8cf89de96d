"""Rows from what people type: panel names in any case, with any separators."""

import re
from collections.abc import Collection, Iterable, Mapping
from typing import Any

from signalling.files import FileProblems, Problem
from signalling.ids import Lie, PointsId, SignalId
from signalling.plan.line import Line
from signalling.proof.table import Row
from signalling.text import Text, _

MAX_ROWS = 1000
MAX_PROBLEMS = 50
MAX_CELL = 20_000
_WORD = re.compile(r"[^\s,;/|:()\[\]&=]+")
_NOTHING = {"-", "--", "\N{EN DASH}", "\N{EM DASH}", "nil", "none"}
_LIES = {"n": Lie.NORMAL, "normal": Lie.NORMAL, "r": Lie.REVERSE, "reverse": Lie.REVERSE, "reversed": Lie.REVERSE}
_WITH_LIE = re.compile(r"(.+?)-?(n|r|normal|reverse)", re.IGNORECASE)
_POINTS_COLUMNS = {
    "points": None,
    "points_normal": Lie.NORMAL,
    "points_reverse": Lie.REVERSE,
    "overlap_points": None,
    "isolation": None,
}


class CellError(Exception):
    def __init__(self, text: Text) -> None:
        self.text = text


def words(cell: str) -> list[str]:
    if len(cell) > MAX_CELL:
        raise CellError(_("A cell is longer than the limit of {limit} characters.", limit=MAX_CELL))
    return [word for word in _WORD.findall(cell) if word.lower() not in _NOTHING]


class Names:
    """Elements as one station's panel names them. Anything elsewhere is written in full, as in ``BC.GT``."""

    def __init__(self, line: Line, place: str) -> None:
        self.line, self.place = line, place
        counters = {block.counter for block in line.blocks.values() if block.counted}
        tracks = (line.graph.tracks.keys() | counters, _("There is no track {name}."))
        self._columns: dict[str, tuple[Collection[str], Text]] = {
            **dict.fromkeys(
                ("points", "overlap_points", "isolation"), (line.graph.points, _("There are no points {name}."))
            ),
            **dict.fromkeys(("tracks", "overlap_tracks", "approach_locking", "back_locking"), tracks),
            "gates": (line.routes_over, _("There is no gate {name}.")),
            "line_clear": (line.blocks, _("There is no block section {name}.")),
        }

    def find(self, column: str, word: str) -> str | None:
        found = (self.line.find(f"{self.place}.{word}"), self.line.find(word))
        return next((name for name in found if name in self._columns[column][0]), None)

    def all_in(self, column: str, written: Iterable[str]) -> tuple[Any, ...]:
        if column == "conflicts":
            return tuple(dict.fromkeys(map(self.route, written)))
        found = {word: self.find(column, word) for word in written}
        for word in (word for word, name in found.items() if name is None):
            raise CellError(self._columns[column][1].fill(name=word[:60]))
        return tuple(dict.fromkeys(found.values()))

    def route(self, word: str) -> str:
        return word if "." in word else f"{self.place}.{word}"

    def lies(self, cell: str, unless_said: Lie | None = None) -> list[tuple[PointsId, Lie]]:
        """``101N``, ``101 (R)`` and ``101 reverse`` all read."""
        found, waiting = [], words(cell)[::-1]
        while waiting:
            word, lie = waiting.pop(), unless_said
            if waiting and waiting[-1].lower() in _LIES:
                lie = _LIES[waiting.pop().lower()]
            elif (joined := _WITH_LIE.fullmatch(word)) and not (lie and self.find("points", word)):
                word, lie = joined[1], _LIES[joined[2].lower()]
            name = self.all_in("points", [word])[0]
            if lie is None:
                raise CellError(_("Say how points {name} lie, as in {name}N or {name}R.", name=word))
            found.append((name, lie))
        return found


def signal_of(line: Line, station: str, signal: str, name: str) -> SignalId:
    """The signal that a row names, or failing that the signal of the derived route of the same name."""
    station, word = (station or name.rpartition(".")[0]).lower(), (signal or name).lower()
    named = {line.find(word), line.find(f"{station}.{word}")}

    def is_meant(element: str) -> bool:
        place, _dot, own = element.lower().partition(".")
        return element in named or word == element.lower() or (word == own and station in ("", place))

    found = {route.signal for route in line.routes.values() if is_meant(route.signal if signal else route.id)}
    if len(found) > 1:
        raise CellError(_("Several stations have a {name}. Add a Station column.", name=signal or name))
    if not found and not signal:
        raise CellError(_("This row does not say which signal it is for."))
    if not found:
        raise CellError(_("No signal {name} has routes on this line.", name=signal[:60]))
    return found.pop()


def row_from_cells(line: Line, cells: Mapping[str, str], number: int | None = None) -> Row:
    """``cells`` holds the columns that were given. Raises ``FileProblems``."""
    name = cells.get("name", "").strip()[:80]
    try:
        signal = signal_of(line, cells.get("station", "").strip(), cells.get("signal", "").strip(), name)
        if not name:
            raise CellError(_("This row has no route name."))
        names = Names(line, line.graph.signals[signal].station)
        return Row(names.route(name), signal, line=number, **_columns(names, cells))
    except CellError as error:
        raise FileProblems([Problem(error.text, number, name)]) from None


def _columns(names: Names, cells: Mapping[str, str]) -> dict[str, Any]:
    listed = ("tracks", "overlap_tracks", "gates", "approach_locking", "back_locking", "conflicts", "line_clear")
    columns: dict[str, Any] = {key: names.all_in(key, words(cells[key])) for key in listed if key in cells}
    if "tracks" in columns:
        columns["tracks"] = tuple(dict.fromkeys(columns["tracks"] + columns.get("overlap_tracks", ())))
    lies = {key: names.lies(cells[key], lie) for key, lie in _POINTS_COLUMNS.items() if key in cells}
    columns |= {key: tuple(dict(lies[key])) for key in ("overlap_points", "isolation") if key in lies}
    if lies:
        columns["points"] = {}
        for name, lie in (pair for each in lies.values() for pair in each):
            if columns["points"].setdefault(name, lie) is not lie:
                raise CellError(_("Points {name} cannot be both normal and reverse.", name=name))
    return columns


def rows_from_cells(line: Line, numbered: Collection[tuple[int, Mapping[str, str]]]) -> list[Row]:
    """Raises ``FileProblems``, with a problem for each row that has one."""
    refuse_too_many(numbered)
    rows, problems = [], []
    for number, cells in numbered:
        try:
            rows.append(row_from_cells(line, cells, number))
        except FileProblems as error:
            problems += error.problems
    if problems:
        raise FileProblems(problems[:MAX_PROBLEMS])
    return rows


def refuse_too_many(rows: Collection[object]) -> None:
    if len(rows) > MAX_ROWS:
        raise FileProblems([Problem(_("The table has more than the limit of {limit} rows.", limit=MAX_ROWS))])
