"""Keeping, proving, publishing and working a plan, through the pages and the API."""

from dataclasses import replace
from datetime import timedelta

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import timezone

from signalling.drafting.content import source_of
from signalling.lines import bundled_line
from signalling.plan.reader import read_line
from signalling.proof import prove
from signalling.scenario.drafts import rewritten
from signalling.scenario.fitting import moved
from signalling.scenario.staging import read_scenario
from simulator import catalogue
from simulator.library import bundled_scenario
from simulator.models import Run
from simulator.rooms.store import line_of
from simulator.services import start_run
from simulator.studio.selectors import vocabulary_of
from simulator.studio.services import add_draft, blank_scenario
from simulator.yards import proving
from simulator.yards.lines import lines_open_to
from simulator.yards.models import Plan, Proof
from simulator.yards.services import add_plan
from tests.yards.samples import bundled, crossing


@pytest.fixture
def editor(client_for, django_capture_on_commit_callbacks):
    class Editor:
        def __init__(self, author, content=None):
            self.plan, self.client = add_plan(author=author, content=content or crossing()), client_for(author)
            self.url = f"/api/v1/plans/{self.plan.name}/"

        def send(self, method, action="", **fields):
            self.plan.refresh_from_db()
            with django_capture_on_commit_callbacks(execute=True):
                body = {"revision": self.plan.revision, **fields}
                return getattr(self.client, method)(self.url + action, body, content_type="application/json")

        def get(self, action=""):
            return self.client.get(self.url + action).json()

        def publish(self):
            assert self.send("post", "proof/", publish=True).status_code == 200
            return self.get("proof/")

    return Editor


def test_a_plan_that_does_not_build_is_saved_whole(editor, trainee):
    mine, content = editor(trainee), crossing()
    content["stations"][1]["signals"][0] |= {"id": "not a name", "unknown": [1, 2]}
    assert mine.send("put", content=content).json() == {"revision": 2}
    assert mine.get()["content"] == content
    found = mine.get("findings/")
    assert (found["drawable"], found["workable"]) == (False, False)
    assert {(each["element"], each["place"]["at_m"]) for each in found["findings"]} == {("B.not a name", 11180)}
    for action in ("work/", "proof/"):
        assert mine.send("post", action).status_code == 422
    for page in ("", "drawing/", "audit/", "scenarios/", "versions/", "export/"):
        assert mine.client.get(f"/lines/{mine.plan.name}/{page}").status_code == 200


def test_a_stale_window_saves_nothing_but_a_resend_is_accepted(editor, trainee):
    mine, first = editor(trainee), {**crossing(), "title": "First"}
    for _ in range(2):
        assert mine.send("put", content=first, revision=1).json() == {"revision": 2}
    assert mine.send("put", content=crossing(), revision=1).status_code == 409
    assert mine.send("put", content={"roads": 3}).status_code == 422
    assert mine.get()["content"] == first


def test_an_import_is_exported_to_the_byte_whatever_its_encoding(client_for, trainee):
    client, source = client_for(trainee), "# Ours\n" + source_of({**crossing(), "title": "केसरपुर"}) + "# End\n"
    saved = SimpleUploadedFile("ours.yaml", source.replace("\n", "\r\n").encode("utf-16"))
    assert client.get(client.post("/lines/import/", {"file": saved}).url + "export/").text == source


def test_a_refused_import_can_be_opened_to_be_mended(client_for, trainee):
    client, content = client_for(trainee), crossing()
    content["stations"][1]["points"] = []
    assert "Open it in the editor" in client.post("/lines/import/", {"text": source_of(content)}).text
    client.post("/lines/import/", {"text": source_of(content), "anyway": ""})
    assert Plan.objects.get().content["roads"] == content["roads"]


def test_a_trainee_proves_and_works_a_plan_but_cannot_publish_it(editor, trainee, instructor, classmate, client_for):
    mine = editor(trainee)
    assert mine.send("post", "proof/", publish=True).status_code == 403
    mine.send("post", "proof/")
    state = mine.get("proof/")
    assert (state["published"], state["proof"]["outcome"]["proved"]) == (None, True)

    for _ in range(2):
        url = mine.send("post", "work/", station="B").json()["url"]
    run = Run.objects.get()
    assert (run.get_absolute_url(), run.role, run.trial, catalogue.editor_url(run)) == (
        url,
        "B.sm",
        True,
        mine.plan.get_absolute_url(),
    )

    drawing = f"/lines/{mine.plan.name}/drawing.svg"
    assert [client_for(who).get(drawing).status_code for who in (instructor, classmate)] == [200, 404]
    assert client_for(instructor).get(mine.url).status_code == 404
    mine.client.post(f"/lines/{mine.plan.name}/discard/")
    assert not Plan.objects.exists()
    assert not Run.objects.exists()


def test_a_run_keeps_the_version_that_it_began_on(editor, instructor, trainee, other_instructor, client_for):
    ours, client = editor(instructor), client_for(trainee)
    name = ours.plan.published_name
    assert client.get(f"/lines/{name}/drawing/").status_code == 404
    assert ours.publish()["published"] == 1
    for _ in range(2):
        client.post(f"/lines/{name}/scenarios/home-fails-at-on/start/", {"seed": 0})
    run = Run.objects.get()
    assert (run.scenario_name, run.trial, run.title) == (
        "home-fails-at-on",
        False,
        "Home signal fails at ON, on New line",
    )
    assert "Station Master on duty at Kesarpur" in run.briefing
    assert catalogue.start_url(run) == f"/lines/{name}-v1/scenarios/home-fails-at-on/start/"

    ours.send("put", content={**crossing(), "speed_kmh": 75})
    assert ours.get("proof/")["ahead"]
    assert ours.publish()["published"] == 2
    assert lines_open_to(trainee)[0].name == f"{name}-v2"
    assert not any(line.version for line in lines_open_to(other_instructor))

    ours.client.post(f"/lines/{ours.plan.name}/withdraw/")
    ours.client.post(f"/lines/{ours.plan.name}/discard/")
    assert client.get(f"/lines/{name}-v1/drawing/").status_code == 404
    assert line_of(run.railway).file.speed_kmh == 100
    assert read_scenario(run.railway.scenario.text).solve(line_of(run.railway), 0)
    ours.client.post(f"/lines/{ours.plan.name}/versions/1/restore/")
    assert ours.get()["content"]["speed_kmh"] == 100


def test_a_plan_that_fails_its_proof_is_not_published_and_shows_the_state(editor, instructor, monkeypatch):
    def with_a_track_left_out(line, **options):
        row = next(row for row in line.routes.values() if row.signal == line.find("B.up.home"))
        wrong = replace(row, tracks=tuple(track for track in row.tracks if track != "B.MT"))
        return prove(line, {**line.routes, row.id: wrong}, **options)

    monkeypatch.setattr(proving, "prove", with_a_track_left_out)
    state = editor(instructor).publish()
    outcome = state["proof"]["outcome"]
    assert (state["published"], outcome["proved"]) == (None, False)
    assert outcome["counterexample"]["flagged"].items() >= {"B.S3": "off", "B.MT": "occupied"}.items()
    assert {"road": "main", "at_m": 12630, "to_m": 13370, "kind": "route"} in outcome["counterexample"]["marks"]


def test_what_is_published_is_what_was_proved(editor, instructor):
    ours = editor(instructor)
    replaced = proving.ask_for_proof(plan=ours.plan, publishes=True)
    proof = proving.ask_for_proof(plan=ours.plan, publishes=True)
    proving.run_proof(proof_id=replaced.pk)
    assert ours.get("proof/")["proof"] | {"total": 0} == {"current": True, "done": 0, "total": 0, "outcome": None}
    Proof.objects.update(heard_at=timezone.now() - timedelta(hours=1))
    assert "cut short" in ours.get("proof/")["proof"]["outcome"]["message"]
    ours.send("put", content={**crossing(), "speed_kmh": 75})
    proving.run_proof(proof_id=proof.pk)
    assert ours.plan.versions.get().source == proof.source


@pytest.mark.thorough
def test_a_scenario_is_written_on_one_version_of_a_line_that_its_author_can_see(
    editor, instructor, other_instructor, client_for
):
    ours = editor(instructor)
    ours.publish()
    name = f"{ours.plan.published_name}-v1"
    scenario = rewritten(blank_scenario(), {"line": name})
    draft = add_draft(author=instructor, scenario=scenario)
    assert {"value": name, "label": "New line, version 1"} in vocabulary_of(draft)["lines"]
    on_ours = start_run(
        trainee=instructor,
        scenario=bundled_scenario("first-train").changed(line=name, guide=[], stage=[], goals=[], triggers=[]),
    )
    assert on_ours.railway.line.text == ours.plan.source
    for author, line, cause in (
        (other_instructor, name, "There is no line"),
        (instructor, ours.plan.name, "There is no line"),
        (instructor, ours.plan.published_name, "Name one version"),
    ):
        text = scenario.source.replace(name, line)
        assert cause in client_for(author).post("/studio/import/", {"text": text}).text


def test_the_scenarios_that_do_not_fit_say_why(editor, trainee):
    mine = editor(trainee)
    page = mine.client.get(f"/lines/{mine.plan.name}/scenarios/").context
    why_not = {each.offer.name: each.why_not for each in page["others"]}
    assert "home-fails-at-on" in {offer.name for offer in page["fitting"]}
    assert "BC.up.ib" in why_not["ib-telephone"]
    assert why_not["token"].endswith("to be: Single line, Neale's token.")
    assert why_not["first-train"].endswith("Double line, block panel.")
    refused = mine.client.post(f"/lines/{mine.plan.name}/scenarios/token/start/", follow=True)
    assert "cannot be worked on this line" in refused.text


def test_a_panel_name_in_a_scenario_follows_its_designation(editor, trainee):
    content = bundled("double-distant")
    for points in content["stations"][1]["points"]:
        points["id"] = f"P{points['id']}"
    mine = editor(trainee, content)
    mine.client.post(f"/lines/{mine.plan.name}/scenarios/starter-fails-at-on/start/", {"seed": 0, "mode": "watch"})
    run = Run.objects.get()
    assert (run.trial, run.scenario_name) == (True, mine.plan.name)
    assert "clamp B.P102" in run.railway.scenario.text.replace("B.up.trailing-points", "B.P102")


@pytest.mark.thorough
def test_a_scenario_whose_goals_cannot_be_met_here_is_not_started(editor, trainee):
    mine = editor(trainee)
    refused = mine.client.post(f"/lines/{mine.plan.name}/scenarios/precedence/start/", {"seed": 0}, follow=True)
    assert "No way was found to meet its goals" in refused.text
    assert not Run.objects.exists()


def test_only_its_author_changes_a_plan(editor, trainee, instructor, classmate, client_for):
    name = editor(trainee).plan.name
    for client in map(client_for, (instructor, classmate)):
        assert client.get(f"/lines/{name}/versions/").status_code == 404
        for action in ("versions/1/restore", "withdraw", "discard"):
            assert client.post(f"/lines/{name}/{action}/").status_code == 404


def test_a_solution_is_found_where_both_station_masters_would_act_in_one_instant():
    line, scenario = read_line(source_of(crossing())), bundled_scenario("home-fails-at-on")
    case = moved(scenario, line, bundled_line("double-distant"), name="ours", seed=16, meter=lambda: None)
    assert "fail B.down.home stuck-on" in case.file.stage
    assert "B.sm bell BC 3" in case.file.solution
