"""``lineclear plan``: what follows from a line file."""

import argparse
import json
from typing import Any

from lineclear.cli import control_table
from signalling.plan.schema import LineFile


def register(subparsers: Any) -> None:
    actions = subparsers.add_parser("plan", help="look at a line").add_subparsers(metavar="ACTION", required=True)
    control_table.add_actions(actions)
    actions.add_parser("schema", help="print the JSON Schema of a line file").set_defaults(run=print_schema)


def print_schema(_arguments: argparse.Namespace) -> int:
    print(json.dumps(LineFile.model_json_schema(), indent=2))
    return 0
