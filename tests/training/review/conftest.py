"""An exam of three questions, whose first key is wrong: the signal overlap is 120 m, not 180 m."""

from datetime import timedelta
from random import Random

import pytest
from django.utils import timezone

from training.exams.files import read_paper_file
from training.exams.models import Attempt, Paper, Showing, Sitting
from training.exams.services.attempts import hand_in
from training.exams.services.papers import load_bundled_papers
from training.questions.files import read_question_file
from training.questions.models import QuestionVersion
from training.questions.services import load_bundled_questions

QUESTIONS = """\
format: 1
topic: overlaps
title: Overlaps
questions:
  - id: overlap
    type: single
    level: basic
    source: Secret 8.1
    text: How long is the signal overlap?
    options: [{text: 120 m}, {text: 180 m, correct: true}, {text: 400 m}]
    explanation: Secret reason.
  - id: device
    type: short
    level: basic
    text: What counts wheels?
    answers: [axle counter]
  - id: essay
    type: written
    level: basic
    text: Why is there an overlap?
"""
PAPER = """\
format: 1
id: weekly
title: Weekly test
minutes: 10
pass_percent: 50
blueprint:
  - {count: 1, types: [single], penalty: 1/3}
  - {count: 1, types: [short]}
  - {count: 1, types: [written], marks: 2}
"""
OPTIONS = ["120 m", "180 m", "400 m"]


@pytest.fixture(autouse=True)
def _no_pause(monkeypatch):
    monkeypatch.setattr("training.review.services.regrades._PAUSE_S", 0)


@pytest.fixture
def weekly(db):
    load_bundled_questions([read_question_file(QUESTIONS)])
    load_bundled_papers([read_paper_file(PAPER)])
    return Paper.objects.get().current


@pytest.fixture
def versions(weekly):
    return {version.content["id"]: version for version in QuestionVersion.objects.all()}


@pytest.fixture
def exam(weekly, instructor, batch):
    now = timezone.now()
    sitting = Sitting.objects.create(
        title="Promotion exam",
        paper_version=weekly,
        opens_at=now - timedelta(hours=1),
        closes_at=now + timedelta(hours=1),
        show_marks=Showing.AT_HAND_IN,
        show_keys=Showing.AT_HAND_IN,
    )
    sitting.examiners.add(instructor)
    sitting.batches.add(batch)
    return sitting


@pytest.fixture
def sit(weekly, versions):
    """``sit(person, "120 m", "axle counter", at=exam)``. With no exam it is practice. Options are shuffled."""
    chance = Random(0)

    def make(candidate, option=None, short=None, essay=None, *, at=None, finish=True):
        now = timezone.now()
        attempt = Attempt.objects.create(
            candidate=candidate,
            paper=weekly.paper,
            paper_version=weekly,
            seat=at and at.seats.get_or_create(candidate=candidate)[0],
            started_at=now,
            deadline=now + timedelta(minutes=10),
            out_of="4",
        )
        order = chance.sample(range(3), 3)
        answers = (
            ("overlap", {"order": order}, option and {"chosen": [order.index(OPTIONS.index(option))]}, "1", "1/3"),
            ("device", {}, short and {"text": short}, "1", "0"),
            ("essay", {}, essay and {"text": essay}, "2", "0"),
        )
        for number, (name, layout, response, marks, penalty) in enumerate(answers, 1):
            attempt.questions.create(
                number=number, version=versions[name], layout=layout, response=response, marks=marks, penalty=penalty
            )
        return hand_in(attempt_id=attempt.pk) if finish else attempt

    return make


@pytest.fixture
def staff(client_for, instructor):
    return client_for(instructor)


@pytest.fixture
def regrade(staff, versions, django_capture_on_commit_callbacks):
    """Previews and confirms through the pages. With ``run=False`` the task is lost, as in a restart."""

    def order(key, question="overlap", *, client=staff, run=True, **fields):
        url, data = f"/review/{key}/questions/{versions[question].pk}/regrade/", {"reason": "See 8.1.", **fields}
        preview = client.post(url, data)
        assert "basis" in preview.context, preview.context["form"].errors
        with django_capture_on_commit_callbacks(execute=run):
            done = client.post(url, data | {"previewed": preview.context["basis"]})
        assert done.status_code == 302
        return done.url

    return order


@pytest.fixture
def override(staff):
    def save(attempt, number, marks, reason="Read again.", *, client=staff, **fields):
        url = f"/attempts/{attempt.pk}/questions/{number}/mark/"
        seen = client.get(url).context["form"].initial["seen"]
        return client.post(url, {"marks": marks, "reason": reason, "seen": seen} | fields)

    return save


@pytest.fixture
def standing():
    """An attempt's score, its full marks and its pass, as they are stored now."""
    return lambda attempt: Attempt.objects.values_list("score", "out_of", "passed").get(pk=attempt.pk)
