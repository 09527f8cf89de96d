from datetime import date, timedelta
from typing import NamedTuple

from django.db.models import QuerySet
from django.utils import timezone

from signalling.rulebook.competence import ROAD_NOTICE_DAYS
from simulator.figures.selectors import rules_in_force
from training.records.roads.learning import Journey, Need, need_on
from training.records.roads.models import Road, Trip


class Knowledge(NamedTuple):
    road: Road
    need: Need
    is_lapsing: bool


def knowledge_of(roads: QuerySet[Road]) -> list[Knowledge]:
    """The most pressing first."""
    rules, today, found = rules_in_force(), timezone.localdate(), []
    notice_until = today + timedelta(days=rules[ROAD_NOTICE_DAYS])
    for road in roads.select_related("person").prefetch_related("trips"):
        journeys = (
            Journey(each.on, each.kind == Trip.Kind.LEARNING, each.by_night, each.line) for each in road.trips.all()
        )
        need = need_on(today, journeys, is_hard=road.is_hard, lines=road.lines, rules=rules)
        found.append(Knowledge(road, need, need.last_day is not None and today <= need.last_day <= notice_until))
    return sorted(found, key=lambda each: each.need.last_day or date.min)
