import json

import pytest
from asgiref.sync import sync_to_async
from django.utils import timezone

from signalling import saving
from simulator.classroom import sharing
from simulator.classroom.models import SharedRoom, WrongCode
from simulator.models import Command, Railway, Run
from simulator.rooms.registry import _rooms
from simulator.rooms.store import take_over
from simulator.services import finish_run

over_sockets = pytest.mark.django_db(transaction=True)


@over_sockets
async def test_each_post_sees_and_works_only_its_own(enter, team):
    advance, rear, pilot = [await enter(run) for run in team]
    assert (await rear.ask("command", command="ask-line-clear AB.up.block T1", id="same"))["ok"]
    assert "Is line clear" in json.dumps((await advance.catch_up())["messages"])
    assert "Is line clear" not in json.dumps(await pilot.catch_up())
    assert {name.partition(".")[0] for name in rear.view["signals"]} == {"A"}
    assert (await pilot.ask("command", command="give-line-clear AB.up.block"))["code"] == "not-understood"
    assert (await advance.ask("command", command="key out", id="same"))["ok"]
    assert [(await each.catch_up())["key_in"] for each in (advance, rear)] == [False, True]
    assert "oversight" not in json.dumps([advance.heard, rear.heard, pilot.heard])


@over_sockets
async def test_automatic_staff_cover_a_post_that_is_left_and_give_it_back(enter, team, monkeypatch):
    monkeypatch.setattr("simulator.rooms.cover.GRACE_S", 0.05)
    advance, rear = await enter(team[0]), await enter(team[1])
    assert [each["worker"] for each in (await advance.catch_up())["company"]] == ["trainee", "staff"]
    await rear.leave()
    while advance.view["company"][0]["worker"] != "staff":
        await advance.next("change")
    await advance.ask("skip")
    assert "Is line clear" in json.dumps(advance.view["messages"])
    assert (await enter(team[1])).view["worker"] == "trainee"
    changes = [command.text async for command in Command.objects.filter(text__contains="A.sm")]
    assert changes == [f"hand-over A.sm {worker}" for worker in ("trainee", "staff", "trainee")]
    assert (await sync_to_async(finish_run)(run_id=team[1].pk)).covered


@over_sockets
async def test_one_finishes_and_a_latecomer_joins_while_another_works_on(enter, shared_room, trainee, classmate):
    join = sync_to_async(lambda person, role: sharing.take_post(room=shared_room, trainee=person, role=role))
    advance = await enter(await join(trainee, "B.sm"))
    late = await join(classmate, "A.sm")
    rear = await enter(late)
    assert (await advance.catch_up())["company"][0]["name"] == classmate.name
    await rear.ask("finish")
    assert {"type": "finished"} in rear.heard
    assert (await rear.ask("command", command="key out"))["code"] == "closed"
    debrief = await sync_to_async(lambda: Run.objects.get(pk=late.pk).debrief.content)()
    assert (await advance.ask("skip"))["ok"]
    assert "Is line clear" in json.dumps(advance.view["messages"])
    await advance.ask("finish")
    assert await sync_to_async(lambda: Run.objects.get(pk=late.pk).debrief.content)() == debrief
    assert not await Run.objects.filter(finished_at=None).aexists()


@over_sockets
async def test_a_new_owner_finds_every_post_and_act_as_they_were(enter, team, instructor):
    rear, teacher = await enter(team[1]), await enter(team[0], instructor)
    await rear.ask("command", command="ask-line-clear AB.up.block T1")
    await teacher.ask("steer", command="fail B.up.home stuck-on")
    await teacher.ask("take-over")
    await teacher.ask("command", command="give-line-clear AB.up.block")
    await teacher.ask("steer", command="speak-as controller B.sm Look sharp.")
    restored = await sync_to_async(take_over)(team[0].pk)
    live = _rooms[team[0].railway_id].recording
    assert saving.digest(restored.simulation.world) == saving.digest(live.simulation.world)
    assert (restored.steered, restored.worker_at("B.sm")) == (True, "instructor")


def test_a_room_is_opened_found_by_its_code_and_each_post_taken_once(client_for, trainee, classmate):
    host, guest = client_for(trainee), client_for(classmate)
    lobby = host.post("/class/rooms/", {"scenario": "station-to-station"}).url
    code = SharedRoom.objects.get().code
    assert guest.get(lobby).status_code == 404
    assert guest.post("/class/rooms/join/", {"code": f" {code[:3].lower()}-{code[3:]}"}).url == lobby
    own = host.post(lobby, {"role": "A.sm"}).url
    assert host.post(lobby, {"role": "B.sm"}).url == own
    for role in ("A.sm", "C.sm", ""):
        assert "That post is not free" in guest.post(lobby, {"role": role}).text
    guest.post(lobby, {"role": "T1.lp"})
    assert "Loco Pilot" in classmate.runs.get().briefing
    assert (
        guest.post(f"/api/v1/runs/{classmate.runs.get().pk}/rewind/", {"to_ms": 0}, "application/json").status_code
        == 403
    )


def test_a_code_opens_nothing_to_another_batch_or_once_the_room_has_ended(
    client_for, shared_room, team, make_person, other_batch, instructor
):
    def finds(person):
        return client_for(person).post("/class/rooms/join/", {"code": shared_room.code}).status_code == 302

    assert (finds(instructor), finds(make_person("stranger", batch=other_batch))) == (True, False)
    for run in team:
        finish_run(run_id=run.pk)
    assert not finds(instructor)


def test_guessing_codes_shuts_out_the_guesser_alone_and_only_for_a_time(client_for, shared_room, classmate, instructor):
    def status(person, code):
        return client_for(person).post("/class/rooms/join/", {"code": code}).status_code

    assert {status(classmate, "wrong") for _ in range(sharing.MAX_WRONG_CODES)} == {200}
    assert (status(classmate, shared_room.code), status(instructor, shared_room.code)) == (429, 302)
    WrongCode.objects.update(tried_at=timezone.now() - sharing.WRONG_CODES_COUNT_FOR * 2)
    assert status(classmate, shared_room.code) == 302


def test_rooms_that_nobody_joined_do_not_pile_up(client_for, trainee):
    for name in ("station-to-station", "station-to-station", "first-train"):
        client_for(trainee).post("/class/rooms/", {"scenario": name})
    assert Railway.objects.count() == 1
