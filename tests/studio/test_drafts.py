import codecs
import json
from string import Template

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from signalling.commands import VERBS
from signalling.lines import bundled_line
from signalling.scenario.drafts import MAX_BYTES, content_of, read_draft, rewritten, written
from signalling.scenario.preview import preview
from signalling.scenario.vocabulary import vocabulary
from signalling.simulation import Simulation
from simulator.library import bundled_scenarios
from simulator.studio.models import Draft
from simulator.studio.stopwatch import stopwatch
from tests.studio.conftest import Editor
from tests.studio.samples import RECEIVE, refusal


def test_every_bundled_scenario_opens_and_saves_unchanged():
    for name, scenario in bundled_scenarios().items():
        draft = read_draft(scenario.source)
        assert preview(draft, bundled_line(draft.file.line), stopwatch())[1] == [], name
        assert rewritten(draft, json.loads(json.dumps(content_of(draft)))).source == scenario.source, name


def test_a_copy_is_exported_as_the_file_that_it_came_from(client_for, instructor):
    client = client_for(instructor)
    editor = Editor(client, client.post("/studio/new/", {"copy": "home-fails-at-on"}).url.split("/")[2])
    assert editor.save(**editor.state["content"]).status_code == 200
    assert client.get(f"/studio/{editor.name}/export/").text == bundled_scenarios()["home-fails-at-on"].source


def test_a_scenario_written_afresh_means_what_it_did():
    for name in ("first-train", "home-fails-at-on"):
        draft = read_draft(bundled_scenarios()[name].source)
        assert written(content_of(draft)).file == draft.file


@pytest.mark.parametrize(
    "text", ["null", "007", "yes", "a: b # c", "{x}", "two\nlines", "- '\"", "होम सिगनल", "*a !!b"]
)
def test_a_change_keeps_its_text_and_the_comments_on_the_rest(text):
    changed = rewritten(read_draft(RECEIVE), {"title": text, "pass_mark": 90, "minutes": 60})
    assert (changed.file.title, changed.file.pass_mark, changed.file.minutes) == (text, 90, 60)
    assert "# The seed picks the line." in changed.source


def test_a_file_on_one_line_can_be_changed_too():
    draft = read_draft(json.dumps(content_of(read_draft(RECEIVE))))
    assert content_of(rewritten(draft, {"role": "A.sm"})) == {**content_of(draft), "role": "A.sm"}


def test_a_stale_window_saves_nothing(editor):
    editor.save(title="First")
    assert editor.save(revision=1, title="Second").status_code == 409
    assert editor.state["content"]["title"] == "First"


def test_a_stage_that_cannot_be_set_is_saved_and_drawn_as_far_as_it_got(editor):
    state = editor.save(stage=["train T1 at B.up.home rear=20", "fail B.up.nothing blank"]).json()
    assert [(each["at"], each["line"]) for each in state["problems"]] == [("stage.2", 13)]
    assert list(state["scene"]["line"]["trains"]) == ["T1"]


@pytest.mark.parametrize(
    ("content", "at"),
    [
        ({"pass_mark": 101}, "pass_mark"),
        ({"minutes": 361}, "minutes"),
        ({"title": " "}, "title"),
        ({"title": "a\x00b"}, "title"),
        ({"title": "\ud800"}, "title"),
        ({"briefing": "x" * 5001}, "briefing"),
        ({"briefing": "x" * MAX_BYTES}, ""),
        ({"line": "nowhere"}, "line"),
        ({"line": "../settings"}, "line"),
        ({"run": "this"}, "run"),
    ],
)
def test_what_no_scenario_could_hold_is_refused_at_its_place(editor, content, at):
    assert refusal(editor.save(**content))[0] == at
    assert Draft.objects.get().source == RECEIVE


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("line other.yaml", "no command 'line'"),
        ("scenario other.yaml", "no command 'scenario'"),
        ("until B.up.home aspect=green", "at most 120 minutes"),
        ("wait 7201", "at most 120 minutes"),
        ("finish", "before the trainee comes on duty"),
    ],
)
def test_a_stage_can_neither_read_a_file_nor_go_on_for_ever(editor, line, cause):
    assert cause in editor.save(stage=[line]).json()["problems"][0]["message"]
    assert cause in refusal(editor.do("trial"))[1]


def test_a_crowd_of_trains_is_refused(editor):
    stage = [f"train T{n} at B.up.home rear={30 * n} kind=light-engine" for n in range(1, 27)]
    assert editor.save(stage=stage[:25]).json()["problems"] == []
    assert "at most 25 trains" in editor.save(stage=stage).json()["problems"][0]["message"]


@pytest.mark.parametrize("action", ["trial", "find", "publish"])
def test_work_that_takes_too_long_is_given_up(editor, monkeypatch, action):
    monkeypatch.setattr("simulator.studio.stopwatch.LIMIT_S", -1)
    assert "fewer trains" in refusal(editor.do(action))[1]


def test_it_moves_to_a_line_that_has_its_designations_and_to_no_other(editor):
    assert editor.do("move", line="single-distant").json()["content"]["line"] == "single-distant"
    editor.save(vary=[[{"road": "main", "x": "B.up.home"}, {"road": "loop", "x": "BC.gate"}]], stage=["fail {x} blank"])
    assert refusal(editor.do("move", line="double-distant")) == (
        "line",
        "That line lacks what this scenario uses: BC.gate.",
    )
    assert editor.state["content"]["line"] == "single-distant"


@pytest.mark.parametrize(
    "encoded", [RECEIVE.encode("utf-16"), codecs.BOM_UTF8 + RECEIVE.replace("\n", "\r\n").encode()]
)
def test_a_file_is_imported_however_it_was_saved(client_for, instructor, encoded):
    client_for(instructor).post("/studio/import/", {"file": SimpleUploadedFile("a.yaml", encoded)})
    assert Draft.objects.get().source == RECEIVE


def test_a_bad_file_comes_back_with_its_errors_by_line(client_for, instructor):
    bad = RECEIVE.replace("minutes: 20", "minutes: <b>soon").replace("role:", "post:")
    page = client_for(instructor).post("/studio/import/", {"file": SimpleUploadedFile("a.yaml", bad.encode())})
    assert [each["line"] for each in page.context["problems"]] == [1, 8, 9]
    assert (page.context["text"], Draft.objects.count()) == (bad, 0)
    assert "<b>soon" not in page.text


def test_a_tag_in_a_file_is_only_text():
    assert read_draft(RECEIVE.replace("title: Receive", "title: !!python/name:os.getcwd Receive")).file.title == (
        "Receive a train"
    )


def test_a_draft_is_only_for_its_author_and_administrators(
    editor, client_for, trainee, other_instructor, administrator
):
    for url in (editor.url, *(f"/studio/{editor.name}/{page}" for page in ("export/", "text/", "versions/"))):
        seen = [client_for(each).get(url).status_code for each in (trainee, other_instructor, administrator)]
        assert seen == [403, 404, 200], url
    for action in ("move", "trial", "record", "find", "publish"):
        assert client_for(other_instructor).post(f"{editor.url}{action}/", {}, "application/json").status_code == 404


@pytest.mark.parametrize("name", ["single-distant", "single-token", "automatic-4", "junction"])
def test_a_line_offers_faults_that_it_takes_and_a_form_for_every_verb_of_a_post(name):
    line = bundled_line(name)
    offered = vocabulary(line, "en")
    simulation = Simulation.start(line)
    for element in {(each.kind, len(each.faults)): each for each in offered["elements"]}.values():
        for fault in element.faults:
            simulation.command(f"fail {element.value} {fault.value}")
    places = {"signal": "B.up.home", "departure": offered["lists"]["departure"][0].value}
    for shortcut in (each for each in offered["shortcuts"] if each.adds == "stage" and each.among in places):
        command = Template(shortcut.text).substitute(element=places[shortcut.among], new="T1", number=1)
        Simulation.start(line).command(command)
    forms = {(form.post, form.verb) for form in offered["forms"]}
    assert forms >= {(post, verb) for post in ("sm", "lp") for verb in VERBS[post] if not VERBS[post][verb].only_looks}
    assert {"berthed_on", "next_signal"} <= {slot.key for slot in offered["fields"]["train"]}
