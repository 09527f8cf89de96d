from datetime import timedelta

import pytest
from django.utils import timezone

from training.exams.models import Attempt, Seat, Sitting
from training.exams.services.attempts import hand_in, start_at_seat
from training.exams.services.refusals import RefusedError
from training.exams.tasks import draw_papers_ahead
from training.questions.files import read_question_file
from training.questions.models import Question
from training.questions.services import load_bundled_questions


def local(minutes_from_now):
    return f"{timezone.localtime() + timedelta(minutes=minutes_from_now):%Y-%m-%dT%H:%M}"


@pytest.fixture
def typed(paper):
    rules = {"entry": "slip", "attempt_limit": 1, "show_marks": "over", "show_keys": "held"}
    return {"title": "Final", "paper_version": paper.pk, "opens_at": local(-60), "closes_at": local(60), **rules}


def test_an_exam_is_set_for_a_batch_and_named_candidates_and_drawn_at_once(
    typed, administrator, instructor, batch, trainee, make_person, client_for, django_capture_on_commit_callbacks
):
    make_person("0042")
    with django_capture_on_commit_callbacks(execute=True):
        client_for(administrator).post("/exams/new/", typed | {"batches": [batch.pk], "named": "0042,\r\nTRAINEE"})
    assert sorted(Seat.objects.values_list("candidate__staff_number", flat=True)) == ["0042", "trainee"]
    assert [len(seat.drawn) for seat in Seat.objects.all()] == [4, 4]


@pytest.mark.parametrize(
    ("wrong", "message"),
    [
        ({"named": ""}, "Choose a batch, or name a candidate"),
        ({"named": "stranger instructor"}, "no trainee with these staff numbers: INSTRUCTOR, STRANGER"),
        ({"closes_at": local(-90)}, "must close after it opens"),
        ({"closes_at": local(-30)}, "That time has passed"),
        ({"closes_at": "9999-12-31T23:59"}, "Check the year"),
        ({"attempt_limit": 0}, "greater than or equal to 1"),
    ],
)
def test_a_mistake_is_named_and_nothing_is_set(typed, wrong, message, instructor, trainee, make_person, client_for):
    make_person("stranger")
    assert message in client_for(instructor).post("/exams/new/", typed | {"named": "trainee"} | wrong).text
    assert not Sitting.objects.exists()


def test_an_exam_that_the_bank_cannot_fill_is_not_set(typed, instructor, trainee, client_for):
    Question.objects.filter(slug="secret-overlap").update(current=None)
    assert "Row 1 of the blueprint" in client_for(instructor).post("/exams/new/", typed | {"named": "trainee"}).text
    assert not Sitting.objects.exists()


def test_a_candidate_gets_the_hand_that_was_drawn_ahead(seat):
    draw_papers_ahead()
    seat.refresh_from_db()
    questions = start_at_seat(seat_id=seat.pk).questions
    assert list(questions.values("section", "version_id", "layout", "marks", "penalty")) == seat.drawn


def test_a_question_corrected_after_the_draw_is_given_as_corrected(seat, question_text):
    draw_papers_ahead()
    load_bundled_questions([read_question_file(question_text.replace("How long", "What length"))])
    assert start_at_seat(seat_id=seat.pk).questions.first().version.number == 2


def test_nobody_starts_outside_the_window(set_sitting, trainee, pass_time):
    seat = set_sitting(opens_at=timezone.now() + timedelta(minutes=1)).seats.get(candidate=trainee)
    with pytest.raises(RefusedError, match="not opened"):
        start_at_seat(seat_id=seat.pk)
    pass_time(hours=1)
    with pytest.raises(RefusedError, match="closed"):
        start_at_seat(seat_id=seat.pk)


def test_a_late_starter_stops_at_the_close_and_then_has_their_extra_time(sitting, seat, act, pass_time):
    act(sitting, "add-time", seat, minutes=20)
    pass_time(minutes=55)
    assert start_at_seat(seat_id=seat.pk).deadline == sitting.closes_at + timedelta(minutes=20)


def test_attempts_are_limited(set_sitting, trainee):
    seat = set_sitting(attempt_limit=2).seats.get(candidate=trainee)
    for _ in range(2):
        hand_in(attempt_id=start_at_seat(seat_id=seat.pk).pk)
    with pytest.raises(RefusedError, match="no attempt left"):
        start_at_seat(seat_id=seat.pk)


def test_a_later_close_gives_a_late_starter_their_full_time(set_sitting, trainee, instructor, typed, client_for):
    sitting = set_sitting(closes_at=timezone.now() + timedelta(minutes=3))
    attempt = start_at_seat(seat_id=sitting.seats.get(candidate=trainee).pk)
    client_for(instructor).post(f"/exams/{sitting.pk}/edit/", typed)
    attempt.refresh_from_db()
    assert attempt.deadline - attempt.started_at == timedelta(minutes=10)
    assert list(sitting.examiners.all()) == [instructor]


def test_what_a_candidate_has_started_cannot_be_taken_away(sitting, seat, classmate, instructor, typed, client_for):
    start_at_seat(seat_id=seat.pk)
    client, url = client_for(instructor), sitting.get_absolute_url()
    assert "cannot be cancelled" in client.post(f"{url}cancel/").text
    assert "cannot change once" in client.post(f"{url}edit/", typed | {"entry": "password"}).text
    for each in sitting.seats.all():
        client.post(f"{url}candidates/{each.pk}/remove/")
    assert list(sitting.seats.all()) == [seat]
    assert Attempt.objects.get().is_open


def test_an_exam_that_nobody_has_started_can_be_cancelled(sitting, seat, enter, instructor, client_for):
    enter(seat)
    client_for(instructor).post(f"/exams/{sitting.pk}/cancel/")
    assert "do not match" in enter(seat).reply.text


@pytest.mark.parametrize(
    ("role", "examines", "invigilates"),
    [
        ("instructor", True, True),
        ("administrator", True, True),
        ("invigilator", False, True),
        ("other_instructor", False, False),
        ("trainee", False, False),
    ],
)
def test_who_runs_an_exam(request, role, examines, invigilates, set_sitting, make_person, client_for, act):
    invigilator = make_person("invigilator", "instructor")
    sitting = set_sitting(invigilators=[invigilator])
    person = invigilator if role == "invigilator" else request.getfixturevalue(role)
    client, url, seat = client_for(person), sitting.get_absolute_url(), sitting.seats.first()
    for path in (url, f"{url}edit/", f"{url}candidates/", f"{url}cancel/"):
        assert (client.get(path).status_code == 200) == examines, path
    for path in (f"{url}slips/", f"{url}board/", f"/api/v1{url}board/"):
        assert (client.get(path).status_code == 200) == invigilates, path
    for name in ("add-time", "reopen", "move", "new-code", "hand-in"):
        assert (act(sitting, name, seat, by=person, minutes=1).status_code in (200, 409)) == invigilates, name
    for path in (f"{url}release/", f"{url}candidates/{seat.pk}/remove/"):
        assert (client.post(path).status_code == 302) == examines, path
    assert (sitting.title in client.get("/exams/").text) == invigilates


def test_a_seat_is_its_candidates_alone(seat, classmate, instructor, client_for):
    for person in (classmate, instructor):
        assert client_for(person).get(seat.get_absolute_url()).status_code == 404


def test_the_home_page_lists_a_candidates_own_exams_by_state(set_sitting, trainee, make_person, client_for, pass_time):
    now, hour = timezone.now(), timedelta(hours=1)
    set_sitting(title="Skipped", closes_at=now + hour / 4)
    hand_in(attempt_id=start_at_seat(seat_id=set_sitting(title="Sat").seats.get(candidate=trainee).pk).pk)
    set_sitting(title="Tomorrow", opens_at=now + 24 * hour, closes_at=now + 25 * hour)
    set_sitting(title="Today")
    pass_time(minutes=30)
    home = client_for(trainee).get("/")
    listed = [(offer.seat.sitting.title, offer.state) for offer in home.context["offers"].exams]
    assert listed == [("Today", "open"), ("Tomorrow", "coming"), ("Skipped", "missed"), ("Sat", "done")]
    assert "Tomorrow" in home.text
    assert "Tomorrow" not in client_for(make_person("stranger")).get("/").text
