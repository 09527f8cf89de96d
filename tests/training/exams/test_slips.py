import pytest
from channels.db import database_sync_to_async
from django.urls import get_resolver

from tests.lineclear.test_site import every_path
from tests.live_server import PATIENCE_S
from training.exams.models import Attempt, Entry, SeatEvent
from training.exams.services.attempts import start_attempt


def test_each_slip_has_a_code_of_its_own_that_only_staff_see(sitting, instructor, trainee, seat, client_for):
    page = client_for(instructor).get(f"/exams/{sitting.pk}/slips/").text
    codes = {each.printed_code for each in sitting.seats.all()}
    assert len(codes) == 2
    assert all(code in page for code in codes)
    for path in ("/", seat.get_absolute_url(), f"/exams/{sitting.pk}/slips/"):
        assert seat.printed_code not in client_for(trainee).get(path).text


@pytest.mark.parametrize(
    "typed", [str, str.lower, lambda code: code.replace("-", ""), lambda code: code.replace("-", " ")]
)
def test_a_code_is_taken_however_it_is_typed_and_starts_no_clock(seat, enter, typed):
    assert enter(seat, code=typed(seat.printed_code), username=" TRAINEE ").reply.url == seat.get_absolute_url()
    assert not Attempt.objects.exists()


def test_a_code_needs_its_own_staff_number_and_an_active_account(seat, enter, trainee):
    assert "do not match" in enter(seat, username="classmate").reply.text
    trainee.is_active = False
    trainee.save()
    assert "do not match" in enter(seat).reply.text


def test_a_code_is_no_password(seat, client_for):
    typed = {"username": "trainee", "password": seat.printed_code, "code": seat.printed_code}
    assert "do not match" in client_for(None).post("/sign-in/", typed).text


def test_guessing_locks_one_candidate_and_not_the_hall(sitting, seat, classmate, enter, act, settings):
    for _ in range(settings.AXES_FAILURE_LIMIT):
        enter(seat, code="AAAA-AAAA-AAAA")
    assert enter(seat).reply.status_code == 429
    assert enter(sitting.seats.get(candidate=classmate)).reply.status_code == 302
    act(sitting, "new-code", seat)
    seat.refresh_from_db()
    assert enter(seat).reply.status_code == 302


def test_a_slip_opens_its_exam_and_nothing_else(seat, enter, start, paper, trainee, set_sitting):
    practice = start_attempt(candidate=trainee, paper=paper)
    other_seat = set_sitting(entry=Entry.PASSWORD).seats.get(candidate=trainee)
    client = enter(seat)
    attempt = start(client, seat)
    assert client.get(attempt.get_absolute_url()).status_code == 200
    others = {practice.get_absolute_url(), f"/api/v1/attempts/{practice.pk}/", other_seat.get_absolute_url()}
    allowed = {"/hall/", "/sign-out/", "/catalogue.js", "/language/", seat.get_absolute_url()}
    for path in (set(every_path(get_resolver().url_patterns)) | others) - allowed:
        reply = client.get(path)
        assert reply.status_code == 403 or reply.url == seat.get_absolute_url(), path
        assert client.post(path).status_code == 403, path


def test_a_password_does_not_open_a_hall_exam(seat, trainee, client_for, enter, start, answer):
    at_home = client_for(trainee)
    assert "Enter your access code" in at_home.post(seat.get_absolute_url()).text
    assert not Attempt.objects.exists()
    attempt = start(enter(seat), seat)
    assert at_home.get(attempt.get_absolute_url()).url == seat.get_absolute_url()
    assert at_home.get(f"/api/v1/attempts/{attempt.pk}/").status_code == 409
    assert at_home.post(f"/api/v1/attempts/{attempt.pk}/hand-in/").status_code == 409
    assert answer(at_home, attempt).json()["code"] == "elsewhere"


def test_a_second_computer_is_refused_until_the_invigilator_moves_the_candidate(
    sitting, seat, enter, start, answer, act
):
    first = enter(seat)
    attempt = start(first, seat)
    answer(first, attempt, [1])
    assert "open on another computer" in enter(seat).reply.text
    assert seat.events.filter(kind=SeatEvent.Kind.REFUSED).count() == 1
    assert enter(seat, first).reply.status_code == 302

    act(sitting, "move", seat)
    assert answer(first, attempt, [2], sequence=2).json()["code"] == "elsewhere"
    assert "Enter your access code" in first.post(seat.get_absolute_url()).text
    second = enter(seat)
    assert start(second, seat) == attempt
    assert second.get(f"/api/v1/attempts/{attempt.pk}/progress/").json()["answers"][0]["response"] == {"chosen": [1]}
    assert answer(first, attempt, [2], sequence=2).status_code == 409
    assert answer(second, attempt, [2], writer="tab-b", revision=1).status_code == 200


def test_away_from_a_hall_the_newest_computer_takes_over(set_sitting, trainee, client_for, start, answer):
    seat = set_sitting(entry=Entry.PASSWORD).seats.get(candidate=trainee)
    first, second = client_for(trainee), client_for(trainee)
    attempt = start(first, seat)
    assert answer(second, attempt).status_code == 409
    assert start(second, seat) == attempt
    assert [answer(client, attempt).status_code for client in (first, second)] == [409, 200]


def test_a_replaced_slip_stops_working_even_where_it_was_typed(sitting, seat, enter, act):
    finder = enter(seat)
    act(sitting, "new-code", seat)
    finder.post(seat.get_absolute_url())
    assert not Attempt.objects.exists()
    assert "do not match" in enter(seat).reply.text


def test_a_used_slip_opens_nothing(seat, enter, start):
    client = enter(seat)
    client.post(f"/api/v1/attempts/{start(client, seat).pk}/hand-in/")
    assert "no attempt left" in enter(seat).reply.text


def test_the_next_candidate_at_a_computer_inherits_nothing(sitting, seat, classmate, enter, start, answer):
    client = enter(seat)
    attempt = start(client, seat)
    enter(sitting.seats.get(candidate=classmate), client)
    assert answer(client, attempt).status_code == 403


@pytest.fixture
def writing(transactional_db, seat, enter, start):
    client = enter(seat)
    return client, start(client, seat)


async def test_an_open_socket_is_shut_when_the_candidate_is_moved(
    writing, sitting, seat, act, socket_for, save_message
):
    client, attempt = writing
    socket = socket_for(client, f"/ws/v1/attempts/{attempt.pk}/")
    await socket.connect(PATIENCE_S)
    await socket.receive_json_from(PATIENCE_S)
    await database_sync_to_async(act)(sitting, "move", seat)
    await socket.send_json_to({"type": "save", **save_message([1])})
    assert (await socket.receive_json_from(PATIENCE_S))["code"] == "elsewhere"
    assert (await socket.receive_output(PATIENCE_S))["code"] == 4409
    await socket.disconnect(timeout=PATIENCE_S)
    assert not await attempt.questions.exclude(revision=0).aexists()


async def test_a_slip_opens_no_other_socket(writing, attempt, socket_for):
    assert not (await socket_for(writing[0], f"/ws/v1/attempts/{attempt.pk}/").connect(PATIENCE_S))[0]
