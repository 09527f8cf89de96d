import json

import pytest
from asgiref.sync import sync_to_async

from simulator.classroom.consumers import CLOSE_NOT_IN_CHARGE
from simulator.consumers import CLOSE_COME_BACK
from simulator.models import Command
from simulator.rewinding import rewind
from simulator.services import finish_run

pytestmark = pytest.mark.django_db(transaction=True)


@pytest.fixture
def sound(start):
    return start("station-to-station")


@pytest.fixture
def closed_runs(start):
    return [start(mode="assessment", examined=True), start(trial=True), start(mode="watch")]


async def test_an_injected_fault_is_stored_once_and_the_trainee_hears_nothing(enter, sound, instructor):
    worker, teacher = await enter(sound), await enter(sound, instructor)
    for _resend in range(2):
        assert (await teacher.ask("steer", command="fail B.up.home stuck-on", id="one"))["ok"]
    assert teacher.view["oversight"]["faults"] == [{"element": "B.S1", "kind": "stuck-on"}]
    assert [command.by_id async for command in Command.objects.all()] == [instructor.pk]
    await worker.catch_up()
    assert [message["type"] for message in worker.heard] == ["snapshot", "reply"]
    await teacher.ask("steer", command="repair B.S1")
    assert teacher.view["oversight"]["faults"] == []


async def test_a_rewind_keeps_an_earlier_fault_and_nothing_gives_it_away(enter, sound, instructor, trainee, client_for):
    worker, teacher = await enter(sound), await enter(sound, instructor)
    await teacher.ask("steer", command="fail B.S1 stuck-on")
    await worker.ask("skip")
    await teacher.ask("steer", command="weather fog")
    assert (await sync_to_async(lambda: client_for(trainee).get(f"/api/v1/runs/{sound.pk}/").json())())[
        "steered"
    ] is None
    await sync_to_async(rewind)(run=sound, to_ms=1)
    await worker.leave()
    assert await teacher.closed_with() == CLOSE_COME_BACK
    view = (await enter(sound, instructor)).view
    assert (len(view["oversight"]["faults"]), view["weather"]) == (1, "clear")
    assert (await sync_to_async(finish_run)(run_id=sound.pk)).steered


async def test_findings_reach_the_wall_as_they_happen_and_never_the_trainee(enter, sound, instructor):
    worker, wall = await enter(sound), await enter(sound, instructor, "miniature")
    await worker.ask("skip")
    await worker.ask("command", command="give-line-clear AB.up.block")
    findings = (await wall.catch_up())["oversight"]["findings"].values()
    assert "GR 8.03(1)" in {finding["citation"] for finding in findings}
    assert "GR 8.03" not in json.dumps(worker.heard)


async def test_a_trainee_can_neither_undo_a_pause_nor_use_an_instructors_requests(enter, sound, instructor):
    worker, teacher = await enter(sound), await enter(sound, instructor)
    await teacher.ask("hold", held=True)
    for kind, fields in [("clock", {"paused": False}), ("skip", {}), ("command", {"command": "key out"})]:
        assert "instructor has paused" in (await worker.ask(kind, **fields))["reasons"][0]["text"]
    for kind in ("hold", "steer", "take-over", "hand-back"):
        assert (await worker.ask(kind, held=False, command="weather fog"))["code"] == "unknown-type"
    await teacher.ask("hold", held=False)
    assert (await worker.ask("command", command="key out"))["ok"]
    assert not (await sync_to_async(finish_run)(run_id=sound.pk)).steered


async def test_the_clock_stands_still_while_only_an_instructor_is_there(enter, sound, instructor):
    teacher = await enter(sound, instructor)
    await teacher.ask("clock", paused=False)
    assert not teacher.heard[-2]["clock"]["running"]
    assert (await enter(sound)).heard[0]["clock"]["running"]


async def test_a_post_is_taken_over_and_the_debrief_says_so(enter, sound, instructor, trainee, client_for):
    worker, teacher = await enter(sound), await enter(sound, instructor)
    assert not (await teacher.ask("command", command="key out"))["ok"]
    await teacher.ask("take-over")
    assert not (await worker.ask("command", command="key out"))["ok"]
    assert (await teacher.ask("command", command="key out"))["ok"]
    await teacher.ask("hand-back")
    assert (await worker.ask("command", command="key in"))["ok"]
    await worker.ask("finish")
    page = await sync_to_async(lambda: client_for(trainee).get(f"/runs/{sound.pk}/debrief/").text)()
    assert all(words in page for words in ("An instructor steered", "An instructor worked this post", "Stand-in:"))


async def test_an_instructor_works_another_post_which_staff_resume_when_it_is_left(
    enter, sound, instructor, monkeypatch
):
    monkeypatch.setattr("simulator.rooms.cover.GRACE_S", 0.05)
    worker, wall = await enter(sound), await enter(sound, instructor, "miniature")
    neighbour = await enter(sound, instructor, "post=A.sm")
    await neighbour.ask("take-over")
    await neighbour.ask("command", command="give-name AB")
    await neighbour.ask("steer", command="speak-as A.sm B.sm <b>Hold</b> {it} there")
    view = await worker.catch_up()
    assert [each["text"] for each in view["messages"].values()] == ["Amarkot Road speaking.", "<b>Hold</b> {it} there"]
    assert view["call"]["speaker"] == "SM Amarkot Road"
    await wall.catch_up()
    await neighbour.leave()
    while any(post["worker"] == "instructor" for post in wall.view["oversight"]["posts"]):
        await wall.next("change")


@pytest.mark.parametrize("words", ["B.sm key out", "auto B.sm", "finish", "show state", "fail B.S99 blank"])
async def test_an_instructor_steers_only_with_the_verbs_meant_for_it(enter, sound, instructor, words):
    assert (await (await enter(sound, instructor)).ask("steer", command=words))["code"] == "not-understood"
    assert not await Command.objects.aexists()


async def test_only_an_instructor_in_charge_looks_in_and_never_on_an_exam(
    socket_for, client_for, sound, closed_runs, trainee, classmate, instructor, other_instructor, administrator
):
    async def gets_in(person, run, query=""):
        client = await sync_to_async(client_for)(person)
        socket = socket_for(client, f"/ws/v1/runs/{run.pk}/oversight/?{query}")
        connected = (await socket.connect(30))[0]
        await socket.disconnect(timeout=30)
        pages = [f"/class/runs/{run.pk}/{end}" for end in ("", "projector/")]
        assert query or {(await sync_to_async(client.get)(page)).status_code == 200 for page in pages} == {connected}
        return connected

    for person in (None, trainee, classmate, other_instructor):
        assert not await gets_in(person, sound)
    for run in closed_runs:
        assert not await gets_in(administrator, run)
    assert not await gets_in(instructor, sound, "post=Z.sm")
    assert await gets_in(instructor, sound)


async def test_an_instructor_who_has_lost_the_batch_is_turned_out(enter, sound, instructor):
    teacher = await enter(sound, instructor)
    await instructor.batches.aclear()
    await teacher.socket.send_json_to({"type": "steer", "id": "late", "command": "weather fog"})
    assert await teacher.closed_with() == CLOSE_NOT_IN_CHARGE
    assert not await Command.objects.aexists()
