"""``lineclear plan``: what follows from a line file."""

import argparse
import json
from typing import Any

from signalling.lines import line_or_file
from signalling.plan.schema import LineFile


def register(subparsers: Any) -> None:
    actions = subparsers.add_parser("plan", help="look at a line").add_subparsers(metavar="ACTION", required=True)
    table = actions.add_parser("table", help="print the control table derived from a line")
    table.add_argument("line", metavar="LINE", help="a bundled line or a file")
    table.add_argument("--json", action="store_true", help="print JSON")
    table.set_defaults(run=print_table)
    actions.add_parser("schema", help="print the JSON Schema of a line file").set_defaults(run=print_schema)


def print_table(arguments: argparse.Namespace) -> int:
    rows = [route.to_json() for route in line_or_file(arguments.line).routes.values()]
    if arguments.json:
        print(json.dumps({"routes": rows}, indent=2))
        return 0
    for row in rows:
        print(f"{row['name']}: {row['kind']} route from {row['signal']} to {row['exit'] or 'the end of the line'}")
        row["points"] = [f"{name} {lie}" for name, lie in row["points"].items()]
        for column in ("points", "tracks", "isolation", "approach_locking", "back_locking", "conflicts"):
            if row[column]:
                print(f"    {column.replace('_', ' ')}: {', '.join(row[column])}")
    return 0


def print_schema(_arguments: argparse.Namespace) -> int:
    print(json.dumps(LineFile.model_json_schema(), indent=2))
    return 0
