import pytest

from training.exams.models import Entry
from training.exams.services.attempts import hand_in, start_at_seat


@pytest.fixture
def sat(set_sitting, trainee):
    """A handed-in attempt with a score that can be searched for: one wrong answer makes it -1/3, or -8.4%."""

    def sit(**rules):
        attempt = start_at_seat(seat_id=set_sitting(entry=Entry.PASSWORD, **rules).seats.get(candidate=trainee).pk)
        attempt.questions.filter(number=3).update(response={"chosen": [0]})
        return hand_in(attempt_id=attempt.pk)

    return sit


@pytest.fixture
def seen(client_for):
    """Whether any door gives away the marks, and whether any gives away a question or its key."""

    def look(person, attempt):
        client, api = client_for(person), f"/api/v1/attempts/{attempt.pk}/"
        pages = ["/", attempt.seat.get_absolute_url(), attempt.get_absolute_url(), f"/attempts/{attempt.pk}/"]
        replies = [client.get(path, follow=True) for path in (*pages, "/api/v1/attempts/", api, f"{api}result/")]
        text = "".join(reply.text for reply in (*replies, client.post(f"{api}hand-in/")))
        marks = any(sign in text for sign in ("-1/3", "-0.33", "-8.4", "Not passed", '"passed":false'))
        return marks, any(sign in text for sign in ("Secret", "A Distant can show red"))

    return look


@pytest.mark.parametrize(
    ("show_marks", "show_keys", "while_open", "when_over"),
    [
        ("hand-in", "hand-in", (True, True), (True, True)),
        ("hand-in", "over", (True, False), (True, True)),
        ("hand-in", "held", (True, False), (True, False)),
        ("over", "hand-in", (False, False), (True, True)),
        ("held", "hand-in", (False, False), (False, False)),
    ],
)
def test_every_door_follows_the_rules(sat, seen, trainee, pass_time, show_marks, show_keys, while_open, when_over):
    attempt = sat(show_marks=show_marks, show_keys=show_keys)
    assert seen(trainee, attempt) == while_open
    pass_time(hours=2)
    assert seen(trainee, attempt) == when_over


def test_an_exam_is_not_over_while_someone_writes_on_extra_time(sat, seen, trainee, classmate, act, pass_time):
    attempt = sat(show_marks="over", show_keys="over")
    seat = attempt.sitting.seats.get(candidate=classmate)
    act(attempt.sitting, "add-time", seat, minutes=120)
    last = start_at_seat(seat_id=seat.pk)
    pass_time(minutes=70)
    assert seen(trainee, attempt) == (False, False)
    hand_in(attempt_id=last.pk)
    assert seen(trainee, attempt) == (True, True)


def test_an_examiner_sees_everything_and_releases_it_in_two_steps(sat, seen, trainee, instructor, client_for):
    attempt = sat(show_marks="held", show_keys="held")
    assert seen(instructor, attempt) == (True, True)
    release = f"/exams/{attempt.sitting.pk}/release/"
    client_for(instructor).post(release)
    assert seen(trainee, attempt) == (True, False)
    client_for(instructor).post(release, {"keys": ""})
    assert seen(trainee, attempt) == (True, True)


def test_an_invigilator_sees_no_result(sat, seen, other_instructor):
    assert seen(other_instructor, sat(invigilators=[other_instructor])) == (False, False)


def test_old_keys_are_shut_while_an_exam_is_open(sat, seen, seat, trainee):
    earlier = sat(show_marks="hand-in", show_keys="hand-in")
    start_at_seat(seat_id=seat.pk)
    assert seen(trainee, earlier) == (True, False)
