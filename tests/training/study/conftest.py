import json
from random import Random

import pytest
from django.core.cache import cache

from simulator.library import bundled_scenario
from simulator.models import Mode
from simulator.rooms.store import progress_of, store, take_over
from simulator.services import finish_run, start_run
from tests.training.questions.examples import right_response
from tests.training.review.conftest import exam, sit, staff, versions, weekly  # noqa: F401
from training.questions.files import LIBRARY, read_question_file
from training.questions.services import load_bundled_questions
from training.study.models import Round


@pytest.fixture(autouse=True)
def _quick_and_seeded(monkeypatch):
    """Only one scenario is played through for the rule book's links."""
    cache.clear()
    only = {"home-fails-at-on": bundled_scenario("home-fails-at-on")}
    monkeypatch.setattr("training.study.book.exercising.all_scenarios", lambda: only)
    chance = Random(0)
    monkeypatch.setattr("training.study.rounds.SystemRandom", lambda: chance)


@pytest.fixture
def load(db):
    """``load("s1-08-*")`` makes those files the whole bank."""
    return lambda *patterns: load_bundled_questions(
        read_question_file(path.read_bytes()) for each in patterns for path in (LIBRARY / "questions").glob(each)
    )


@pytest.fixture
def me(client_for, trainee):
    return client_for(trainee)


@pytest.fixture
def begin(me):
    def start(step):
        return Round.objects.get(pk=me.post("/study/begin/", {"step": step}).url.split("/")[-2])

    return start


@pytest.fixture
def give(me):
    """Answers a turn through its page, rightly or by giving up."""

    def answer(turn, *, right):
        data = {"response": json.dumps(right_response(turn.question, turn.layout))} if right else {"pass": "1"}
        return me.post(f"/study/rounds/{turn.round_id}/{turn.number}/", data, follow=True)

    return answer


@pytest.fixture
def break_a_rule(trainee):
    """Passes an automatic signal at ON without stopping, and finishes the run."""

    def play(mode=Mode.PRACTICE, **flags):
        run = start_run(trainee=trainee, scenario=bundled_scenario("automatic-by-day"), mode=mode, seed=0, **flags)
        recording = take_over(run.pk)
        recording.simulation.command("T1.lp drive 60")
        recording.simulation.run_until(recording.simulation.now_ms + 600_000)
        store(progress_of(recording, with_snapshot=True))
        return finish_run(run_id=run.pk)

    return play
