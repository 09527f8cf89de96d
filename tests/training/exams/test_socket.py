import pytest
from channels.db import database_sync_to_async

from accounts import sockets

PATIENCE_S = 30


@pytest.fixture
def client(transactional_db, client_for, trainee):
    return client_for(trainee)


@pytest.fixture
def path(attempt):
    return f"/ws/v1/attempts/{attempt.pk}/"


@pytest.fixture
async def socket(client, path, socket_for):
    socket = socket_for(client, path)
    await socket.connect(PATIENCE_S)
    assert (await socket.receive_json_from(PATIENCE_S))["type"] == "progress"
    yield socket
    await socket.disconnect(timeout=PATIENCE_S)


@pytest.fixture
def outsider(request, transactional_db, client_for):
    return client_for(request.param and request.getfixturevalue(request.param))


async def ask(socket, **message):
    await socket.send_json_to(message)
    return await socket.receive_json_from(PATIENCE_S)


async def test_a_receipt_means_that_the_answer_is_stored(socket, attempt, save_message):
    receipt = await ask(socket, type="save", **save_message([1], for_review=True))
    answer = {"number": 1, "revision": 1, "response": {"chosen": [1]}, "for_review": True, "visited": True}
    assert receipt == {"type": "receipt", "writer": "tab-a", "sequence": 1, "stale": False, "answer": answer}
    assert (await attempt.questions.aget(number=1)).response == {"chosen": [1]}
    assert await ask(socket, type="visit", number=2) == {"type": "visited", "number": 2}


async def test_an_open_socket_learns_that_time_has_run_out(socket, run_out_of_time, save_message):
    assert (await ask(socket, type="ping"))["open"]
    await database_sync_to_async(run_out_of_time)()
    assert (await ask(socket, type="save", **save_message([1])))["code"] == "closed"
    assert await ask(socket, type="ping") == {"type": "pong", "open": False, "remaining_ms": 0}


@pytest.mark.parametrize("outsider", [None, "classmate", "instructor", "administrator"], indirect=True)
async def test_only_the_candidate_is_let_in(outsider, path, socket_for):
    assert not (await socket_for(outsider, path).connect(PATIENCE_S))[0]


@pytest.mark.parametrize("origin", [None, "null", "http://elsewhere.example", "http://testserver:81"])
async def test_another_site_is_not_let_in_even_where_any_host_is_allowed(client, path, socket_for, settings, origin):
    settings.ALLOWED_HOSTS = ["*"]
    assert not (await socket_for(client, path, origin).connect(PATIENCE_S))[0]


async def test_an_unknown_address_is_refused(client, socket_for):
    assert not (await socket_for(client, "/ws/nothing/").connect(PATIENCE_S))[0]


async def test_a_bad_message_gets_an_error_and_the_socket_lives(socket):
    for frame, code in [
        ({"text_data": "{"}, "malformed"),
        ({"text_data": "[]"}, "malformed"),
        ({"text_data": "[" * 16_000}, "malformed"),
        ({"bytes_data": b"{}"}, "malformed"),
        ({"text_data": "x" * 17_000}, "too-large"),
        ({"text_data": '{"type": ["save"]}'}, "unknown-type"),
        ({"text_data": '{"type": "save", "number": NaN}'}, "invalid"),
        ({"text_data": '{"type": "visit", "number": 99}'}, "invalid"),
    ]:
        await socket.send_to(**frame)
        assert (await socket.receive_json_from(PATIENCE_S))["code"] == code
    assert (await ask(socket, type="ping"))["type"] == "pong"


async def test_a_flood_is_turned_away(socket, monkeypatch):
    monkeypatch.setattr(sockets, "MESSAGES_A_SECOND", 0)
    codes = [(await ask(socket, type="noise"))["code"] for _ in range(sockets.BURST + 1)]
    assert codes == ["unknown-type"] * sockets.BURST + ["too-fast"]


async def test_signing_out_ends_an_open_socket(socket, client, monkeypatch):
    monkeypatch.setattr(sockets, "RECHECK_SIGN_IN_S", 0)
    assert (await ask(socket, type="ping"))["type"] == "pong"
    await client.alogout()
    await socket.send_json_to({"type": "ping"})
    assert (await socket.receive_output(PATIENCE_S))["code"] == sockets.CLOSE_SIGNED_OUT
