import re

import pytest

from lineclear.library import load_library
from signalling.rulebook import RuleBook
from simulator.library import bundled_scenario, bundled_scenarios
from simulator.models import Run
from simulator.services import finish_run, start_run
from training.study.dealing import CHECKS, DRILLED
from training.study.drills import DRILLS
from training.study.lessons.reading import all_lessons
from training.study.models import Card
from training.study.paths import all_paths, progress_of
from training.study.steps import Steps
from training.study.texts import bundled_texts


def test_each_chapter_has_a_short_lesson_with_no_figure_typed_into_it():
    assert [each.chapter for each in all_lessons().values()] == list(range(1, 21))
    for lesson in all_lessons().values():
        text = " ".join(part.text for part in lesson.parts)
        assert 200 <= len(text.split()) <= 300
        assert not re.findall(r"\d+ (?:k?m|mm|seconds|minutes|per cent|TVU)\b|1 in \d", text)


def test_a_paragraph_is_translated_before_its_figures_go_in_and_is_cleaned(monkeypatch):
    part = all_lessons()["overlaps"].parts[1]
    assert ("overlaps", part.text) in set(bundled_texts())
    catalogue = {part.text: "**ओवरलैप** {block_overlap_m} {slip} <img src=x> [a](javascript:b)"}
    monkeypatch.setattr("training.study.lessons.reading.gettext", catalogue.get)
    assert part.html(RuleBook()) == "<strong>ओवरलैप</strong> 180 {slip} &lt;img src=x&gt; [a](javascript:b)"


def test_the_bundled_library_serves_every_step_lesson_and_drill(trainee, begin, give):
    load_library()
    steps, on_a_path = Steps(trainee), set()
    for path in all_paths().values():
        keys = [key for stage in path.stages for key in path.keys_in(stage)]
        assert len(keys) == len(set(keys))
        assert [key for key in keys if not steps.find(key)] == []
        on_a_path.update(keys)
    assert {f"scenario:{name}" for name in bundled_scenarios()} <= on_a_path
    assert {f"lesson:{name}" for name in all_lessons()} <= on_a_path
    for name, lesson in all_lessons().items():
        assert [key for key in lesson.try_it if not steps.find(key)] == []
        assert begin(f"lesson:{name}").turns.count() == CHECKS
    for name in DRILLS:
        turns = begin(f"drill:{name}").turns.all()
        assert len(turns) == DRILLED
        assert "Right." in give(turns[0], right=True).text


def test_a_path_knows_what_is_done_and_can_be_changed(me, trainee, load, begin, give):
    def first_two():
        return [step.key for step in progress_of(trainee).to_do[:2]]

    load("s1-03-*")
    assert "Which post are you studying for?" in me.get("/").text
    me.post("/study/path/", {"path": "station-master"})
    assert first_two() == ["lesson:signalling-concepts", "scenario:first-train"]
    for misses, first in ((3, "lesson:signalling-concepts"), (2, "scenario:first-train")):
        for turn in begin("lesson:signalling-concepts").turns.all():
            give(turn, right=turn.number > misses)
        assert first_two()[0] == first
    run = finish_run(run_id=start_run(trainee=trainee, scenario=bundled_scenario("first-train")).pk)
    assert (run.passed, first_two()[0]) == (False, "scenario:first-train")
    Run.objects.update(passed=True)
    assert first_two() == ["lesson:aspects-and-indications", "drill:aspects"]

    me.post("/study/path/", {"path": "guard"})
    assert (progress_of(trainee).done, first_two()[0]) == (1, "lesson:definitions")
    assert me.post("/study/path/", {"path": "nobody"}).status_code == 400
    assert "Next on your path: Guard" in me.get("/").text


def test_a_round_is_resumed_and_only_the_first_answer_counts(me, begin, give, client_for, classmate):
    dealt = begin("drill:whistle-codes")
    page = f"/study/rounds/{dealt.pk}/1/"
    assert "correct" not in me.get(page).text
    assert client_for(classmate).get(page).status_code == 404
    give(dealt.turns.first(), right=False)
    give(dealt.turns.first(), right=True)
    assert (dealt.turns.first().right, Card.objects.count()) == (False, 1)
    assert begin("drill:whistle-codes") == dealt
    assert me.get(dealt.get_absolute_url()).url.endswith("/2/")


@pytest.mark.parametrize("response", ["", "{", "[" * 4000, '{"chosen": [9]}', '"a"', "9" * 4500])
def test_a_response_that_no_input_could_give_is_refused_and_costs_nothing(me, begin, response):
    dealt = begin("drill:whistle-codes")
    assert me.post(f"/study/rounds/{dealt.pk}/1/", {"response": response}).status_code in (302, 400)
    assert dealt.turns.first().right is None


@pytest.mark.parametrize("step", ["", "lesson:none", "drill:", "revision:x", "rule:\0", "scenario:../x", "x:y"])
def test_an_unknown_step_is_not_found(me, step):
    assert me.post("/study/begin/", {"step": step}).status_code == 404
