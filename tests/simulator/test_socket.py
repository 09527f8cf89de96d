import json

import pytest
from asgiref.sync import sync_to_async
from django.db import OperationalError

from accounts.sockets import BURST, MAX_MESSAGE_BYTES
from simulator.consumers import CLOSE_COME_BACK
from simulator.models import Command
from simulator.services import finish_run

pytestmark = pytest.mark.django_db(transaction=True)


@pytest.fixture
def assessment(start):
    return start(mode="assessment")


async def test_a_command_is_stored_and_told_to_every_tab_before_it_is_acknowledged(enter, run):
    first, second = await enter(run), await enter(run)
    assert (await first.ask("command", command="key out"))["ok"]
    assert [command.text async for command in Command.objects.all()] == ["B.sm key out"]
    change = await second.next("change")
    assert change == first.heard[-2]
    assert (change["number"], change["edits"]) == (second.heard[0]["number"] + 1, [[["key_in"], False]])


async def test_a_resend_after_a_drop_counts_once(enter, run):
    before = await enter(run)
    await before.ask("command", command="route C1 main", id="one")
    await before.ask("command", command="put-back C1")
    await before.leave()
    after = await enter(run)
    assert (await after.ask("command", command="route C1 main", id="one"))["ok"]
    view = (await enter(run)).heard[0]["view"]
    assert (view["counters"], view["signals"]["B.C1"]["route"]) == ({"calling-on": 1}, None)


async def test_the_clock_runs_by_itself_and_slows_when_the_telephone_rings(enter, run):
    visitor = await enter(run)
    await visitor.ask("clock", paused=False, speed=30)
    while "Is line clear" not in json.dumps(change := await visitor.next("change")):
        pass
    assert change["clock"]["speed"] == 1


async def test_skipping_stops_at_the_next_change_and_never_runs_out_the_time(enter, run):
    visitor = await enter(run)
    await visitor.ask("skip")
    assert "Is line clear" in json.dumps(visitor.heard[-2]["edits"])
    await visitor.ask("command", command="give-line-clear AB.up.block")
    replies = [await visitor.ask("skip") for _ in range(30)]
    assert replies[-1]["reasons"][0]["text"] == "There is no event to skip to. Act, or let the clock run."


async def test_a_refusal_gives_its_reason_and_rule(enter, run):
    reply = await (await enter(run)).ask("command", command="route S7")
    assert not reply["ok"]
    assert "Line Clear" in reply["reasons"][0]["text"]
    assert reply["reasons"][0]["rule"]


@pytest.mark.parametrize("words", ["repair B.S1", "show B.S1", "A.sm key out", "take T1.lp", "wait 60", "finish"])
async def test_a_trainee_can_work_only_their_own_post(enter, run, words):
    assert (await (await enter(run)).ask("command", command=words))["code"] == "not-understood"
    assert not await Command.objects.aexists()


async def test_an_assessment_gives_no_help_and_no_fault_is_ever_sent(enter, assessment, instructor):
    visitor = await enter(assessment)
    for reply in (await visitor.ask("command", command="WHY S1"), await visitor.ask("clock", paused=True)):
        assert not reply["ok"]
    assert (await visitor.ask("command", command="route S7"))["reasons"] == [
        {"text": "The equipment does not respond.", "rule": ""}
    ]
    assert not any(giveaway in json.dumps(visitor.heard) for giveaway in ("stuck", "fails"))
    teacher = await enter(assessment, instructor)
    await teacher.ask("steer", command="repair B.up.home")
    assert await visitor.catch_up() == visitor.heard[0]["view"]


async def test_bad_messages_get_errors_and_disturb_no_room(enter, run):
    vandal, other = await enter(run), await enter(run)
    for text, code in [
        ("[1]", "malformed"),
        ("x" * (MAX_MESSAGE_BYTES + 1), "too-large"),
        ('{"type": ["command"]}', "unknown-type"),
        ('{"type": "command", "id": "a", "command": {}}', "invalid"),
        ('{"type": "command", "id": "a", "command": "key \\u0000"}', "invalid"),
        ('{"type": "clock", "id": "a", "speed": 1e9}', "invalid"),
    ]:
        await vandal.socket.send_to(text_data=text)
        assert (await vandal.next("error"))["code"] == code
    for _ in range(10 * BURST):
        await vandal.socket.send_json_to({"type": "ping"})
    assert (await vandal.next("error"))["code"] == "too-fast"
    assert (await other.ask("command", command="key out"))["ok"]


async def test_a_failed_write_is_not_acknowledged_and_leaves_no_trace(enter, run, monkeypatch):
    def fail(progress):
        raise OperationalError

    visitor = await enter(run)
    with monkeypatch.context() as patch:
        patch.setattr("simulator.rooms.writer.store", fail)
        await visitor.socket.send_json_to({"type": "command", "id": "one", "command": "key out"})
        assert await visitor.socket.receive_output(30) == {"type": "websocket.close", "code": CLOSE_COME_BACK}
    assert (await enter(run)).heard[0]["view"]["key_in"]


async def test_a_run_finished_elsewhere_takes_no_more_commands(enter, run):
    visitor = await enter(run)
    await sync_to_async(finish_run)(run_id=run.pk)
    await visitor.socket.send_json_to({"type": "command", "id": "late", "command": "key out"})
    assert await visitor.closed_with() == CLOSE_COME_BACK
    assert (await enter(run)).heard == [{"type": "finished"}]
    assert not await Command.objects.aexists()


async def test_only_the_trainee_gets_in_and_only_from_our_own_page(
    socket_for, client_for, run, trainee, classmate, instructor, administrator
):
    others = [(person, "http://testserver") for person in (None, classmate, instructor, administrator)]
    for person, origin in [*others, (trainee, "http://elsewhere.test"), (trainee, None)]:
        socket = socket_for(await sync_to_async(client_for)(person), f"/ws/v1/runs/{run.pk}/", origin)
        assert not (await socket.connect(30))[0]
