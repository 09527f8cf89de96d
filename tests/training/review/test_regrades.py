from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
from django.db import connections
from django.utils import timezone

from training.exams.models import AttemptQuestion, AuditEntry, Ruling
from training.exams.services.answers import save_answer
from training.exams.services.attempts import hand_in
from training.questions.services import add_corrected_version
from training.review.models import Move, Regrade
from training.review.tasks import carry_out_regrade, finish_regrades

CORRECTION = {"action": "replace", "options": [0]}


@pytest.fixture
def key(exam):
    return f"exam-{exam.pk}"


@pytest.fixture
def three(sit, exam, trainee, classmate, make_person):
    """One chose the true answer, one the wrong key, and one nothing."""
    people = {trainee: "120 m", classmate: "180 m", make_person("third"): None}
    return [sit(person, option, "axle counter", at=exam) for person, option in people.items()]


def test_a_corrected_key_reaches_totals_pass_lists_and_records(three, key, regrade, standing, staff, client_for):
    """Pitfall 17."""
    assert [standing(each) for each in three] == [("2/3", "4", False), ("2", "4", True), ("1", "4", False)]
    done = regrade(key, **CORRECTION)
    assert [standing(each) for each in three] == [("2", "4", True), ("2/3", "4", False), ("1", "4", False)]
    assert "The regrade is complete" in staff.get(done).text
    assert "1,trainee,Trainee,Passed,2,4,50" in staff.get(f"/review/{key}/results.csv").text
    own = client_for(three[0].candidate)
    result = own.get(f"/api/v1/attempts/{three[0].pk}/result/").json()
    assert (result["score"], result["passed"]) == ("2", True)
    assert [each["text"] for each in result["questions"][0]["review"]["options"] if each["correct"]] == ["120 m"]
    trail = staff.get(f"/review/{key}/audit/").text
    assert "Set the key of “How long is the signal overlap?” to: 120 m" in trail
    assert "The result was 2 out of 4, passed, and is 0.67 out of 4, not passed." in trail


@pytest.mark.parametrize(
    ("fields", "results"),
    [
        ({"action": "also", "options": [0]}, [("2", "4"), ("2", "4"), ("1", "4")]),
        ({"action": "replace", "options": [0, 2]}, [("2", "4"), ("2/3", "4"), ("1", "4")]),
        ({"action": "remove"}, [("1", "3")] * 3),
        ({"action": "award"}, [("2", "4")] * 3),
    ],
)
def test_the_preview_changes_nothing_and_is_what_then_happens(
    fields, results, three, key, staff, versions, regrade, standing
):
    before = [standing(each) for each in three]
    url = f"/review/{key}/questions/{versions['overlap'].pk}/regrade/"
    moves = staff.post(url, {"reason": "Why", **fields}).context["moves"]
    assert [standing(each) for each in three] == before
    assert not Ruling.objects.exists()
    regrade(key, **fields)
    assert [standing(each)[:2] for each in three] == results
    foreseen = {move.attempt_id: (move.score, move.out_of, move.passed) for move in moves}
    assert foreseen == {
        each.pk: standing(each) for each, old in zip(three, before, strict=True) if standing(each) != old
    }


def test_a_regrade_is_safe_to_repeat_and_an_old_one_never_undoes_a_new(three, key, regrade, standing):
    assert regrade(key, **CORRECTION) == regrade(key, **CORRECTION)
    first = Regrade.objects.get()
    carry_out_regrade(first.pk)
    assert (Move.objects.count(), AuditEntry.objects.filter(kind__startswith="regrade").count()) == (2, 3)
    regrade(key, action="restore")
    carry_out_regrade(first.pk)
    assert [standing(each)[0] for each in three] == ["2/3", "2", "1"]


def test_a_regrade_that_a_restart_lost_is_taken_up(three, key, regrade, standing, staff):
    done = regrade(key, run=False, **CORRECTION)
    page = staff.get(done)
    assert ("3 papers are left" in page.text, page["Refresh"]) == (True, "2")
    Regrade.objects.update(ordered_at=timezone.now() - timedelta(minutes=2))
    finish_regrades()
    assert standing(three[0]) == ("2", "4", True)
    assert "Refresh" not in staff.get(done)


def test_overrides_are_kept(three, key, regrade, override, standing):
    override(three[1], 1, "0.5")
    override(three[1], 3, "1")
    regrade(key, **CORRECTION)
    assert standing(three[1]) == ("5/2", "4", True)
    regrade(key, action="remove")
    assert standing(three[1]) == ("2", "3", True)
    regrade(key, action="restore")
    assert standing(three[1]) == ("5/2", "4", True)


def save_text(attempt, text, sequence=1):
    save = {"writer": "tab", "sequence": sequence, "revision": 0, "for_review": False}
    return save_answer(attempt_id=attempt.pk, number=2, response={"text": text}, **save)


def test_a_live_attempt_is_untouched_and_catches_up_at_hand_in(sit, exam, key, trainee, classmate, regrade, standing):
    """Pitfall 18."""
    live = sit(trainee, "120 m", at=exam, finish=False)
    before = list(live.questions.values())
    regrade(key, action="award")
    regrade(key, **CORRECTION)
    assert list(live.questions.values()) == before
    assert not save_text(live, "axle counter").stale
    assert hand_in(attempt_id=live.pk).score == "2"
    assert standing(sit(classmate, "180 m", at=exam)) == ("-1/3", "4", False)


@pytest.mark.django_db(transaction=True)
def test_saves_hand_ins_and_two_workers_at_once_lose_nothing(
    sit, exam, key, make_person, regrade, standing, monkeypatch
):
    """Pitfall 18."""
    attempts = [sit(make_person(f"c{n}"), "120 m", "axle counter", at=exam, finish=n < 4) for n in range(8)]
    monkeypatch.setattr(carry_out_regrade, "delay_on_commit", lambda _id: None)
    regrade(key, **CORRECTION)
    ordered = Regrade.objects.get().pk

    def work(attempt):
        try:
            if attempt is None:
                return carry_out_regrade(ordered)
            for sequence, text in enumerate(["axle", "axle c", "Axle Counter"], 1):
                save_text(attempt, text, sequence)
            return hand_in(attempt_id=attempt.pk)
        finally:
            connections.close_all()

    with ThreadPoolExecutor(6) as pool:
        list(pool.map(work, [None, None, *attempts[4:]]))
    assert {standing(each) for each in attempts} == {("2", "4", True)}
    assert AttemptQuestion.objects.filter(response={"text": "Axle Counter"}).count() == 4
    assert Move.objects.count() == 8


def test_a_regrade_stays_within_its_exam_or_the_instructors_trainees(
    sit, exam, trainee, make_person, other_batch, regrade, standing, client_for, other_instructor
):
    stranger = make_person("stranger", batch=other_batch)
    ours, theirs, examined = sit(trainee, "120 m"), sit(stranger, "120 m"), sit(trainee, "120 m", at=exam)
    done = regrade("practice-weekly", **CORRECTION)
    later = [sit(trainee, "120 m"), sit(stranger, "120 m"), sit(stranger, "120 m", at=exam)]
    assert [standing(each)[0] for each in (ours, theirs, examined, *later)] == [
        "1",
        "-1/3",
        "-1/3",
        "1",
        "-1/3",
        "-1/3",
    ]
    assert client_for(other_instructor).get(done).status_code == 404
    assert "overlap" not in client_for(other_instructor).get("/review/practice-weekly/audit/").text


def test_only_what_was_previewed_can_be_confirmed(three, key, staff, versions, regrade):
    url, data = f"/review/{key}/questions/{versions['overlap'].pk}/regrade/", {"reason": "Why", **CORRECTION}
    basis = staff.post(url, data).context["basis"]
    regrade(key, action="remove")
    assert "has changed since your preview" in staff.post(url, data | {"previewed": basis}).text
    assert Regrade.objects.count() == 1


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"action": "replace"}, "Say which answer"),
        ({"action": "replace", "options": [7]}, "not one of the available"),
        ({"action": "replace", "options": [1]}, "the key already"),
        ({"action": "restore"}, "not one of the available"),
        ({"action": "remove", "reason": " "}, "required"),
        ({"action": "remove", "correct_bank": "on"}, "no single key"),
    ],
)
def test_an_incomplete_order_is_refused(fields, message, three, key, staff, versions):
    page = staff.post(f"/review/{key}/questions/{versions['overlap'].pk}/regrade/", {"reason": "Why", **fields})
    assert message in page.text


def test_the_bank_can_take_the_new_key_or_give_it(sit, exam, key, trainee, regrade, versions, instructor, standing):
    attempt = sit(trainee, "120 m", "wheel sensor", at=exam)
    regrade(key, correct_bank="on", **CORRECTION)
    versions["overlap"].question.refresh_from_db()
    assert versions["overlap"].question.current.definition.key_text("en") == ["120 m"]

    old = versions["device"]
    edited = type(old.definition).model_validate(old.content | {"answers": ["wheel sensor"]})
    add_corrected_version(question=old.question, definition=edited, author=instructor, note="")
    regrade(key, "device", action="also", from_bank="on")
    assert standing(attempt) == ("2", "4", True)
