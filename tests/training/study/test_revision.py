from datetime import timedelta

import pytest
from django.utils import timezone

from simulator.models import Mode
from training.exams.models import Showing, Sitting
from training.study.models import Card
from training.study.revision import due_cards


def test_a_rule_broken_in_a_scenario_comes_up_in_the_next_revision(me, trainee, begin, break_a_rule):
    assert "Revise now" not in me.get("/").text
    run = break_a_rule()
    broken = {each["rule"] for each in run.debrief.content["findings"] if not each["kept"]}
    assert "wait-at-automatic" in broken
    assert "Revise now" in me.get("/").text

    turns = list(begin("revision:").turns.all())
    assert {turn.card.key for turn in turns} == {f"rule:{key}" for key in broken}
    pages = [f"/study/rounds/{turn.round_id}/{turn.number}/" for turn in turns]
    assert any("Stop, wait, whistle and exchange signals" in me.get(page).text for page in pages)
    for page in pages:
        me.post(page, {"remembered": "yes"})
    assert not due_cards(trainee)

    break_a_rule()
    assert due_cards(trainee).count() == Card.objects.count() == len(broken)


@pytest.mark.parametrize("how", [{"mode": Mode.WATCH}, {"trial": True}, {"mode": Mode.ASSESSMENT, "examined": True}])
def test_a_run_that_is_no_result_of_ones_own_makes_no_card(trainee, break_a_rule, how):
    break_a_rule(**how)
    assert not due_cards(trainee)


def test_an_exam_feeds_revision_only_once_its_keys_are_released(trainee, classmate, sit, exam, break_a_rule):
    Sitting.objects.update(show_keys=Showing.HELD)
    attempt = sit(trainee, "400 m", "axle counter", at=exam)
    practical = break_a_rule(Mode.ASSESSMENT, examined=True)
    attempt.questions.filter(number=3).update(layout={"run": str(practical.pk)}, visited=True)
    assert not due_cards(trainee)

    Sitting.objects.update(show_keys=Showing.AT_HAND_IN)
    *rules, question = due_cards(trainee)
    assert question.question.slug == "overlap"
    assert "rule:wait-at-automatic" in {card.key for card in rules}
    assert not due_cards(classmate)


def test_gaps_grow_while_a_card_is_remembered_and_close_when_it_is_not(trainee, sit, begin, give, monkeypatch):
    sit(trainee, "400 m")
    now, gaps = timezone.now(), []
    for right in (True, True, True, False):
        monkeypatch.setattr(timezone, "now", lambda now=now: now)
        give(begin("revision:").turns.get(), right=right)
        assert not due_cards(trainee)
        gaps.append(Card.objects.get().due_at - now)
        now += gaps[-1]
    assert timedelta(days=1) <= gaps[0] < gaps[1] < gaps[2]
    assert gaps[3] < timedelta(hours=1)


@pytest.mark.parametrize("drill", ["bell-codes", "whistle-codes"])
def test_the_very_variant_missed_in_a_drill_comes_back(load, begin, give, drill):
    load("generated-block-working.yaml")
    missed, known, *_others = begin(f"drill:{drill}").turns.all()
    give(missed, right=False)
    give(known, right=True)
    again = begin("revision:").turns.get()
    assert again.question.text == missed.question.text
    assert "Right." in give(again, right=True).text
