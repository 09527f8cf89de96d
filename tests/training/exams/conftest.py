from datetime import timedelta

import pytest
from django.utils import timezone

from training.exams.models import Attempt


@pytest.fixture
def sitting(set_sitting):
    return set_sitting()


@pytest.fixture
def seat(sitting, trainee):
    return sitting.seats.get(candidate=trainee)


@pytest.fixture
def enter(client_for):
    """``enter(seat)`` is a new computer at which the slip has been typed. ``.reply`` is what the door answered."""

    def type_slip(seat, client=None, **typed):
        client = client or client_for(None)
        client.reply = client.post(
            "/hall/", {"username": seat.candidate.staff_number, "code": seat.printed_code} | typed
        )
        return client

    return type_slip


@pytest.fixture
def start():
    def press_start(client, seat):
        client.post(seat.get_absolute_url())
        return Attempt.objects.filter(seat=seat).latest("started_at")

    return press_start


@pytest.fixture
def answer(save_message):
    """Saves an answer to the first question, and gives the reply."""

    def save(client, attempt, chosen=(0,), **fields):
        message = save_message(list(chosen), **fields)
        return client.post(f"/api/v1/attempts/{attempt.pk}/save/", message, "application/json")

    return save


@pytest.fixture
def act(client_for, instructor):
    """Does something on the instructor's live board."""

    def post(sitting, name, seat=None, by=instructor, **fields):
        body = {"seat": seat and seat.pk, **fields}
        return client_for(by).post(f"/api/v1/exams/{sitting.pk}/{name}/", body, "application/json")

    return post


@pytest.fixture
def pass_time(monkeypatch):
    """Moves the server's clock on."""

    def move(**span):
        later = timezone.now() + timedelta(**span)
        monkeypatch.setattr(timezone, "now", lambda: later)

    return move
