"""``lineclear scenarios``: the bundled scenarios and their solutions."""

import argparse
import json
from typing import Any

from lineclear.cli.errors import CommandError
from signalling.scenario.schema import ScenarioFile
from signalling.scenario.staging import MAX_SEED
from signalling.text import in_language
from simulator.library import bundled_scenario, bundled_scenarios


def register(subparsers: Any) -> None:
    actions = subparsers.add_parser("scenarios", help="look at the bundled scenarios").add_subparsers(
        metavar="ACTION", required=True
    )
    listing = actions.add_parser("list", help="list the bundled scenarios")
    listing.add_argument("--json", action="store_true", help="print JSON")
    listing.set_defaults(run=list_scenarios)
    solution = actions.add_parser("solution", help="print a script that passes a scenario")
    solution.add_argument("name", metavar="NAME")
    solution.add_argument("--seed", type=int, default=0, metavar="N")
    solution.set_defaults(run=print_solution)
    actions.add_parser("schema", help="print the JSON Schema of a scenario file").set_defaults(run=print_schema)


def list_scenarios(arguments: argparse.Namespace) -> int:
    files = [scenario.file for scenario in bundled_scenarios().values()]
    rows = [{"name": f.name, "bank": f.bank, "role": f.role, "title": in_language(f.title)} for f in files]
    if arguments.json:
        print(json.dumps(rows, ensure_ascii=False, indent=2))
    else:
        for row in rows:
            print("{name}  [{bank}, {role}]  {title}".format_map(row))
    return 0


def print_solution(arguments: argparse.Namespace) -> int:
    if not 0 <= arguments.seed <= MAX_SEED:
        raise CommandError(f"A seed is a whole number from 0 to {MAX_SEED}.")
    print("\n".join(bundled_scenario(arguments.name).solution(arguments.seed)))
    return 0


def print_schema(_arguments: argparse.Namespace) -> int:
    print(json.dumps(ScenarioFile.model_json_schema(), indent=2))
    return 0
