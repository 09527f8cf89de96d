"""Rules against people, with what most needs teaching at the top."""

from collections import defaultdict
from dataclasses import dataclass, field
from datetime import timedelta
from statistics import fmean
from typing import Any, Literal, NamedTuple

from django.db.models import QuerySet
from django.utils import timezone

from accounts.models import User
from simulator.wording import for_reader
from training.records.citations import paragraphs_in
from training.records.progress.occasions import Occasion, occasions_of

LOOKS_BACK = timedelta(days=365)
# Only the latest few count, so that a rule since learnt leaves the top of the map.
LATEST = 5
SURE_PERCENT, SHAKY_PERCENT = 80, 50


class Grasp(NamedTuple):
    percent: int
    occasions: int

    @property
    def level(self) -> Literal["sure", "shaky", "weak"]:
        return "sure" if self.percent >= SURE_PERCENT else "shaky" if self.percent >= SHAKY_PERCENT else "weak"


@dataclass
class RuleRow:
    citation: str
    cells: list[Grasp | None]
    """One for each person, in their order."""
    in_scenarios: int
    in_papers: int
    about: Any = field(repr=False)

    @property
    def title(self) -> str:
        return str(for_reader(self.about))

    @property
    def tried(self) -> list[Grasp]:
        return [cell for cell in self.cells if cell]

    @property
    def unsure(self) -> int:
        return sum(cell.level != "sure" for cell in self.tried)

    @property
    def shortfall(self) -> int:
        return sum(100 - cell.percent for cell in self.tried)


def rule_map(people: QuerySet[User], *, viewer: User) -> list[RuleRow]:
    latest: dict[str, dict[int, list[Occasion]]] = defaultdict(lambda: defaultdict(list))
    for occasion in occasions_of(people, timezone.now() - LOOKS_BACK, viewer=viewer):
        for paragraph in paragraphs_in(occasion.citation):
            if len(own := latest[paragraph][occasion.person_id]) < LATEST:
                own.append(occasion)
    rows = [_row(paragraph, [by_person[each.pk] for each in people]) for paragraph, by_person in latest.items()]
    return sorted(rows, key=lambda row: (-row.shortfall, -row.in_scenarios, -row.in_papers, row.citation))


def _row(paragraph: str, by_person: list[list[Occasion]]) -> RuleRow:
    cells = [Grasp(round(100 * fmean(each.credit for each in own)), len(own)) if own else None for own in by_person]
    occasions = [each for own in by_person for each in own]
    in_scenarios = sum(each.in_scenario for each in occasions)
    # A finding names the duty, where a question has only its topic.
    telling = min(occasions, key=lambda each: (not each.in_scenario, each.credit))
    return RuleRow(paragraph, cells, in_scenarios, len(occasions) - in_scenarios, telling.about)
