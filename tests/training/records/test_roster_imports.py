from datetime import timedelta

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import timezone

from accounts.models import User
from training.records import tasks
from training.records.models import RosterImport
from training.records.rosters import services

ROSTER = "PF No,Name\n00471,<b>Asha</b>\n50812,रमेश कुमार\n"


@pytest.fixture
def upload(staff, batch):
    def post(text=ROSTER, client=staff):
        return client.post(f"/batches/{batch.pk}/roster/", {"file": SimpleUploadedFile("list.csv", text.encode())})

    return post


def numbers(batch):
    return set(batch.members.filter(role="trainee").values_list("staff_number", flat=True))


def test_a_roster_is_previewed_then_stored_with_passwords_that_work(upload, staff, batch):
    url = upload().url
    assert "&lt;b&gt;Asha" in staff.get(url).text
    assert numbers(batch) == set()
    slips = staff.post(url, {"leaving_out": 0}, follow=True).context["slips"]
    assert numbers(batch) == {"00471", "50812"}
    assert [person.check_password(password) for person, password in slips] == [True, True]
    assert slips[0].password not in str(list(RosterImport.objects.values()))

    staff.post(f"/people/{slips[0].person.pk}/reset-password/")
    assert staff.get(url).context["slips"] == slips[1:]
    staff.post(f"{url}close/")
    assert staff.get(url).status_code == 404


def test_a_second_click_or_a_second_import_adds_nobody_and_changes_no_password(upload, staff):
    url = upload().url
    staff.post(url, {"leaving_out": 0})
    before = list(User.objects.values_list("staff_number", "password"))
    for again in (url, upload().url):
        staff.post(again, {"leaving_out": 0})
    assert list(User.objects.values_list("staff_number", "password")) == before


def test_bad_rows_are_left_out_only_when_their_number_was_seen(upload, staff, batch):
    url = upload(ROSTER + ",Nobody\n").url
    assert "line 4: Nobody has no staff number" in staff.post(url, {"leaving_out": 0}).text
    assert numbers(batch) == set()
    staff.post(url, {"leaving_out": 1})
    assert len(numbers(batch)) == 2
    assert "No column has a heading" in upload("a,b\n1,2").text


def test_a_roster_cannot_take_over_people_or_double_one_who_lost_a_zero(
    upload, staff, batch, other_batch, make_person, administrator, client_for
):
    make_person("theirs", batch=other_batch)
    make_person("007", batch=batch)
    User.objects.filter(staff_number="007").update(name="Asha")
    text = "PF No,Name\nTHEIRS,Theirs\nadmin,Admin\n7,asha\n"
    assert staff.post(upload(text).url, {"leaving_out": 3}).status_code == 302
    assert numbers(batch) == {"007"}
    admin = client_for(administrator)
    admin.post(upload(text, admin).url, {"leaving_out": 2})
    assert numbers(batch) == {"007", "theirs"}


def test_a_clash_on_the_way_stores_nobody(upload, staff, batch, make_person, monkeypatch):
    url, hash_password = upload().url, services.make_password

    def hash_while_somebody_is_added(password):
        User.objects.filter(staff_number="50812").exists() or make_person("50812")
        return hash_password(password)

    monkeypatch.setattr(services, "make_password", hash_while_somebody_is_added)
    assert "nothing was stored" in staff.post(url, {"leaving_out": 0}, follow=True).text
    assert not User.objects.filter(staff_number="00471").exists()


def test_an_import_shows_progress_and_outlives_a_restart(upload, staff, batch, other_instructor, client_for):
    url = upload().url
    job = RosterImport.objects.get()
    services.accept(job=job, steps=services.steps_of(job))
    tasks.tend_jobs()
    assert "0 of 2 done" in staff.get(url).text
    RosterImport.objects.update(heard_at=timezone.now() - timedelta(minutes=3))
    tasks.tend_jobs()
    assert len(numbers(batch)) == 2
    assert client_for(other_instructor).get(url).status_code == 404
    RosterImport.objects.update(created_at=timezone.now() - timedelta(hours=25))
    tasks.tend_jobs()
    assert not RosterImport.objects.exists()
