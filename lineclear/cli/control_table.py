"""``lineclear plan table`` and ``lineclear plan prove``."""

import argparse
import json
import math
import sys
from pathlib import Path
from typing import Any

from lineclear.cli.errors import CommandError
from signalling.files import read_bytes
from signalling.lines import line_or_file
from signalling.proof import TIME_LIMIT_S, Outcome, prove
from signalling.proof.columns import COLUMNS, cells_of
from signalling.proof.comparison import compare
from signalling.proof.table import match_rows, wire
from signalling.proof.table_json import FORMAT
from training.sheets import MAX_BYTES, write_csv, write_xlsx
from training.tables.files import derived_sheet, read_table


def add_actions(actions: Any) -> None:
    table = actions.add_parser("table", help="print the control table derived from a line")
    table.add_argument("--output", type=Path, metavar="FILE", help="write it to an .xlsx or .csv file")
    table.set_defaults(run=print_table)
    proof = actions.add_parser("prove", help="prove the essentials of interlocking and route holding")
    proof.add_argument("--table", type=Path, metavar="FILE", help="an edited control table: JSON, XLSX or CSV")
    proof.add_argument(
        "--time-limit", type=_seconds, default=TIME_LIMIT_S, metavar="SECONDS", help="give up after this long"
    )
    proof.set_defaults(run=print_proof)
    for parser in (table, proof):
        parser.add_argument("line", metavar="LINE", help="a bundled line or a file")
        parser.add_argument("--json", action="store_true", help="print JSON")


def _seconds(word: str) -> float:
    try:
        seconds = float(word)
    except ValueError:
        seconds = math.nan
    if not 0 < seconds <= 86_400:
        raise argparse.ArgumentTypeError("give a number of seconds, more than 0 and at most 86400")
    return seconds


def print_table(arguments: argparse.Namespace) -> int:
    line = line_or_file(arguments.line)
    if arguments.output:
        _write(arguments.output, derived_sheet(line))
    if arguments.json:
        print(json.dumps({"format": FORMAT, "routes": [route.to_json() for route in line.routes.values()]}, indent=2))
    elif not arguments.output:
        for route in line.routes.values():
            print(f"{route.id}: {route.kind} route from {route.signal} to {route.exit or 'the end of the line'}")
            cells = cells_of(line, route)
            for column in (column for column in COLUMNS[3:] if cells[column.key]):
                print(f"    {column.heading}: {cells[column.key]}")
    return 0


def _write(path: Path, rows: list[list[str]]) -> None:
    kind = path.suffix.lower()
    if kind not in (".xlsx", ".csv"):
        raise CommandError(f"{path}: the name should end in .xlsx or .csv.")
    try:
        path.write_bytes(write_csv(rows) if kind == ".csv" else write_xlsx({"Control table": rows}, text_columns=True))
    except OSError as error:
        raise CommandError(f"Cannot write {path}: {error.strerror}.") from error


def print_proof(arguments: argparse.Namespace) -> int:
    line, routes, differences = line_or_file(arguments.line), None, []
    derived = len(line.routes)
    if arguments.table:
        written, ignored = read_table(line, read_bytes(arguments.table, MAX_BYTES))
        for heading in ignored:
            print(f"The column headed '{heading}' was not read.", file=sys.stderr)
        rows = match_rows(line, written)
        routes, differences, derived = wire(line, rows), compare(line, rows), derived - len(rows)
    outcome = prove(line, routes, time_limit_s=arguments.time_limit)
    if arguments.json:
        compared = {"differences": [each.to_json() for each in differences], "taken_as_derived": derived}
        print(json.dumps(outcome.to_json() | compared, indent=2))
    else:
        _print_outcome(outcome)
        if arguments.table and derived:
            print(f"Routes with no row in the table, taken as derived: {derived}.")
        for each in differences:
            print(f"{each.route}: {each.text}")
    return 0 if outcome.proved else 1


def _print_outcome(outcome: Outcome) -> None:
    found = outcome.counterexample
    print(f"{outcome.text} ({found.citation})" if found else outcome.text)
    if found and found.steps is None:
        print("The proof could not rule this state out, and found no short way to it from rest.")
    for number, step in enumerate((found and found.steps) or (), start=1):
        print(f"    {number}. {step}")
