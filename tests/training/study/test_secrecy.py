"""Reserved questions stay out of study, and study stays out of exams."""

import pytest

from simulator.library import bundled_scenario
from simulator.models import Mode, Run
from simulator.services import finish_run, start_run
from tests.training.review.conftest import PAPER
from training.exams.files import read_paper_file
from training.exams.services.attempts import hand_in
from training.exams.services.draws import Dealer
from training.exams.services.papers import load_bundled_papers
from training.questions.models import Question, QuestionVersion
from training.study.access import questions_on_offer
from training.study.paths import choose_path, progress_of
from training.study.revision import due_cards

HELPS = (
    "/study/",
    "/study/lessons/overlaps/",
    "/rules/",
    "/rules/?q=fog",
    "/rules/cite/?c=GR+9.02",
    "/rules/abbreviations/",
    "/rules/assumptions/",
    "/rules/drawings/gate/",
)


@pytest.fixture
def reserve(staff):
    def act(questions, action="reserve"):
        staff.post("/questions/", {"action": action, "versions": [each.head_id for each in questions]})

    return act


@pytest.mark.parametrize(
    ("files", "step"),
    [
        ("s1-08-*", "lesson:overlaps"),
        ("s1-08-*", "questions:overlaps"),
        ("s1-08-*", "rule:IRISET S-1 8.1"),
        ("generated-block-working.yaml", "drill:bell-codes"),
    ],
)
def test_no_round_deals_a_reserved_question(load, reserve, begin, files, step):
    load(files)
    left = begin(step)
    free = left.turns.first().version.question
    left.delete()
    reserve(Question.objects.exclude(pk=free.pk))
    assert {turn.version.question for turn in begin(step).turns.all()} == {free}


def test_reserving_takes_a_question_out_of_links_paths_and_rounds_already_dealt(me, trainee, load, reserve, begin):
    load("gr-3-defective-signals.yaml")
    choose_path(learner=trainee, name="guard")

    def offered():
        steps = [step.key for step in progress_of(trainee).to_do]
        return "questions:gr-3-defective-signals" in steps, me.get("/rules/cite/?c=GR 3.69").context["questions"] > 0

    dealt = begin("rule:GR 3.69")
    assert offered() == (True, True)
    reserve(Question.objects.all())
    assert offered() == (False, False)
    assert "question" not in me.get(f"/study/rounds/{dealt.pk}/1/", follow=True).context
    reserve(Question.objects.all(), "release")
    assert offered() == (True, True)


def test_a_reserved_question_leaves_revision_and_practice_but_not_exams(me, trainee, weekly, sit, reserve):
    sit(trainee, "400 m")
    assert due_cards(trainee).count() == 1
    reserve(Question.objects.filter(slug="overlap"))
    assert not due_cards(trainee)
    me.post("/papers/weekly/")
    assert not trainee.attempts.filter(handed_in_at=None)
    assert len(Dealer(weekly.definition).deal()) == 3


def test_a_centres_own_question_and_one_named_by_an_exam_paper_are_not_offered(weekly):
    def offered():
        return set(questions_on_offer().values_list("question__slug", flat=True))

    assert offered() == {"overlap", "device"}
    load_bundled_papers([read_paper_file(PAPER.replace("types: [short]", "questions: [device]") + "practice: false")])
    assert offered() == {"overlap"}
    QuestionVersion.objects.update(bundled=False)
    assert offered() == set()


def test_help_is_shut_during_an_exam_and_an_assessment(me, trainee, sit, exam, begin):
    dealt = begin("drill:whistle-codes")

    def replies():
        pages = [
            me.get(path, follow=True) for path in (*HELPS, f"/study/rounds/{dealt.pk}/", f"/study/rounds/{dealt.pk}/1/")
        ]
        return {each.status_code for each in (*pages, me.post("/study/begin/", {"step": "revision:"}, follow=True))}

    attempt = sit(trainee, at=exam, finish=False)
    assert replies() == {403}
    hand_in(attempt_id=attempt.pk)
    run = start_run(trainee=trainee, scenario=bundled_scenario("first-train"), mode=Mode.ASSESSMENT)
    Run.objects.update(opened=True)
    assert replies() == {403}
    assert run.get_absolute_url() in me.get("/rules/").text
    finish_run(run_id=run.pk)
    start_run(trainee=trainee, scenario=bundled_scenario("first-train"))
    Run.objects.update(opened=True)
    assert replies() == {200}
