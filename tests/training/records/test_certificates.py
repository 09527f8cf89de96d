from datetime import date, timedelta

import pytest
from django.utils import timezone

from simulator.models import Mode, Railway
from training.exams.models import Attempt, AttemptQuestion, Showing, Sitting
from training.records.models import Certificate, Competency
from training.records.months import months_after

SCENARIO, PAPER = "scenario:first-train", "paper:weekly"


@pytest.fixture
def issue(staff, batch):
    """Presses the button, and gives the latest certificate."""

    def press(competency):
        staff.post(f"/batches/{batch.pk}/competencies/{competency.pk}/", {"issue": "all"})
        return Certificate.objects.first()

    return press


@pytest.fixture
def verify(client_for):
    return lambda certificate: client_for(None).get(f"/verify/{certificate.printed_code}/").text


@pytest.mark.parametrize(
    ("day", "months", "expected"),
    [((2026, 8, 31), 6, (2027, 2, 28)), ((2027, 8, 31), 6, (2028, 2, 29)), ((2026, 6, 15), 6, (2026, 12, 15))],
)
def test_months_are_calendar_months(day, months, expected):
    assert months_after(date(*day), months) == date(*expected)


@pytest.mark.parametrize(
    "fields",
    [
        {"mode": Mode.PRACTICE},
        {"mode": Mode.WATCH},
        {"rewinds": 1},
        {"steered": True},
        {"covered": True},
        {"trial": True},
        {"examined": True},
        {"passed": False},
        {"days_ago": 185},
    ],
    ids=str,
)
def test_only_a_recent_pass_without_help_counts(fields, trainee, define, pass_scenario, issue):
    pass_scenario(trainee, **fields)
    assert issue(define(SCENARIO)) is None


def test_a_pass_in_a_shared_room_does_not_count(trainee, define, pass_scenario, issue):
    pass_scenario(trainee)
    Railway.objects.update(shared=True)
    assert issue(define(SCENARIO)) is None


def test_every_exercise_is_needed_and_the_period_runs_from_the_oldest(trainee, define, pass_scenario, sit, exam, issue):
    competency = define(SCENARIO, PAPER)
    pass_scenario(trainee, days_ago=40)
    sit(trainee, "180 m", "axle counter")
    assert issue(competency) is None
    sit(trainee, "180 m", "axle counter", at=exam)
    first = issue(competency)
    assert first.valid_until == months_after(timezone.localdate() - timedelta(days=40), 6) - timedelta(days=1)
    assert issue(competency) == first
    pass_scenario(trainee)
    assert issue(competency).valid_until == months_after(timezone.localdate(), 6) - timedelta(days=1)


def test_a_regrade_takes_one_certificate_away_and_earns_another(
    trainee, classmate, define, sit, exam, issue, verify, regrade, staff, client_for
):
    competency = define(PAPER)
    sit(trainee, "180 m", "axle counter", at=exam)
    sit(classmate, "120 m", "axle counter", at=exam)
    first = issue(competency)
    assert (first.person, "is valid" in verify(first)) == (trainee, True)

    regrade(f"exam-{exam.pk}", action="replace", options=[0])
    assert "no longer stands" in verify(first)
    assert trainee.name not in verify(first)
    assert client_for(trainee).get(f"/certificates/{first.code}/pdf/").status_code == 302
    assert list(staff.get("/falling-due/").context["page"]) == [first]
    assert issue(competency).person == classmate
    assert Certificate.objects.count() == 2


def test_withheld_and_provisional_marks_earn_nothing_and_leak_nothing(trainee, define, sit, exam, issue, client_for):
    competency = define(PAPER)
    Sitting.objects.update(show_marks=Showing.HELD)
    sit(trainee, "180 m", "axle counter", at=exam)
    assert issue(competency) is None
    own = client_for(trainee).get("/record/")
    assert "To pass" in own.text
    assert (own.context["chart"], own.context["rules"]) == (None, [])

    Sitting.objects.update(show_marks=Showing.AT_HAND_IN)
    AttemptQuestion.objects.filter(number=3).update(doubtful=True)
    assert issue(competency) is None
    AttemptQuestion.objects.update(doubtful=False)
    assert issue(competency).evidence.get().attempt == Attempt.objects.get()


def test_the_public_page_shows_the_least_and_follows_expiry_and_withdrawal(
    make_person, batch, define, pass_scenario, issue, verify, staff, client_for
):
    person = make_person("pf00471", batch=batch)
    pass_scenario(person)
    certificate, stranger = issue(define(SCENARIO)), client_for(None)
    Competency.objects.update(name="Renamed")
    page = stranger.get("/verify/", {"code": f" {certificate.printed_code.lower()} "}).text
    assert [each in page for each in (person.name, "Station working", "no railway's approval")] == [True] * 3
    assert [each in page for each in (person.staff_number, batch.name, "100")] == [False] * 3
    assert stranger.get("/verify/AAAA-AAAA-AAAA-AAAA/").status_code == 404

    assert list(staff.get("/falling-due/").context["page"]) == []
    assert list(staff.get("/falling-due/?days=190").context["page"]) == [certificate]
    Certificate.objects.update(valid_until=timezone.localdate())
    assert "is valid" in verify(certificate)
    Certificate.objects.update(valid_until=timezone.localdate() - timedelta(days=1))
    assert "has run out" in verify(certificate)
    staff.post(f"/certificates/{certificate.code}/withdraw/", {"reason": "A private reason"})
    assert ("no longer stands" in verify(certificate), "private" in verify(certificate)) == (True, False)


def test_a_certificate_opens_to_its_holder_and_their_instructor_alone(
    trainee, classmate, instructor, other_instructor, define, pass_scenario, issue, client_for
):
    pass_scenario(trainee)
    url = issue(define(SCENARIO)).get_absolute_url()
    people = (trainee, instructor, classmate, other_instructor, None)
    assert [client_for(each).get(url).status_code for each in people] == [200, 200, 404, 404, 302]
    assert client_for(trainee).get(f"{url}pdf/").content.startswith(b"%PDF")
    withdrawals = [client_for(each).post(f"{url}withdraw/", {"reason": "x"}) for each in (trainee, other_instructor)]
    assert [reply.status_code for reply in withdrawals] == [403, 404]


def test_automatic_block_starts_at_six_months(staff):
    initial = staff.get("/competencies/new/?automatic").context["form"].initial
    assert (initial["months"], initial["basis"]) == (6, "SR 9.01.3 (South Central Railway)")


def test_only_its_author_changes_a_competency_and_other_batches_keep_it(
    define, staff, other_batch, other_instructor, client_for
):
    competency = define(SCENARIO, "scenario:gone")
    competency.batches.add(other_batch)
    url = f"/competencies/{competency.pk}/"
    form = {"name": "New name", "months": 12, "exercises": competency.exercises}
    assert client_for(other_instructor).post(url, form).status_code == 404
    assert "gone (withdrawn)" in staff.post(url, form, follow=True).text
    assert list(competency.batches.all()) == [other_batch]
