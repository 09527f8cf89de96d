"""``lineclear calc``: figures worked out by the simulator."""

import argparse
import json
from typing import Any

from lineclear.cli.errors import CommandError
from signalling.field.braking_trial import braking_distance_m
from signalling.field.stock import RDSO_ROWS, STOCK

MAX_KMH = 200
STEEPEST = 10


def register(subparsers: Any) -> None:
    actions = subparsers.add_parser("calc", help="calculators").add_subparsers(metavar="CALCULATOR", required=True)
    braking = actions.add_parser("braking", help="emergency braking distance")
    braking.add_argument("--train", required=True, metavar="ROW", help="a row of RDSO's table, or a kind of train")
    braking.add_argument("--speed", required=True, type=float, metavar="KMH")
    braking.add_argument("--falling", type=float, default=0, metavar="N", help="a 1-in-N fall; level if left out")
    braking.add_argument("--json", action="store_true", help="print JSON")
    braking.set_defaults(run=print_braking)


def print_braking(arguments: argparse.Namespace) -> int:
    trains = {str(row): stock for row, stock in RDSO_ROWS.items()} | STOCK
    if arguments.train.lower() not in trains:
        raise CommandError(f"--train should be one of: {', '.join(trains)}.")
    if not 0 <= arguments.speed <= MAX_KMH:
        raise CommandError(f"--speed should be from 0 to {MAX_KMH} km/h.")
    if arguments.falling and not arguments.falling >= STEEPEST:
        raise CommandError(f"--falling should be {STEEPEST} or more, for 1 in N, or 0 for level track.")
    fall = 1 / arguments.falling if arguments.falling else 0
    metres = braking_distance_m(trains[arguments.train.lower()], arguments.speed, fall)
    if metres is None:
        raise CommandError("The brakes cannot stop that train from that speed on so steep a fall.")
    print(json.dumps({"metres": round(metres, 1)}) if arguments.json else f"{metres:.0f} m")
    return 0
