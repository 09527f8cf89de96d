from random import Random

import pytest

from signalling.rulebook import RuleBook
from simulator.figures.models import Amendment
from simulator.figures.selectors import rules_in_force
from simulator.library import bundled_scenario
from simulator.services import start_run
from training.exams.files import read_paper_file
from training.exams.services.draws import Dealer
from training.questions.files import read_question_file
from training.questions.generators import GENERATORS
from training.questions.services import load_bundled_questions
from training.records.figures.ranges import all_figures, disorder_in, range_of

QUESTIONS = """\
format: 1
topic: fog
title: Fog
questions:
  - {id: post, type: numeric, level: basic, source: SR 3.61, text: Where is the post, generator: fog-signal-post}
  - {id: quoted, type: true-false, level: basic, source: SR 3.61(a), text: It stands 270 m out., answer: true}
  - {id: other, type: true-false, level: basic, source: SR 3.61, text: A detonator is loud., answer: true}
"""
PAPER = "{format: 1, id: fog, title: Fog, minutes: 5, pass_percent: 50, blueprint: [{count: 1, types: [numeric]}]}"


@pytest.fixture
def propose(administrator, client_for, monkeypatch):
    """With one line and one scenario, to be quick."""
    scenarios = {"home-fails-at-on": bundled_scenario("home-fails-at-on")}
    monkeypatch.setattr("training.records.figures.effects.all_scenarios", lambda: scenarios)
    monkeypatch.setattr("training.records.figures.effects.bundled_names", lambda: ["intermediate-block"])
    monkeypatch.setattr("training.records.figures.effects._SEEDS", 1)
    load_bundled_questions([read_question_file(QUESTIONS)])
    client = client_for(administrator)
    return lambda key, value: client.post(f"/figures/{key}/", {"value": value, "source": "AS 22"}, follow=True)


def confirm(reply):
    return reply.client.post(reply.request["PATH_INFO"], follow=True)


def affected(reply):
    return {kind: [each["name"] for each in entries] for kind, entries in reply.context["effects"].items()}


def test_the_printed_figures_are_in_range_and_in_order():
    assert all(figure.value in range_of(figure) for figure in all_figures().values())
    assert disorder_in(RuleBook()) is None
    assert range_of(all_figures()["clamp_for_calling_on"]) == range(2)


def test_a_change_lists_its_questions_and_reaches_new_papers(propose):
    preview = propose("fog_post_m", 300)
    assert affected(preview) == {"generated": ["post"], "written": ["quoted"]}
    assert rules_in_force() == RuleBook()
    confirm(preview)
    confirm(preview)
    [dealt] = Dealer(read_paper_file(PAPER)).deal()
    assert "is 300 m" in dealt["layout"]["question"]["explanation"]["en"]
    assert "your centre" in dealt["layout"]["question"]["explanation"]["en"]
    history = confirm(propose("fog_post_m", 270)).client.get("/figures/fog_post_m/").context["history"]
    assert [(each.value, each.source) for each in history] == [(None, "AS 22"), (300, "AS 22")]
    assert rules_in_force() == RuleBook()


def test_a_change_lists_its_scenarios_and_reaches_only_new_runs(propose, trainee):
    scenario = bundled_scenario("home-fails-at-on")
    before = start_run(trainee=trainee, scenario=scenario)
    preview = confirm(propose("calling_on_delay_s", 50))
    assert affected(preview) == {"scenarios": ["home-fails-at-on"]}
    after = start_run(trainee=trainee, scenario=scenario)
    before.railway.refresh_from_db()
    assert [run.railway.figures["calling_on_delay_s"] for run in (before, after)] == [60, 50]


@pytest.mark.parametrize(
    ("key", "value", "cause"),
    [
        ("fog_kmh", 600, "less than or equal to 200"),
        ("fog_kmh", 6, "greater than or equal to 15"),
        ("fog_kmh", 60, "figure in force"),
        ("dawn_h", 19, "must be less than"),
        ("ib_overlap_m", 1600, "intermediate-block would no longer build"),
    ],
)
def test_a_figure_that_cannot_work_is_refused(propose, key, value, cause):
    reply = propose(key, value)
    assert cause in reply.text
    confirm(reply)
    assert not Amendment.objects.exists()


def test_a_figure_with_which_the_simulator_fails_is_refused(propose, monkeypatch):
    monkeypatch.setattr("training.records.figures.effects._solution_passes", lambda *arguments: 1 / 0)
    assert "The simulator failed" in confirm(propose("fog_kmh", 50)).text
    assert not Amendment.objects.exists()


def test_a_preview_goes_out_of_date_and_only_an_administrator_changes_a_figure(propose, staff):
    first, second = propose("fog_post_m", 300), propose("fog_post_m", 320)
    assert staff.post(first.request["PATH_INFO"]).status_code == 403
    assert staff.post("/figures/fog_kmh/", {"value": 50, "source": "x"}).status_code == 403
    confirm(first)
    assert "changed since" in confirm(second).text
    assert "Changed from 270" in staff.get("/figures/").text


def test_a_wait_that_is_no_whole_minute_is_asked_in_seconds():
    rules = RuleBook.overriding({"wait_by_day_s": 100, "wait_by_night_s": 100})
    wait = GENERATORS["automatic-signal-at-on"].make(Random(0), rules)["gaps"][0]
    assert (wait["answers"][0]["value"], wait["unit"]) == ("100", "s")
