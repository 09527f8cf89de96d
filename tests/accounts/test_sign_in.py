import pytest
from django.test import Client

from accounts.services import create_first_people, reset_password


def sign_in(staff_number, password, address="127.0.0.1", client=None, **fields):
    form = {"username": staff_number, "password": password, **fields}
    return (client or Client()).post("/sign-in/", form, REMOTE_ADDR=address)


@pytest.fixture
def password(trainee):
    return reset_password(person=trainee)


def test_the_first_people_are_made_once_and_can_sign_in(db):
    people = create_first_people()
    assert [person.role for person, _ in people] == ["administrator", "instructor", "trainee"]
    assert len({password for _, password in people}) == 3
    assert all(sign_in(person.staff_number.upper(), password).status_code == 302 for person, password in people)
    assert create_first_people() == []


def test_guessing_locks_one_person_at_one_address_and_not_the_hall(trainee, password, classmate, settings):
    for guess in range(settings.AXES_FAILURE_LIMIT):
        sign_in(["trainee", "TRAINEE", " Trainee"][guess % 3], "wrong")
    locked = sign_in("trainee", password)
    assert locked.status_code == 429
    assert "Wait five minutes" in locked.text
    assert sign_in("classmate", reset_password(person=classmate)).status_code == 302
    assert sign_in("trainee", reset_password(person=trainee)).status_code == 302


def test_guessing_elsewhere_does_not_lock_a_person_out(password, settings):
    for _ in range(settings.AXES_FAILURE_LIMIT):
        sign_in("trainee", "wrong", address="127.0.0.2")
    assert sign_in("trainee", password).status_code == 302


def test_sign_in_never_leads_to_another_site(password):
    assert sign_in("trainee", password, next="//elsewhere.example/").url == "/"


def test_changing_a_password_keeps_this_browser_and_signs_others_out(trainee, password, client_for):
    here, elsewhere = client_for(trainee), client_for(trainee)
    new = "green over yellow"
    here.post("/password/", {"old_password": password, "new_password1": new, "new_password2": new})
    assert (here.get("/").status_code, elsewhere.get("/").status_code) == (200, 302)
    assert sign_in("trainee", new).status_code == 302


def test_signing_out(trainee, client_for):
    client = client_for(trainee)
    client.post("/sign-out/")
    assert client.get("/").url == "/sign-in/?next=/"
