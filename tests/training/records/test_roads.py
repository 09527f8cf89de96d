from datetime import date, timedelta

import pytest
from django.utils import timezone

from signalling.rulebook import RuleBook
from training.records.roads.learning import Journey, need_on

WORKED = Journey(date(2026, 1, 15), is_learning=False)


def need(today, *journeys, is_hard=False, lines=1):
    return need_on(today, journeys, is_hard=is_hard, lines=lines, rules=RuleBook())


@pytest.mark.parametrize(
    ("today", "plain", "hard"),
    [
        (date(2026, 4, 15), 0, 0),
        (date(2026, 4, 16), 1, 3),
        (date(2026, 7, 15), 1, 3),
        (date(2026, 7, 16), 2, 3),
        (date(2028, 1, 15), 2, 3),
        (date(2028, 1, 16), 3, 6),
    ],
)
def test_the_trips_after_an_absence(today, plain, hard):
    assert (need(today, WORKED).trips, need(today, WORKED, is_hard=True).trips) == (plain, hard)


def test_a_first_learning_needs_its_night_trips_and_every_line():
    day = date(2026, 3, 1)
    by_day, by_night = Journey(day, True), Journey(day, True, by_night=True)
    assert [(each.trips, each.by_night) for each in (need(day), need(day, is_hard=True))] == [(3, 1), (6, 2)]
    assert need(day, by_day, by_day, by_day).trips == 1
    assert need(day, by_day, by_day, by_night).last_day == date(2026, 6, 1)
    assert need(day, by_day, by_day, by_night, lines=2).lines == (2,)


def test_the_road_is_known_again_from_the_last_of_the_trips():
    first, second = Journey(date(2026, 9, 1), True), Journey(date(2026, 9, 3), True)
    assert need(date(2026, 9, 2), WORKED, first).trips == 1
    assert need(date(2026, 9, 4), second, WORKED, first).last_day == date(2026, 12, 3)


def test_the_register_gives_notice_and_only_an_instructor_writes_it(trainee, other_instructor, staff, client_for):
    today = timezone.localdate()
    form = {"section": "A to B", "lines": 1, "is_hard": "on", "last_worked_on": today - timedelta(days=85)}
    url = staff.post(f"/people/{trainee.pk}/roads/add/", form).url
    assert "already" in staff.post(f"/people/{trainee.pk}/roads/add/", form).text
    assert "Lapses after" in staff.get("/falling-due/").text
    trip = {"on": today, "kind": "worked"}
    assert [client_for(each).post(url, trip).status_code for each in (trainee, other_instructor)] == [403, 404]
    assert "not come yet" in staff.post(url, trip | {"on": today + timedelta(days=1)}).text
    staff.post(url, trip)
    assert staff.get("/falling-due/").context["roads"] == []
    assert "Known until" in client_for(trainee).get(url).text
