"""``lineclear scenarios``: the bundled scenarios and their solutions."""

import argparse
import json
import sys
from pathlib import Path
from typing import Any

from lineclear.cli.errors import CommandError
from signalling.files import FileProblems, read_bytes
from signalling.lines import bundled_line
from signalling.scenario.checking import cases, check, in_case
from signalling.scenario.drafts import read_draft
from signalling.scenario.schema import ScenarioFile
from signalling.scenario.staging import MAX_SEED
from signalling.text import in_language
from simulator.library import bundled_scenario, bundled_scenarios
from simulator.studio.stopwatch import stopwatch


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
    checking = actions.add_parser("check", help="check a scenario file as publishing would")
    checking.add_argument("file", metavar="FILE", type=Path)
    checking.set_defaults(run=check_file)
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


def check_file(arguments: argparse.Namespace) -> int:
    draft = read_draft(read_bytes(arguments.file))
    line, every_case = bundled_line(draft.file.line), cases(draft)
    for seed, case in enumerate(every_case):
        try:
            with in_case(case.values(seed)):
                check(case, line, seed, stopwatch())
        except FileProblems as error:
            print(error, file=sys.stderr)
            return 1
    print(f"{in_language(draft.file.title)}: the solution passes and doing nothing fails, in {len(every_case)} runs.")
    return 0


def print_schema(_arguments: argparse.Namespace) -> int:
    print(json.dumps(ScenarioFile.model_json_schema(), indent=2))
    return 0
