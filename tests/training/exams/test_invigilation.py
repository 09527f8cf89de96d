from datetime import timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from training.exams.models import Attempt
from training.exams.services.attempts import hand_in, start_at_seat
from training.exams.tasks import hand_in_overdue_attempts

JSON = "application/json"


@pytest.fixture
def place(sitting, seat, instructor, client_for):
    """The trainee's card on the board."""

    def look(*fields):
        board = client_for(instructor).get(f"/api/v1/exams/{sitting.pk}/board/").json()
        (card,) = (each for each in board["places"] if each["seat"] == seat.pk)
        return tuple(card[field] for field in fields)

    return look


def progress(client, attempt):
    return client.get(f"/api/v1/attempts/{attempt.pk}/progress/").json()


def test_the_board_follows_a_candidate(seat, place, enter, start, answer, pass_time):
    assert place("state") == ("absent",)
    client = enter(seat)
    assert place("state") == ("ready",)
    attempt = start(client, seat)
    answer(client, attempt)
    assert place("state", "answered") == ("writing", 1)

    for away in (True, True, False, True):
        client.post(f"/api/v1/attempts/{attempt.pk}/focus/", {"away": away}, JSON)
    assert place("state", "focus_losses") == ("away", 2)

    pass_time(seconds=50)
    assert place("state", "drops") == ("offline", 0)
    progress(client, attempt)
    progress(client, attempt)
    assert place("state", "drops") == ("away", 1)
    client.post(f"/api/v1/attempts/{attempt.pk}/hand-in/")
    assert place("state") == ("handed-in",)


def test_a_candidate_who_keeps_in_touch_has_no_drop(seat, place, enter, start, pass_time):
    client = enter(seat)
    attempt = start(client, seat)
    for _ in range(8):
        progress(client, attempt)
        pass_time(seconds=11)
        assert place("state", "drops") == ("writing", 0)


def test_extra_time_reaches_one_candidates_clock_and_the_sweep(sitting, seat, classmate, enter, start, act, pass_time):
    client = enter(seat)
    attempt = start(client, seat)
    other = start_at_seat(seat_id=sitting.seats.get(candidate=classmate).pk)
    pass_time(minutes=9)
    before_ms = progress(client, attempt)["remaining_ms"]
    log = act(sitting, "add-time", seat, minutes=5, reason="Slow computer").json()["log"]
    assert progress(client, attempt)["remaining_ms"] == before_ms + 300_000
    assert "Extra time for Trainee (trainee): +5 min. Slow computer" in [line["what"] for line in log]
    pass_time(minutes=2)
    hand_in_overdue_attempts()
    assert list(Attempt.objects.exclude(handed_in_at=None)) == [other]


def test_a_worker_that_saw_the_old_deadline_does_not_hand_in(sitting, seat, act, pass_time):
    attempt = start_at_seat(seat_id=seat.pk)
    pass_time(minutes=11)
    assert attempt.is_overdue
    act(sitting, "add-time", seat, minutes=5)
    assert hand_in(attempt_id=attempt.pk, only_if_overdue=True).is_open


def test_time_for_everyone_reaches_those_who_start_later_and_can_be_taken_back(sitting, seat, classmate, act):
    start_at_seat(seat_id=seat.pk)
    act(sitting, "add-time", minutes=50)
    start_at_seat(seat_id=sitting.seats.get(candidate=classmate).pk)
    act(sitting, "add-time", minutes=-45)
    assert act(sitting, "add-time", minutes=-6).status_code == 409
    assert [each.deadline - each.started_at for each in Attempt.objects.all()] == [timedelta(minutes=15)] * 2


def test_after_a_power_cut_papers_that_ran_out_are_reopened(
    sitting, seat, classmate, enter, start, answer, act, pass_time
):
    client = enter(seat)
    attempt = start(client, seat)
    answer(client, attempt, [1])
    finished = hand_in(attempt_id=start_at_seat(seat_id=sitting.seats.get(candidate=classmate).pk).pk)
    pass_time(minutes=30)
    hand_in_overdue_attempts()
    act(sitting, "reopen", minutes=8)
    now = progress(client, attempt)
    assert (now["open"], now["remaining_ms"], now["answers"][0]["response"]) == (True, 480_000, {"chosen": [1]})
    assert list(Attempt.objects.exclude(handed_in_at=None)) == [finished]
    assert answer(client, attempt, [0], number=4).status_code == 200
    assert hand_in(attempt_id=attempt.pk).questions.get(number=4).awarded == "1"


def test_nothing_is_reopened_once_the_keys_can_be_seen(set_sitting, trainee, act, run_out_of_time):
    sitting = set_sitting(show_marks="hand-in", show_keys="hand-in")
    start_at_seat(seat_id=sitting.seats.get(candidate=trainee).pk)
    run_out_of_time()
    hand_in_overdue_attempts()
    assert "can see the keys" in act(sitting, "reopen", minutes=5).json()["message"]


def test_a_stopped_candidate_can_answer_no_more(sitting, seat, enter, start, answer, act, instructor):
    client = enter(seat)
    attempt = start(client, seat)
    act(sitting, "hand-in", seat, reason="Notes on the desk")
    assert answer(client, attempt).json()["code"] == "closed"
    assert list(attempt.audit.values_list("actor", "reason")) == [(instructor.pk, "Notes on the desk")]


def test_an_act_cannot_name_a_seat_of_another_exam(seat, set_sitting, act):
    assert act(set_sitting(), "move", seat).status_code == 404


@pytest.mark.parametrize("path", ["/exams/", "/exams/{}/", "/exams/{}/slips/", "/api/v1/exams/{}/board/"])
def test_a_larger_hall_makes_no_more_queries(path, set_sitting, make_person, batch, instructor, client_for, enter):
    client = client_for(instructor)

    def queries():
        sitting = set_sitting()
        for seat in sitting.seats.all():
            enter(seat)
            hand_in(attempt_id=start_at_seat(seat_id=seat.pk).pk)
        with CaptureQueriesContext(connection) as captured:
            assert client.get(path.format(sitting.pk)).status_code == 200
        return len(captured)

    with_two = queries()
    for index in range(3):
        make_person(f"t{index}", batch=batch)
    assert queries() == with_two
