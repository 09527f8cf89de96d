"""A control table read from JSON, XLSX or CSV, and written as a spreadsheet."""

import re
from collections.abc import Iterable, Iterator, Mapping

from languages import LANGUAGES
from languages.lookup import of_interface
from signalling.files import FileProblems, Problem, decode
from signalling.plan.line import Line
from signalling.proof.cells import rows_from_cells
from signalling.proof.columns import COLUMNS, cells_of
from signalling.proof.table import Row
from signalling.proof.table_json import read_json
from signalling.text import Text, Translate, _
from training.sheets import MAX_BYTES, Table, heading_key, is_workbook, read_tables

_JSON = re.compile(r'\A\s*[{[]|"routes" *:')
_BY_LIE = {"points_normal": ("Normal", "Points N"), "points_reverse": ("Reverse", "Points R")}


def read_table(line: Line, data: bytes, translate: Translate = str) -> tuple[list[Row], list[str]]:
    """The rows, and any headings that were not understood. Raises ``FileProblems``."""
    if not is_workbook(data) and _JSON.search(text := decode(data, MAX_BYTES)):
        return read_json(line, text), []
    columns = {
        each.key: (*_in_every_language(each.heading), each.heading.render(translate), *each.also) for each in COLUMNS
    }
    for_the_reader = {heading_key(name) for each in COLUMNS if not each.read for name in columns.pop(each.key)}
    tables = read_tables(data, columns | _BY_LIE, required=("name", "tracks"))
    rows = rows_from_cells(line, [each for table in tables for each in _records(table)])
    ignored = dict.fromkeys(heading for table in tables for heading in table.ignored)
    return rows, [heading for heading in ignored if heading_key(heading) not in for_the_reader]


def _in_every_language(heading: Text) -> list[str]:
    """A table may be read in another language than it was written in."""
    return [heading.message, *filter(None, (of_interface(heading.message, code) for code in LANGUAGES))]


def _records(table: Table) -> Iterator[tuple[int, dict[str, str]]]:
    if not {"points", *_BY_LIE} & set(table.found):
        raise FileProblems([Problem(_("No column is headed 'Points in route'."), table.heading.line)])
    above = {"station": "", "signal": ""}
    for record in table.records:
        if record.overflows:
            message = _("This row has more cells than there are headings. Put quotation marks round each list.")
            raise FileProblems([Problem(message, record.line)])
        cells = {key: record.values[key] for key in table.found}
        # A note under the table fills one cell, and that is not a route's name.
        if cells["name"] or sum(map(bool, cells.values())) > 1:
            # Merged cells give a station or a signal once for several rows.
            above = {key: cells.get(key) or value for key, value in above.items()}
            yield record.line, cells | above


def sheet_rows(rows: Iterable[Mapping[str, str]], translate: Translate = str) -> list[list[str]]:
    headings = [column.heading.render(translate) for column in COLUMNS]
    return [headings, *([row.get(column.key, "") for column in COLUMNS] for row in rows)]


def derived_sheet(line: Line, translate: Translate = str) -> list[list[str]]:
    return sheet_rows((cells_of(line, route, translate) for route in line.routes.values()), translate)
