"""People in every role, and ways to act as them."""

import gc

import pytest
from channels.testing import WebsocketCommunicator
from django.conf import settings
from django.test import Client

from accounts.models import Batch, Role, User


def pytest_collection_finish():
    """What is loaded by now stays for good, and the collector would keep looking through it."""
    gc.freeze()
    gc.set_threshold(20_000, 10, 20)


@pytest.fixture
def make_person(db):
    def make(staff_number, role=Role.TRAINEE, batch=None):
        person = User.objects.create(staff_number=staff_number, name=staff_number.title(), role=role)
        person.batches.set([batch] if batch else [])
        return person

    return make


@pytest.fixture
def batch(db):
    return Batch.objects.create(name="Morning")


@pytest.fixture
def other_batch(db):
    return Batch.objects.create(name="Evening")


@pytest.fixture
def trainee(make_person, batch):
    return make_person("trainee", Role.TRAINEE, batch)


@pytest.fixture
def classmate(make_person, batch):
    return make_person("classmate", Role.TRAINEE, batch)


@pytest.fixture
def instructor(make_person, batch):
    return make_person("instructor", Role.INSTRUCTOR, batch)


@pytest.fixture
def other_instructor(make_person, other_batch):
    return make_person("other-instructor", Role.INSTRUCTOR, other_batch)


@pytest.fixture
def administrator(make_person):
    return make_person("admin", Role.ADMINISTRATOR)


@pytest.fixture
def client_for(db):
    """``client_for(person)`` is a signed-in test client; ``client_for(None)`` is a stranger's."""

    def make(person):
        client = Client()
        if person:
            client.force_login(person, backend="django.contrib.auth.backends.ModelBackend")
        return client

    return make


@pytest.fixture
def socket_for(transactional_db):
    """``socket_for(client, path)`` is an unopened websocket through the whole ASGI stack, with the client's cookie."""
    from lineclear.asgi import application

    def make(client, path, origin="http://testserver"):
        headers = {"host": "testserver", "origin": origin}
        if cookie := client.cookies.get(settings.SESSION_COOKIE_NAME):
            headers["cookie"] = f"{cookie.key}={cookie.value}"
        encoded = [(name.encode(), value.encode()) for name, value in headers.items() if value]
        return WebsocketCommunicator(application, path, encoded)

    return make
