import pytest
from django.test import Client

from training.exams.models import Attempt
from training.exams.services.attempts import hand_in

JSON = "application/json"
SITTING = ["/attempts/{}/", "/api/v1/attempts/{}/", "/api/v1/attempts/{}/progress/"]
RESULTS = ["/attempts/{}/result/", "/api/v1/attempts/{}/result/"]


def test_a_paper_can_be_sat_through_the_api(paper, trainee, client_for, save_message):
    client = client_for(trainee)
    assert [each["id"] for each in client.get("/api/v1/papers/").json()["results"]] == ["short"]
    sitting = client.post("/api/v1/papers/short/start/").json()
    url = f"/api/v1/attempts/{sitting['id']}/"
    place = sitting["questions"][0]["input"]["options"].index("120 m")
    assert client.post(f"{url}save/", save_message([place]), JSON).json()["answer"]["revision"] == 1
    assert client.post(f"{url}visit/", {"number": 3}, JSON).status_code == 204
    assert [answer["visited"] for answer in client.get(url).json()["answers"]] == [True, False, True, False]
    assert client.post(f"{url}hand-in/").json() == client.post(f"{url}hand-in/").json()
    result = client.get(f"{url}result/").json()
    assert (result["score"], result["questions"][0]["explanation"]) == ("1", "Secret reason one.")
    assert client.post(f"{url}save/", save_message([0], sequence=2), JSON).status_code == 409


@pytest.mark.parametrize("role", ["trainee", "instructor", "administrator"])
def test_nothing_gives_a_key_away_before_hand_in(request, role, attempt, client_for):
    client = client_for(request.getfixturevalue(role))
    for path in [*SITTING, *RESULTS, "/", "/papers/short/", "/api/v1/attempts/", "/api/v1/papers/"]:
        body = client.get(path.format(attempt.pk), follow=True).text.lower()
        for giveaway in ("secret", '"correct"', '"order"', "awarded", "explanation"):
            assert giveaway not in body, path


@pytest.mark.parametrize("role", ["classmate", "instructor", "other_instructor", "administrator"])
def test_only_the_candidate_sits_an_attempt(request, role, attempt, client_for, save_message):
    client = client_for(request.getfixturevalue(role))
    for path in SITTING:
        assert client.get(path.format(attempt.pk)).status_code == 404
    for action in ("save", "visit", "hand-in"):
        assert client.post(f"/api/v1/attempts/{attempt.pk}/{action}/", save_message([0]), JSON).status_code == 404


@pytest.mark.parametrize(
    ("role", "allowed"),
    [
        ("trainee", True),
        ("instructor", True),
        ("administrator", True),
        ("classmate", False),
        ("other_instructor", False),
    ],
)
def test_who_sees_a_result(request, role, allowed, attempt, client_for):
    hand_in(attempt_id=attempt.pk)
    client = client_for(request.getfixturevalue(role))
    for path in RESULTS:
        assert client.get(path.format(attempt.pk)).status_code == (200 if allowed else 404)
    assert client.get("/api/v1/attempts/").json()["count"] == allowed


def test_a_write_needs_the_csrf_token(attempt, trainee, client_for):
    client = Client(enforce_csrf_checks=True)
    client.cookies = client_for(trainee).cookies
    assert client.post(f"/api/v1/attempts/{attempt.pk}/hand-in/").status_code == 403


def test_opening_an_overdue_paper_shows_its_result(attempt, trainee, client_for, run_out_of_time):
    run_out_of_time()
    assert "when the time ran out" in client_for(trainee).get(f"/attempts/{attempt.pk}/", follow=True).text


def test_reading_the_instructions_does_not_start_the_clock(paper, trainee, client_for):
    assert "A wrong answer loses marks" in client_for(trainee).get("/papers/short/").text
    assert not Attempt.objects.exists()


@pytest.mark.parametrize(
    "fields",
    [{"number": 5}, {"number": 10**30}, {"sequence": 2**31}, {"writer": "\ud800"}, {"response": {"chosen": [7]}}],
)
def test_a_bad_save_is_refused(attempt, trainee, client_for, save_message, fields):
    reply = client_for(trainee).post(f"/api/v1/attempts/{attempt.pk}/save/", {**save_message([0]), **fields}, JSON)
    assert reply.status_code == 400
    assert not attempt.questions.exclude(revision=0).exists()


@pytest.mark.parametrize(
    ("body", "reason"),
    [
        ("{", "parse error"),
        ("[" * 100_000, "too deeply"),
        ("1" * 1_000_001, "at most 1000000 bytes"),
        ("[]", "Invalid"),
    ],
    ids=["broken", "deep", "large", "list"],
)
def test_a_bad_body_gets_a_reason(attempt, trainee, client_for, body, reason):
    reply = client_for(trainee).post(f"/api/v1/attempts/{attempt.pk}/save/", body, JSON)
    assert reply.status_code == (413 if "at most" in reason else 400)
    assert reason in reply.text


def test_a_question_stays_text(attempt, trainee, client_for):
    client = client_for(trainee)
    assert "<b>" not in client.get(f"/attempts/{attempt.pk}/").text
    hand_in(attempt_id=attempt.pk)
    page = client.get(f"/attempts/{attempt.pk}/result/").text
    assert "&lt;b&gt;Bold" in page
    assert "&lt;i&gt;Secret" in page
