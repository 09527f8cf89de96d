"""Section capacity, the class of a level crossing and the standard of a station."""

from decimal import Decimal
from random import Random

from signalling.rulebook import RuleBook, planning
from signalling.text import _
from training.questions.generators.variants import Variant, asking, generator, number, options

_DAY_MIN = 24 * 60
_HALF = Decimal("0.5")
_QUIET_CLASS = "C"
_CLEAR_OF_BOUNDARY_TVU = 500


def _trains_a_day(usable_percent: int, minutes_a_train: int) -> Decimal:
    return round(Decimal(_DAY_MIN * usable_percent) / (100 * minutes_a_train), 1)


def _rounds_one_way(capacity: Decimal) -> bool:
    """Rounding down and rounding to the nearest are both fair, so a question is set only where they agree."""
    return capacity % 1 < _HALF


def _whole_trains(capacity: Decimal) -> Variant:
    return number(int(capacity), "trains", tolerance=_HALF)


@generator("numeric")
def capacity_by_scott(chance: Random, rules: RuleBook) -> Variant:
    efficiency, operation_min = planning.SCOTT_EFFICIENCY_PERCENT, rules[planning.BLOCK_OPERATION_MIN]
    cases = {minutes: _trains_a_day(rules[efficiency], 2 * (minutes + operation_min)) for minutes in range(9, 32)}
    running_min, capacity = chance.choice([case for case in cases.items() if _rounds_one_way(case[1])])
    values = {"running": running_min, "operation": operation_min, "percent": rules[efficiency]}
    text = _(
        "On a single line the slowest train takes {running} minutes through the longest block section. Block operation "
        "takes {operation} minutes and the efficiency factor is {percent}%. By Scott's formula, how many trains can "
        "run each way in a day?"
    )
    why = _("1440 ÷ ({running} + {operation}) × {percent}%, halved for a single line, is {capacity}.")  # noqa: RUF001
    return asking(
        text.fill(**values), source=efficiency.citation, why=why.fill(capacity=str(capacity), **values)
    ) | _whole_trains(capacity)


@generator("numeric")
def capacity_by_steinbeck(chance: Random, rules: RuleBook) -> Variant:
    efficiency = planning.STEINBECK_EFFICIENCY_PERCENT
    operation_min = 2 * rules[planning.BLOCK_OPERATION_MIN]
    cases = {minutes: _trains_a_day(rules[efficiency], minutes) for minutes in range(38, 64)}
    cycle_min, capacity = chance.choice([case for case in cases.items() if _rounds_one_way(case[1])])
    waiting_min = chance.randint(2, 8)
    running_min = cycle_min - operation_min - waiting_min
    up_min = running_min // 2 + chance.randint(1, 3)
    down_min = running_min - up_min
    text = _(
        "Trains take {up} minutes one way through a single-line section and {down} the other. Block operation for the "
        "two takes {operation} minutes in all, and {waiting} more are lost in waiting. By Steinbeck's formula with an "
        "efficiency of {percent}%, how many trains can run each way in a day?"
    ).fill(up=up_min, down=down_min, operation=operation_min, waiting=waiting_min, percent=rules[efficiency])
    why = _(
        "The four times add up to {cycle} minutes for a pair of trains. {percent}% of 1440 ÷ {cycle} is {capacity}."
    )
    why = why.fill(cycle=cycle_min, percent=rules[efficiency], capacity=str(capacity))
    return asking(text, source=efficiency.citation, why=why) | _whole_trains(capacity)


@generator("numeric")
def train_vehicle_units(chance: Random, rules: RuleBook) -> Variant:
    share = planning.RICKSHAWS_TO_A_UNIT
    trains, motors, carts = chance.randrange(20, 61, 10), chance.randrange(200, 801, 50), chance.randrange(10, 61, 10)
    rickshaws = rules[share] * chance.randrange(20, 151, 10)
    units = motors + carts + rickshaws // rules[share]
    text = _(
        "On an average day a level crossing sees {trains} trains, {motors} lorries and cars, {carts} bullock carts and "
        "{rickshaws} cycle rickshaws. What is its traffic in train vehicle units?"
    ).fill(trains=trains, motors=motors, carts=carts, rickshaws=rickshaws)
    why = _("{share} rickshaws count as one unit and the rest as one each: {units} units, times {trains} trains.")
    why = why.fill(share=rules[share], units=units, trains=trains)
    return asking(text, source=share.citation, why=why) | number(trains * units, "TVU")


@generator("single")
def gate_class(chance: Random, rules: RuleBook) -> Variant:
    floors = {name: rules[figure] for name, figure in planning.GATE_CLASS_TVU.items()}
    # A busy road throughout, so that the class turns on the TVU alone.
    cases: dict[str, list[tuple[int, int]]] = {name: [] for name in (*floors, _QUIET_CLASS)}
    for trains in range(8, 51, 2):
        for vehicles in range(rules[planning.BUSY_ROAD_VEHICLES] + 100, 2001, 100):
            if all(abs(trains * vehicles - floor) >= _CLEAR_OF_BOUNDARY_TVU for floor in floors.values()):
                name = next((name for name, floor in floors.items() if trains * vehicles > floor), _QUIET_CLASS)
                cases[name].append((trains, vehicles))
    name = chance.choice(list(cases))
    trains, vehicles = chance.choice(cases[name])
    text = _("Each day {trains} trains and {vehicles} motor vehicles use a level crossing. What is its class?")
    why = _(
        "The product is {tvu} TVU. Special class is above {Special}, A above {A}, B1 above {B1} and B2 above {B2}; "
        "a road crossing with less is class C."
    ).fill(tvu=trains * vehicles, **floors)
    source = planning.BUSY_ROAD_VEHICLES.citation
    return asking(text.fill(trains=trains, vehicles=vehicles), source=source, why=why) | options(name, cases)


@generator("single")
def standard_of_interlocking(chance: Random, rules: RuleBook) -> Variant:
    limits = {numeral: rules[figure] for numeral, figure in planning.STANDARD_KMH.items()}
    numeral, below_kmh = chance.choice(list(zip(limits, [25, *limits.values()], strict=False)))
    speed_kmh = chance.randrange(below_kmh + 5, limits[numeral] + 1, 5)
    text = _(
        "Trains are to run through a station at {speed} km/h. Under the standards as revised in 2004, what is the "
        "lowest standard of interlocking that will do?"
    )
    why = _("Standard I allows {I} km/h, II allows {II}, III allows {III} and IV allows {IV}.").fill(**limits)
    named = {each: _("Standard {numeral}", numeral=each) for each in limits}
    source = planning.STANDARD_KMH[numeral].citation
    return asking(text.fill(speed=speed_kmh), source=source, why=why) | options(named[numeral], named.values())
