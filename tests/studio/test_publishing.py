import pytest

from signalling.lines import bundled_line
from signalling.scenario.checking import MOST_VARIATIONS, variations
from signalling.scenario.drafts import read_draft
from simulator import catalogue
from simulator.models import Run
from simulator.selectors import scenarios_on_offer
from simulator.services import finish_run
from simulator.studio.models import Draft
from tests.studio.samples import RECEIVE, refusal


def test_it_reaches_the_batches_of_its_author_and_no_other(editor, trainee, other_instructor, batch, other_batch):
    assert editor.name not in catalogue.scenarios_open_to(trainee)
    assert editor.publish().json() == {"checked": 2, "cases": 2}
    first = scenarios_on_offer(trainee)[0]
    assert (first.name, first.bank, first.post) == (editor.name, "From your instructors", "Station Master")
    assert editor.name in catalogue.scenarios_open_to_batch(batch)
    assert editor.name not in {
        **catalogue.scenarios_open_to(other_instructor),
        **catalogue.scenarios_open_to_batch(other_batch),
    }


@pytest.mark.parametrize(
    ("content", "at", "cause"),
    [
        ({"goals": []}, "goals", "no goal"),
        ({"solution": []}, "solution", "no solution"),
        ({"solution": ["B.sm route B.up.home main", "wait 400"]}, "solution", "road = loop"),
        ({"solution": ["auto B.sm", "wait 400"]}, "solution.1", "commands of B.sm"),
        ({"goals": [{"text": "Stand.", "when": "T1 speed<1"}]}, "goals", "does nothing would pass"),
        ({"triggers": [{"after": 1, "do": ["remove T9"]}]}, "triggers.1", "no train called T9"),
        ({"triggers": [{"when": "T1 speed>199", "do": ["explode T1"]}]}, "triggers.1", "no command 'explode'"),
        ({"triggers": [{"do": []}]}, "triggers.1", "Say what happens"),
        ({"role": "T1.assistant"}, "role", "no role called"),
    ],
)
def test_an_unsound_scenario_is_not_published(editor, content, at, cause):
    assert editor.save(**content).status_code == 200
    place, message = refusal(editor.publish())
    assert (place, cause in message) == (at, True), message
    assert editor.state["published"] is None


def test_a_change_in_the_middle_starts_the_checks_again(editor):
    assert editor.do("publish").json()["checked"] == 1
    editor.save(solution=["B.sm route B.up.home loop", "wait 400"])
    assert "road = main" in refusal(editor.publish())[1]


def test_too_many_combinations_are_cut_to_a_spread_that_has_every_value():
    tables = [[{name: str(n)} for n in range(size)] for name, size in (("a", 7), ("b", 5), ("c", 3))]
    spread = variations(read_draft(RECEIVE).changed(vary=tables))
    assert len({tuple(each.values()) for each in spread}) == MOST_VARIATIONS
    assert [len({each[name] for each in spread}) for name in "abc"] == [7, 5, 3]


def test_trainees_get_only_runs_that_were_checked(editor, trainee, monkeypatch):
    monkeypatch.setattr("signalling.scenario.checking.MOST_VARIATIONS", 2)
    editor.save(vary=[[{"road": "main"}, {"road": "loop"}], [{"x": "1"}, {"x": "2"}]])
    editor.publish()
    scenario = catalogue.get_scenario(trainee, editor.name)
    line = bundled_line(scenario.file.line)
    runs = {(scenario.stage(line, seed).world.state.seed, *scenario.values(seed).values()) for seed in range(8)}
    assert runs == {(0, "main", "1"), (1, "loop", "2")}


def test_a_run_keeps_its_version_through_changes_and_withdrawal(editor, trainee, client_for):
    editor.publish()
    client = client_for(trainee)
    client.post(f"/scenarios/{editor.name}/start/")
    editor.save(title="Second title")
    assert catalogue.get_scenario(trainee, editor.name).file.title == "Receive a train"
    editor.publish()
    assert (editor.state["published"], catalogue.get_scenario(trainee, editor.name).file.title) == (2, "Second title")

    editor.client.post(f"/studio/{editor.name}/versions/1/restore/")
    editor.client.post(f"/studio/{editor.name}/withdraw/")
    editor.client.post(f"/studio/{editor.name}/discard/")
    assert Draft.objects.get().source == RECEIVE
    assert client.post(f"/scenarios/{editor.name}/start/").status_code == 404
    run = finish_run(run_id=Run.objects.get().pk)
    assert (run.title, "Second" in run.railway.scenario.text) == ("Receive a train", False)


def test_a_trial_is_nobodys_result_and_goes_with_its_draft(editor):
    editor.save(goals=[], solution=[])
    editor.do("trial")
    url = editor.do("trial").json()["url"]
    run = finish_run(run_id=Run.objects.get().pk)
    assert (str(run.pk) in url, run.scenario_name, Run.objects.results().count()) == (True, editor.name, 0)
    editor.client.post(f"/studio/{editor.name}/discard/")
    assert (Draft.objects.count(), Run.objects.count()) == (0, 0)
