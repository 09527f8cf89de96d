"""``lineclear plan``: what follows from a line file."""

import argparse
import json
from typing import Any

from lineclear.cli import control_table, drawing
from lineclear.cli.reports import print_json
from signalling.audit import Finding, Severity, audit, audit_unworkable
from signalling.lines import line_or_file
from signalling.plan.reader import UnworkableLine
from signalling.plan.schema import LineFile


def register(subparsers: Any) -> None:
    actions = subparsers.add_parser("plan", help="look at a line").add_subparsers(metavar="ACTION", required=True)
    check = actions.add_parser("check", help="audit a line against the signal manual")
    check.add_argument("line", metavar="LINE", help="a bundled line or a file")
    check.add_argument("--json", action="store_true", help="print JSON")
    check.set_defaults(run=print_findings)
    control_table.add_actions(actions)
    drawing.add_actions(actions)
    actions.add_parser("schema", help="print the JSON Schema of a line file").set_defaults(run=print_schema)


def print_findings(arguments: argparse.Namespace) -> int:
    findings = _findings(arguments.line)
    errors = sum(finding.severity is Severity.ERROR for finding in findings)
    if arguments.json:
        print_json([finding.to_json() for finding in findings])
    else:
        for finding in findings:
            print(f"{finding.severity}: {finding.rule}: at {finding.place.at_m} m: {finding.message}")
        print(f"Errors: {errors}. Advice: {len(findings) - errors}.")
    return 1 if errors else 0


def _findings(name: str) -> list[Finding]:
    try:
        return audit(line_or_file(name))
    except UnworkableLine as unworkable:
        return audit_unworkable(unworkable)


def print_schema(_arguments: argparse.Namespace) -> int:
    print(json.dumps(LineFile.model_json_schema(), indent=2))
    return 0
