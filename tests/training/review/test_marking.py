import pytest

from training.exams.models import AuditEntry, Showing
from training.review.models import Objection

QUEUE = "/review/practice-weekly/marking/"


def filled(queue, *marks):
    forms = zip((form for _shown, form in queue.context["cards"]), marks, strict=True)
    return {field.html_name: field.value() if field.name != "marks" else mark for form, mark in forms for field in form}


def test_a_doubtful_answer_waits_in_the_queue_until_it_is_marked(sit, trainee, staff, standing):
    attempt = sit(trainee, "180 m", essay="<b>In case</b> a train overruns.")
    assert "1 answer to mark" in staff.get("/review/").text
    assert "Provisional" in staff.get("/review/practice-weekly/").text
    queue = staff.get(QUEUE)
    assert "&lt;b&gt;In case&lt;/b&gt; a train overruns." in queue.text
    assert "Trainee" not in queue.text
    saved = staff.post(QUEUE, filled(queue, "1,5"), follow=True)
    assert "No answers are waiting" in saved.text
    assert standing(attempt) == ("5/2", "4", True)


def test_the_queue_saves_the_good_marks_and_keeps_a_bad_one_on_the_page(
    sit, trainee, staff, standing, client_for, other_instructor
):
    attempts = [sit(trainee, essay="Because.") for _attempt in range(3)]
    data = filled(staff.get(QUEUE), "2", "", "7")
    client_for(other_instructor).post(QUEUE, data)
    assert standing(attempts[0])[0] == "0"
    page = staff.post(QUEUE, data)
    assert [standing(each)[0] for each in attempts] == ["2", "0", "0"]
    assert [form["marks"].value() for _shown, form in page.context["cards"]] == ["7"]
    assert "must be from 0 to 2" in page.text
    assert len(staff.get(QUEUE).context["cards"]) == 2


def test_an_override_is_audited_once_and_can_be_taken_back(sit, trainee, instructor, override, standing):
    attempt = sit(trainee, "120 m", "axle counter")
    override(attempt, 1, "1", "Misprint.")
    override(attempt, 1, "1", "Misprint.")
    entry = AuditEntry.objects.get(kind="override")
    assert (entry.actor, entry.reason) == (instructor, "Misprint.")
    assert str(entry) == (
        "Marked question 1 by hand: from -0.33 to 1. "
        "The result was 0.67 out of 4, not passed, and is 2 out of 4, passed."
    )
    override(attempt, 1, "", "My mistake.", by_key="")
    assert standing(attempt) == ("2/3", "4", False)


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"marks": "1.5"}, "must be from -1/3 to 1"),
        ({"marks": "-1"}, "must be from -1/3 to 1"),
        *(({"marks": bad}, "Give a number") for bad in ("", "one", "1/0", "1e999", "nan")),
        ({"marks": "1", "reason": ""}, "required"),
        ({"marks": "1", "seen": "0||None"}, "changed while you had the page open"),
    ],
)
def test_a_bad_override_is_refused(fields, message, sit, trainee, override, standing):
    attempt = sit(trainee, "120 m")
    assert message in override(attempt, 1, **fields).text
    assert standing(attempt)[0] == "-1/3"


def test_an_objection_and_its_reply(sit, exam, trainee, classmate, client_for, staff, versions, regrade):
    attempts = [sit(person, "120 m", at=exam) for person in (trainee, classmate)]
    for attempt in (*attempts, attempts[0]):
        client_for(attempt.candidate).post(f"/attempts/{attempt.pk}/questions/1/object/", {"grounds": "It is 120 m."})
    first, second = Objection.objects.all()
    assert "2 waiting" in staff.get(f"/review/exam-{exam.pk}/objections/").text

    url = f"/review/exam-{exam.pk}/questions/{versions['overlap'].pk}/"
    assert "Answer given: 120 m" in staff.get(url).text
    staff.post(url, {"objections": [first.pk], "outcome": "rejected", "reply": "No source given."})
    regrade(f"exam-{exam.pk}", action="replace", options=[0], uphold_objections="on")
    replies = Objection.objects.values_list("outcome", "reply")
    assert list(replies) == [("rejected", "No source given."), ("upheld", "See 8.1.")]
    assert "No source given." in client_for(trainee).get(attempts[0].get_absolute_url()).text
    assert second.answer.attempt.audit.filter(kind__startswith="objection").count() == 2


def test_only_a_candidate_who_has_been_shown_the_key_can_object(sit, exam, trainee, classmate, instructor, client_for):
    attempt = sit(trainee, "120 m", at=exam)
    url = f"/attempts/{attempt.pk}/questions/1/object/"
    assert client_for(trainee).get(url).status_code == 200
    assert [client_for(each).post(url, {"grounds": "x"}).status_code for each in (classmate, instructor)] == [404, 404]
    exam.show_keys = Showing.HELD
    exam.save()
    assert client_for(trainee).get(url).status_code == 404
    assert client_for(trainee).post(url, {"grounds": "x"}).status_code == 404
