import pytest

from accounts.access import people_visible_to
from accounts.models import Batch, Role, User


def test_who_sees_whom(trainee, classmate, instructor, other_instructor, administrator, make_person, batch):
    instructor.batches.add(second := Batch.objects.create(name="Second"))
    trainee.batches.add(second)
    make_person("colleague", Role.INSTRUCTOR, batch)
    assert list(people_visible_to(trainee)) == [trainee]
    assert list(people_visible_to(instructor)) == [classmate, instructor, trainee]
    assert list(people_visible_to(other_instructor)) == [other_instructor]
    assert people_visible_to(administrator).count() == 6


@pytest.mark.parametrize(
    ("role", "statuses"),
    [
        ("classmate", [403, 403, 403, 403, 403]),
        ("other_instructor", [200, 404, 403, 403, 200]),
        ("instructor", [200, 200, 403, 403, 200]),
        ("administrator", [200, 200, 200, 200, 200]),
    ],
)
def test_each_page_checks_the_role(request, role, statuses, trainee, client_for):
    client = client_for(request.getfixturevalue(role))
    person = f"/people/{trainee.pk}"
    paths = ["/people/", f"{person}/reset-password/", f"{person}/edit/", "/people/add/", "/batches/add/"]
    assert [client.get(path).status_code for path in paths] == statuses
    assert [client.post(path).status_code for path in paths[1:]] == statuses[1:]


def test_an_instructor_cannot_take_over_an_administrator_in_the_same_batch(instructor, administrator, client_for):
    administrator.batches.set(instructor.batches.all())
    assert client_for(instructor).post(f"/people/{administrator.pk}/reset-password/").status_code == 404


def test_an_administrator_adds_a_batch_and_a_person(administrator, client_for):
    client = client_for(administrator)
    client.post("/batches/add/", {"name": "Night"})
    form = {"staff_number": "00471", "name": "<b>New</b>", "role": "trainee", "batches": Batch.objects.get().pk}
    reply = client.post("/people/add/", form)
    person = User.objects.get(staff_number="00471", batches__name="Night")
    assert person.check_password(reply.context["password"])
    assert "<b>" not in reply.text + client.get("/people/").text


@pytest.mark.parametrize(
    ("staff_number", "reason"), [("ADMIN", "already has"), ("a b", "letters, digits"), ("9" * 41, "at most 40")]
)
def test_a_bad_staff_number_is_explained(administrator, client_for, staff_number, reason):
    form = {"staff_number": staff_number, "name": "New", "role": "trainee"}
    assert reason in client_for(administrator).post("/people/add/", form).text
    assert User.objects.count() == 1


def test_a_reset_happens_only_when_confirmed_and_signs_the_person_out(instructor, trainee, client_for):
    theirs, path = client_for(trainee), f"/people/{trainee.pk}/reset-password/"
    client_for(instructor).get(path)
    assert theirs.get("/").status_code == 200
    reply = client_for(instructor).post(path)
    assert theirs.get("/").status_code == 302
    assert User.objects.get(pk=trainee.pk).check_password(reply.context["password"])


def test_an_administrator_can_shut_out_anyone_but_themselves(administrator, trainee, client_for):
    theirs, form = client_for(trainee), {"name": "Left", "role": "trainee"}
    client_for(administrator).post(f"/people/{trainee.pk}/edit/", form)
    assert theirs.get("/").status_code == 302
    assert client_for(administrator).post(f"/people/{administrator.pk}/edit/", form).status_code == 404
