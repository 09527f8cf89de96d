"""The arithmetic of giving time back. Real outages are in tests/faults."""

from datetime import timedelta
from uuid import uuid4

import pytest
from django.utils import timezone

from training.exams.models import Attempt, AuditEntry, Outage, Pulse
from training.exams.services.attempts import hand_in, hand_in_overdue, start_at_seat
from training.exams.services.outages import TO_RESUME, beat

WEB, OTHER_WEB = uuid4(), uuid4()


@pytest.fixture
def writing(seat, pass_time):
    pass_time()
    beat(WEB)
    return start_at_seat(seat_id=seat.pk)


def given(attempt):
    return Attempt.objects.get(pk=attempt.pk).deadline - attempt.deadline


def test_a_steady_pulse_gives_nothing(writing, pass_time):
    for _second in range(10):
        pass_time(seconds=1)
        beat(WEB)
    assert (given(writing), Outage.objects.count()) == (timedelta(), 0)


def test_time_stands_still_in_an_outage_and_is_then_given_back_in_exams_and_practice(writing, attempt, pass_time):
    pass_time(minutes=30)
    hand_in_overdue(Attempt.objects.all())
    assert not Attempt.objects.exclude(handed_in_at=None).exists()
    beat(OTHER_WEB)
    assert given(writing) == given(attempt) == timedelta(minutes=30) + TO_RESUME
    assert AuditEntry.objects.filter(kind="outage", sitting=writing.seat.sitting).count() == 1


def test_processes_that_find_one_outage_give_it_back_once(writing, pass_time):
    beat(OTHER_WEB)
    pass_time(minutes=2)
    beat(WEB)
    beat(OTHER_WEB)
    assert (given(writing), Pulse.objects.count()) == (timedelta(minutes=2) + TO_RESUME, 2)


def test_a_second_outage_does_not_count_the_time_to_resume_twice(writing, pass_time):
    for _outage in range(2):
        pass_time(seconds=10)
        beat(WEB)
    assert given(writing) == timedelta(seconds=20) + TO_RESUME


def test_a_paper_that_was_over_stays_over(writing, attempt, pass_time):
    hand_in(attempt_id=writing.pk)
    Attempt.objects.filter(pk=attempt.pk).update(deadline=timezone.now() - timedelta(minutes=1))
    pass_time(minutes=5)
    beat(WEB)
    assert given(writing) == timedelta()
    assert Attempt.objects.get(pk=attempt.pk).is_overdue


def test_an_exam_that_closed_in_an_outage_opens_again_for_those_who_could_not_start(writing, classmate, pass_time):
    pass_time(hours=2)
    beat(WEB)
    late = start_at_seat(seat_id=writing.seat.sitting.seats.get(candidate=classmate).pk)
    assert late.deadline - late.started_at == timedelta(minutes=10)
