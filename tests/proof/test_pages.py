"""The control table, the relay view and the exercises, through their routes."""

import io

import pytest

from simulator.circuits import worksheets
from simulator.circuits.models import Exercise, Worksheet

API, PAGES = "/api/v1/circuits/double-distant/", "/lines/double-distant/"


@pytest.fixture
def client(client_for, trainee):
    return client_for(trainee)


@pytest.fixture
def send(client, django_capture_on_commit_callbacks):
    def send(path, method="post", **body):
        with django_capture_on_commit_callbacks(execute=True):
            return getattr(client, method)(path, body, content_type="application/json")

    return send


@pytest.fixture
def rows(client):
    return [row for row in client.get(f"{API}table/").json()["rows"] if row["station"] == "B"]


def test_an_edited_table_is_compared_and_proved(client, send, rows):
    rows[0]["tracks"] = "1T, 101AT"
    saved = send(f"{API}worksheet/", "put", rows=rows, revision=0).json()
    assert [(each["row"], each["message"]) for each in saved["differences"]] == [(1, "Track B.UMT is missing.")]
    assert send(f"{API}proof/", own=True).json()["proof"]["running"]
    found = client.get(f"{API}proof/").json()["proof"]["outcome"]["counterexample"]
    assert (found["signals_off"], found["occupied"]) == (["B.S1"], ["B.UMT"])
    assert send(f"{API}worksheet/", "put", rows=rows[1:], revision=1).json()["proof"]["outdated"]


def test_rows_that_cannot_be_read_are_kept_and_a_stale_window_overwrites_nothing(send, rows):
    rows[1]["points"] = "999N"
    saved = send(f"{API}worksheet/", "put", rows=rows, revision=0).json()
    assert saved["problems"] == [{"row": 2, "message": "There are no points 999."}]
    assert send(f"{API}proof/", own=True).status_code == 422
    assert send(f"{API}worksheet/", "put", rows=[], revision=0).status_code == 409
    assert Worksheet.objects.get().rows[1]["points"] == "999N"


def test_a_proof_that_has_been_replaced_stores_nothing(client):
    for _again in range(2):
        client.post(f"{API}proof/", {"own": False}, content_type="application/json")
    worksheets.run_proof(Worksheet.objects.get().pk, 1)
    assert Worksheet.objects.get().outcome is None


def test_a_download_uploads_again_and_a_bad_file_loses_nothing(client):
    client.post(f"{PAGES}table/upload/", {"file": io.BytesIO(client.get(f"{PAGES}table/download/").content)})
    reply = client.post(f"{PAGES}table/upload/", {"file": io.BytesIO(b"a,b\n1,2")}, follow=True)
    assert "your table is as it was" in reply.text
    kept = client.get(f"{API}worksheet/").json()
    assert (len(kept["rows"]), kept["differences"], kept["problems"]) == (48, [], [])


def test_the_relay_view_follows_the_line_as_it_is_worked(send):
    sight = {"station": "B", "element": "B.S1", "circuit": "B.S1.HR"}
    assert send(f"{API}bench/", command="B.sm route B.S1 loop", **sight).json()["moving"]
    assert send(f"{API}bench/", command="wait 10", **sight).json()["circuit"]["up"]
    refused = send(f"{API}bench/", command="B.sm points B.101 normal", element="B.101")
    assert (refused.status_code, "locked" in refused.json()["detail"]) == (422, True)
    assert not send(f"{API}bench/", command="restart", **sight).json()["circuit"]["up"]


@pytest.fixture
def exercise(client):
    client.post(f"{PAGES}faults/", {"station": "B", "assessed": "", "seed": 7})
    return Exercise.objects.get()


def test_an_open_assessment_gives_nothing_away(client, send, exercise):
    api = f"/api/v1/fault-exercises/{exercise.pk}/"
    assert exercise.seed != 7
    assert all(
        str(exercise.seed) not in client.get(page).text for page in (exercise.get_absolute_url(), f"{PAGES}faults/")
    )
    sights = [{"element": "B.101", "circuit": name} for name in ("B.101.NWKR", f"{exercise.route}.UHR")]

    def seen():
        return [client.get(f"{api}bench/", sight).json() | {"shown": None} for sight in sights]

    before = seen()
    for defect in ({"kind": "open-coil", "subject": "B.101.NWKR"}, {"kind": "motor", "subject": "B.101"}):
        Exercise.objects.update(defect=defect)
        assert seen() == before
    for command in ("show B.101", "repair B.101", "B.sm why B.S1", "fail B.101 motor"):
        assert send(f"{api}bench/", command=command, element="B.101").status_code == 422


def test_an_exercise_is_marked_once_and_an_instructor_can_only_read_it(client_for, instructor, send, exercise):
    api, theirs = f"/api/v1/fault-exercises/{exercise.pk}/", client_for(instructor)
    assert send(f"{api}reading/", test="look", subject="B.S1.HR", contact=99).status_code == 422
    assert len(send(f"{api}reading/", test="look", subject="B.S1.HR").json()["exercise"]["readings"]) == 1
    assert theirs.post(f"{api}cause/", exercise.defect, content_type="application/json").status_code == 404
    assert send(f"{api}cause/", **exercise.defect).json()["exercise"]["verdict"]["score"] == 100
    assert send(f"{api}cause/", kind="motor", subject="B.101").status_code == 422
    assert theirs.get(f"{api}bench/").json()["exercise"]["verdict"]["right"]
