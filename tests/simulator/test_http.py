import pytest

from simulator.models import Run
from simulator.services import finish_run


@pytest.fixture
def careless(run, work, solution):
    work(run, [line for line in solution if " record " not in line], finish=True)
    return run


def test_a_second_start_returns_to_the_open_run(client_for, trainee):
    client = client_for(trainee)
    first, second = (client.post("/scenarios/home-fails-at-on/start/") for _ in range(2))
    assert first.url == second.url == Run.objects.get().get_absolute_url()
    assert "Continue the run" in client.get("/").text


@pytest.mark.parametrize("wanted", [{"seed": -1}, {"seed": "x"}, {"seed": 2**31}, {"mode": "easy"}])
def test_a_bad_start_is_refused(client_for, trainee, wanted):
    client, path = client_for(trainee), "/scenarios/home-fails-at-on/start/"
    assert client.post(path, wanted).status_code == 400
    assert client.post(f"/api/v1{path}", wanted, "application/json").status_code == 400
    assert not Run.objects.exists()


def test_the_debrief_gives_each_rule_kept_or_broken(client_for, trainee, careless):
    debrief = client_for(trainee).get(f"/api/v1/runs/{careless.pk}/debrief/").json()
    (broken,) = (finding for finding in debrief["findings"] if not finding["kept"])
    assert (broken["citation"], debrief["score"]) == ("SR 3.68.2", 100 - broken["penalty"])
    assert "GR 8.03(1)" in {finding["citation"] for finding in debrief["findings"] if finding["kept"]}
    assert broken["due"] in client_for(trainee).get(careless.get_absolute_url()).text.replace("&amp;", "&")


def test_a_finished_run_is_shown_without_marking_it_again(client_for, trainee, careless, monkeypatch):
    before = client_for(trainee).get(f"/api/v1/runs/{careless.pk}/debrief/").json()
    monkeypatch.setattr("signalling.simulation.Simulation.__init__", None)
    monkeypatch.setattr("simulator.debrief.PENALTIES", {})
    assert client_for(trainee).get(f"/api/v1/runs/{careless.pk}/debrief/").json() == before


def test_a_replay_names_the_stations_in_the_readers_language(client_for, trainee, careless):
    def names(language):
        replay = client_for(trainee).get(f"/api/v1/runs/{careless.pk}/replay/", headers={"accept-language": language})
        picture = replay.json()["picture"]
        return picture["line"]["stations"][1]["name"], picture["yard"]["station"]["name"]

    assert (names("hi"), names("en")) == (("भीमसागर", "भीमसागर"), ("Bhimsagar", "Bhimsagar"))


def test_a_result_is_seen_by_the_trainee_and_those_in_charge(
    client_for, careless, trainee, instructor, administrator, classmate, other_instructor
):
    paths = [careless.get_absolute_url(), *(f"/api/v1/runs/{careless.pk}/{end}" for end in ("", "debrief/", "replay/"))]
    for person, status in {
        trainee: 200,
        instructor: 200,
        administrator: 200,
        classmate: 404,
        other_instructor: 404,
    }.items():
        assert {client_for(person).get(path).status_code for path in paths} == {status}
    assert careless.title in client_for(instructor).get("/results/").text
    assert careless.title not in client_for(other_instructor).get("/results/").text


def test_nobody_else_can_open_or_finish_a_run(client_for, run, classmate, instructor, administrator):
    for client in map(client_for, (classmate, instructor, administrator)):
        assert client.get(run.get_absolute_url()).status_code == 404
        assert client.post(f"/api/v1/runs/{run.pk}/finish/").status_code == 404


def test_an_examined_run_shows_its_candidate_no_result(client_for, start, trainee, instructor):
    run = finish_run(run_id=start(mode="assessment", examined=True).pk)
    assert client_for(trainee).get(run.get_absolute_url()).status_code == 404
    assert client_for(trainee).get("/api/v1/runs/").json()["results"] == []
    assert client_for(instructor).get(run.get_absolute_url()).status_code == 200
