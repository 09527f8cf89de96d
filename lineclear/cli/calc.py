"""``lineclear calc``: braking distance, section capacity and gate class, by the printed figures."""

import argparse
import json
from dataclasses import asdict
from typing import Any

from lineclear.cli.errors import CommandError
from lineclear.cli.reports import print_json
from signalling.ids import Direction
from signalling.lines import line_or_file
from signalling.rulebook import RuleBook
from training.calculators import braking, capacity, census
from training.calculators.day import EVERY, Day, Usage
from training.calculators.quantities import Quantity, UnworkableError


def register(subparsers: Any) -> None:
    actions = subparsers.add_parser("calc", help="calculators").add_subparsers(metavar="CALCULATOR", required=True)

    def calculator(name: str, about: str, work: Any) -> Any:
        parser = actions.add_parser(name, help=about)
        parser.add_argument("--json", action="store_true", help="print JSON")
        parser.set_defaults(run=work)
        return parser

    stop = calculator("braking", "emergency braking distance", print_braking)
    stop.add_argument("--train", required=True, metavar="ROW", help="a row of RDSO's table, or a kind of train")
    _offer(stop, braking.SPEED)
    slope = stop.add_mutually_exclusive_group()
    slope.add_argument("--falling", type=float, default=0, metavar="N", help="a 1-in-N fall; level if left out")
    slope.add_argument("--rising", type=float, default=0, metavar="N", help="a 1-in-N rise")

    formulae = calculator("capacity", "section capacity by the three formulae", print_capacity)
    formulae.add_argument("--double", action="store_true", help="for one line of a double line")
    for quantity in capacity.QUANTITIES:
        _offer(formulae, quantity)

    day = calculator("day", "what a line carries in a simulated day", print_day)
    day.add_argument("line", metavar="LINE", help="a bundled line or a file")
    _offer(day, EVERY, required=False, default=60)

    gate = calculator("gate", "the class of a level crossing, from one count for each day of a census", print_gate)
    for quantity in census.QUANTITIES:
        _offer(gate, quantity, type=int, nargs="+")
    gate.add_argument("--poor-view", action="store_true", help="the view at the crossing is poor")
    gate.add_argument("--cattle", action="store_true", help="it is a cattle crossing")


def _flag(quantity: Quantity) -> str:
    return "--" + quantity.name.replace("_", "-")


def _offer(parser: Any, quantity: Quantity, **options: Any) -> None:
    about = str(quantity.label).replace("%", "%%")
    usual = {"type": float, "metavar": "N", "required": quantity.required, "help": about}
    parser.add_argument(_flag(quantity), **usual | options)


def _checked(quantity: Quantity, value: Any) -> Any:
    if value is not None and not quantity.allows(value):
        raise CommandError(f"{_flag(quantity)} should be from {quantity.least} to {quantity.most}.")
    return value


def print_braking(arguments: argparse.Namespace) -> int:
    if arguments.train.lower() not in braking.TRAINS:
        raise CommandError(f"--train should be one of: {', '.join(braking.TRAINS)}.")
    speed_kmh, fall = _checked(braking.SPEED, arguments.speed), 0.0
    for flag, one_in, sign in (("--falling", arguments.falling, 1), ("--rising", arguments.rising, -1)):
        if one_in and not one_in >= braking.ONE_IN.least:
            raise CommandError(f"{flag} should be {braking.ONE_IN.least} or more, for 1 in N, or 0 for level track.")
        fall += sign / one_in if one_in else 0
    try:
        metres = braking.stopping_m(braking.TRAINS[arguments.train.lower()], speed_kmh, fall)
    except UnworkableError as error:
        raise CommandError(str(error)) from error
    print(json.dumps({"metres": round(metres, 1)}) if arguments.json else f"{metres:.0f} m")
    return 0


def print_capacity(arguments: argparse.Namespace) -> int:
    given = {each.name: _checked(each, getattr(arguments, each.name)) for each in capacity.QUANTITIES}
    section = capacity.section_of(RuleBook(), single_line=not arguments.double, **given)
    found = capacity.capacities(section)
    if arguments.json:
        print_json(_capacities_json(section))
        return 0
    for name, each in found.items():
        print(f"{capacity.FORMULAE[name]}: {each.trains} each way a day. {each.working} = {each.exact:.1f}")
    if remark := capacity.remark_on(section):
        print(remark)
    return 0


def _capacities_json(section: capacity.Section | None) -> dict[str, float | None]:
    found = capacity.capacities(section) if section else {}
    return {name: round(found[name].exact, 2) if name in found else None for name in capacity.FORMULAE}


def print_day(arguments: argparse.Namespace) -> int:
    try:
        day = Day(line_or_file(arguments.line), _checked(EVERY, arguments.every))
    except UnworkableError as error:
        raise CommandError(str(error)) from error
    while not day.over:
        day.advance()
    if arguments.json:
        rules = day.line.rules
        print_json({"sections": [asdict(each) | _capacities_json(each.as_section(rules)) for each in day.usage()]})
        return 0
    for usage in day.usage():
        print(_described(usage, day.line.rules))
    return 0


def _described(usage: Usage, rules: RuleBook) -> str:
    ways = [
        f"{usage.trains[way]} {way.title()} trains"
        + (f", the slowest in {usage.slowest_min[way]} min." if way in usage.slowest_min else ".")
        for way in Direction
    ]
    if section := usage.as_section(rules):
        ways += [f"{capacity.FORMULAE[name]}: {each.trains}." for name, each in capacity.capacities(section).items()]
    return f"{usage.section}: {' '.join(ways)}"


def print_gate(arguments: argparse.Namespace) -> int:
    columns = [[_checked(each, count) for count in getattr(arguments, each.name) or [0]] for each in census.QUANTITIES]
    days = max(map(len, columns))
    if days > census.MOST_DAYS or any(len(column) not in (1, days) for column in columns):
        raise CommandError(f"Give each option one count, or one for every day, for up to {census.MOST_DAYS} days.")
    counts = [census.Count(*(column[day % len(column)] for column in columns)) for day in range(days)]
    classed = census.classify(counts, RuleBook(), poor_view=arguments.poor_view, cattle=arguments.cattle)
    tvu, vehicles, remarks = round(classed.tvu, 1), round(classed.vehicles, 1), [str(each) for each in classed.remarks]
    if arguments.json:
        print_json({"class": classed.name, "tvu": tvu, "road_vehicles": vehicles, "remarks": remarks})
    else:
        print(f"{census.class_name(classed.name)}: {tvu:.12g} TVU, {vehicles:.12g} road vehicles a day.", *remarks)
    return 0
