"""A bank of four questions, and a paper that draws them all."""

from datetime import timedelta

import pytest
from django.utils import timezone

from training.exams.files import read_paper_file
from training.exams.models import Attempt, Paper
from training.exams.services.attempts import start_attempt
from training.exams.services.papers import load_bundled_papers
from training.exams.services.sittings import set_exam
from training.questions.files import read_question_file
from training.questions.services import load_bundled_questions

QUESTIONS = """\
format: 1
topic: overlaps
title: Overlaps
questions:
  - id: secret-overlap
    type: single
    level: basic
    source: Secret 8.1
    text: How long is the signal overlap?
    options:
      - {text: 120 m, correct: true}
      - {text: 180 m}
      - {text: 400 m}
    explanation: Secret reason one.
  - id: secret-detection
    type: multiple
    level: intermediate
    source: Secret 1.4
    text: Which detect a train?
    options:
      - {text: Axle counter, correct: true}
      - {text: Lever lock}
      - {text: Track circuit, correct: true}
    explanation: Secret reason two.
  - id: secret-distant
    type: true-false
    level: basic
    source: Secret 5.2
    text: A Distant can show red.
    answer: false
    explanation: Secret reason three.
  - id: secret-markup
    type: true-false
    level: advanced
    source: Secret 5.3
    text: {en: "</script><b>Bold</b> stays text.", hi: "यह पाठ है।"}
    answer: true
    explanation: <i>Secret</i> reason four.
"""
PAPER = """\
format: 1
id: short
title: A short paper
description: Four questions.
minutes: 10
pass_percent: 50
blueprint:
  - {count: 1, types: [single], penalty: 1/3}
  - {count: 1, types: [multiple], penalty: 1/3}
  - {count: 1, types: [true-false], levels: [basic], penalty: 1/3}
  - {count: 1, levels: [advanced]}
"""


@pytest.fixture
def question_text():
    return QUESTIONS


@pytest.fixture
def paper_text():
    return PAPER


@pytest.fixture
def paper(db):
    load_bundled_questions([read_question_file(QUESTIONS)])
    load_bundled_papers([read_paper_file(PAPER)])
    return Paper.objects.get().current


@pytest.fixture
def attempt(paper, trainee):
    return start_attempt(candidate=trainee, paper=paper)


@pytest.fixture
def run_out_of_time():
    def run_out(seconds_ago=60):
        Attempt.objects.update(deadline=timezone.now() - timedelta(seconds=seconds_ago))

    return run_out


@pytest.fixture
def save_message():
    def make(chosen, **fields):
        response = None if chosen is None else {"chosen": chosen}
        defaults = {"number": 1, "writer": "tab-a", "sequence": 1, "revision": 0, "for_review": False}
        return {**defaults, "response": response, **fields}

    return make


@pytest.fixture
def set_sitting(paper, instructor, batch, trainee, classmate):
    """Sets the paper for the batch, open from an hour ago to an hour ahead. Keywords change the rules."""

    def make(**rules):
        now, hour = timezone.now(), timedelta(hours=1)
        usual = {"title": "Mid-course", "paper_version": paper, "opens_at": now - hour, "closes_at": now + hour}
        return set_exam(by=instructor, batches=[batch], **usual | rules)

    return make
