from fractions import Fraction

import pytest
from channels.db import database_sync_to_async

from simulator.models import Run
from training.exams.files import read_paper_file
from training.exams.models import Attempt, Paper, Seat
from training.exams.services.papers import load_bundled_papers
from training.questions.files import read_question_file
from training.questions.services import load_bundled_questions

PATIENCE_S = 30
QUESTIONS = """\
format: 1
topic: practicals
title: Practicals
questions:
  - {id: failed-home, type: practical, level: basic, text: Receive the train., scenario: home-fails-at-on, seed: 0}
"""
PAPER = """\
format: 1
id: practical
title: Practical
minutes: 30
pass_percent: 60
blueprint: [{count: 1, marks: 10, penalty: 1}]
"""


@pytest.fixture
def paper(transactional_db):
    load_bundled_questions([read_question_file(QUESTIONS)])
    load_bundled_papers([read_paper_file(PAPER)])
    return Paper.objects.get().current


@pytest.fixture
def client(attempt, client_for, trainee):
    return client_for(trainee)


@pytest.fixture
def started(client, attempt):
    assert client.post(address(attempt)).json() == {"stage": "running"}
    return attempt


@pytest.fixture
def in_a_hall(set_sitting, client_for, trainee):
    seat, client = set_sitting().seats.get(candidate=trainee), client_for(None)
    client.post("/hall/", {"username": trainee.staff_number, "code": seat.printed_code})
    client.post(seat.get_absolute_url())
    attempt = seat.attempts.get()
    client.post(address(attempt))
    return client, attempt


def address(attempt, root="api"):
    return f"/{root}/v1/attempts/{attempt.pk}/practicals/1/"


def save(client, attempt, response, sequence=1):
    message = {"number": 1, "writer": "a", "sequence": sequence, "revision": 0, "for_review": False}
    return client.post(f"/api/v1/attempts/{attempt.pk}/save/", {**message, "response": response}, "application/json")


def hand_in(client, attempt):
    return client.post(f"/api/v1/attempts/{attempt.pk}/hand-in/").json()


class Post:
    """The Station Master's end of a room's socket."""

    def __init__(self, socket):
        self.socket, self.asked = socket, 0

    async def ask(self, kind, **fields):
        self.asked += 1
        await self.socket.send_json_to({"type": kind, "id": str(self.asked), **fields})
        while (reply := await self.socket.receive_json_from(PATIENCE_S)).get("id") != str(self.asked):
            pass
        return reply

    async def do(self, command):
        """Waits for the railway until the command is accepted."""
        for _ in range(60):
            if (reply := await self.ask("command", command=command)).get("ok"):
                return
            await self.ask("skip")
        raise AssertionError(f"{command} was never accepted: {reply}")

    async def skip(self, times):
        for _ in range(times):
            await self.ask("skip")

    async def is_closed(self):
        await self.socket.send_json_to({"type": "command", "id": "late", "command": "key out"})
        while (message := await self.socket.receive_output(PATIENCE_S))["type"] != "websocket.close":
            assert '"late"' not in message["text"]
        return True


@pytest.fixture
async def post_at(socket_for):
    sockets = []

    async def connect(client, path):
        sockets.append(socket_for(client, path))
        admitted, _code = await sockets[-1].connect(PATIENCE_S)
        return Post(sockets[-1]) if admitted else None

    yield connect
    for socket in sockets:
        await socket.disconnect(timeout=PATIENCE_S)


def test_there_is_one_run_and_it_is_an_examined_assessment(client, attempt):
    assert client.get(address(attempt)).json() == {"stage": "unstarted"}
    client.post(address(attempt))
    client.post(address(attempt))
    assert list(Run.objects.values_list("mode", "examined", "railway__seed")) == [("assessment", True, 0)]


def test_only_the_candidate_can_start_it_and_only_in_time(client, attempt, client_for, instructor, run_out_of_time):
    assert client_for(instructor).post(address(attempt)).status_code == 404
    run_out_of_time()
    assert client.post(address(attempt)).status_code == 409
    assert not Run.objects.exists()


def test_the_browser_cannot_claim_a_score_or_a_run(client, attempt):
    assert save(client, attempt, {"started": True, "score": 100}).status_code == 400
    assert save(client, attempt, {"started": True}).status_code == 200
    assert hand_in(client, attempt)["score"] == "0"


def test_a_started_run_counts_even_if_the_response_is_cleared(client, started):
    save(client, started, None)
    assert hand_in(client, started)["score"] == "-1"
    assert not Run.objects.get().is_open


async def test_an_open_run_is_marked_as_it_stands_at_the_deadline(client, started, post_at, run_out_of_time):
    post = await post_at(client, address(started, "ws"))
    await post.do("give-line-clear AB.up.block")
    await post.skip(6)
    await database_sync_to_async(run_out_of_time)()
    assert await post.is_closed()

    attempt, run = await Attempt.objects.aget(), await Run.objects.aget()
    assert 0 < run.score < 100
    assert (attempt.timed_out, Fraction(attempt.score)) == (True, Fraction(run.score, 10))
    page = await database_sync_to_async(client.get)(f"/attempts/{attempt.pk}/result/")
    assert f"scored {run.score} out of 100" in page.text
    progress = await database_sync_to_async(client.get)(f"/api/v1/attempts/{attempt.pk}/progress/")
    assert progress.json()["answers"][0]["response"] == {"started": True}


async def test_a_run_that_endangered_a_train_earns_nothing_whatever_its_score(client, started, post_at):
    post = await post_at(client, address(started, "ws"))
    await post.do("give-line-clear AB.up.block")
    await post.do("route B.up.home main")
    await post.skip(6)
    for command in ("report B.up.home maintainer", "report B.up.home controller", "record B.up.home"):
        await post.do(command)
    await post.do("put-back B.up.home")
    await post.do("issue T/369(3b) T1 B.up.home")
    await post.skip(25)
    await post.do("hand-signal B.up.home proceed")
    await post.skip(25)

    score = (await database_sync_to_async(hand_in)(client, started))["score"]
    assert ((await Run.objects.aget()).score > 0, score) == (True, "-1")
    page = await database_sync_to_async(client.get)(f"/attempts/{started.pk}/result/")
    assert "SR 3.68.5 broken" in page.text


async def test_a_candidate_with_a_slip_works_it_only_from_the_seats_computer(in_a_hall, post_at):
    client, attempt = in_a_hall
    post = await post_at(client, address(attempt, "ws"))
    await post.do("key out")
    await Seat.objects.aupdate(device="another")
    assert await post.is_closed()
    assert await post_at(client, address(attempt, "ws")) is None
