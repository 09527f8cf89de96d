"""The trips that SR 3.78.2 asks of running staff on one section. No framework."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

from signalling.rulebook import RuleBook, competence
from training.records.months import months_after


class Journey(NamedTuple):
    on: date
    is_learning: bool
    by_night: bool = False
    line: int = 1


@dataclass(frozen=True)
class Need:
    """What is still to be done. ``last_day`` is the last on which the road is known, if it ever was."""

    last_day: date | None
    trips: int = 0
    by_night: int = 0
    lines: tuple[int, ...] = ()
    """Those that have yet to have a trip."""


def need_on(today: date, journeys: Iterable[Journey], *, is_hard: bool, lines: int, rules: RuleBook) -> Need:
    scale = competence.HARD_ROAD if is_hard else competence.PLAIN_ROAD

    def need(day: date, last: date | None, made: list[Journey]) -> Need:
        if last is None:
            untried = tuple(line for line in range(1, lines + 1) if lines > 1 and all(e.line != line for e in made))
            by_night = max(0, rules[scale.first_by_night] - sum(each.by_night for each in made))
            return Need(None, max(rules[scale.first] - len(made), by_night, len(untried)), by_night, untried)
        last_day = months_after(last, rules[competence.ROAD_LAPSES_MONTHS])
        if day <= last_day:
            return Need(last_day)
        if day > months_after(last, rules[competence.VERY_LONG_ABSENCE_MONTHS]):
            due = scale.after_very_long
        elif day > months_after(last, rules[competence.LONG_ABSENCE_MONTHS]):
            due = scale.after_long
        else:
            due = scale.after_short
        return Need(last_day, max(0, rules[due] - len(made)))

    last: date | None = None
    made: list[Journey] = []
    for journey in sorted(journeys):
        made.append(journey)
        if not journey.is_learning or not need(journey.on, last, made).trips:
            last, made = journey.on, []
    return need(today, last, made)
