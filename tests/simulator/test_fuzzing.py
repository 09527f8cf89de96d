"""No script or socket message causes a server error or a hang."""

import json
import logging
import random
from contextlib import suppress

import pytest
from asgiref.sync import sync_to_async

from signalling import saving
from signalling.errors import NotUnderstood
from signalling.files import FileProblems
from signalling.script import Player
from simulator.classroom.consumers import OversightConsumer
from simulator.library import bundled_scenario, bundled_scenarios, scenario_or_file
from simulator.rooms.registry import _rooms
from simulator.rooms.store import progress_of, store, take_over
from simulator.wording import for_reader, stored_text
from tests.simulator.editing import edited
from tests.simulator.fuzzing import ODD_VALUES, ROUNDS, Spoiler

STAGE = [
    *("fail B.up.home stuck-on", "fail B.up.main occupied", "repair B.up.home", "weather fog", "time 23:30"),
    *("train T7 at B.up.home rear=900 speed=40", "line-clear BC.up.block", "take T1.lp", "T1.lp drive 30", "auto B.sm"),
    *("show T1", "show result", "speak-as controller B.sm Look sharp.", "hand-over B.sm staff"),
]


def scenario_for(seed):
    return random.Random(seed).choice(sorted(bundled_scenarios()))


@pytest.mark.parametrize("seed", range(8 * ROUNDS))
def test_a_spoilt_script_is_played_or_explained(seed):
    start, *solution = bundled_scenario(scenario_for(seed)).solution(0)
    spoiler, player = Spoiler(seed, [*solution, *STAGE]), Player(scenario_or_file)
    spoilt_starts = [spoiler.spoil(line) for line in (start, "line double-distant") * 3]
    lines = [each for line in solution for each in (*(spoiler.spoil(spoiler.any_line()) for _ in range(12)), line)]
    for line in [*spoilt_starts, start, *lines]:
        print(line[:200])
        try:
            told = ["ok" in json.loads(json.dumps(reply, allow_nan=False)) for reply in player.play(line)]
        except FileProblems as error:
            told = [str(problem.text) for problem in error.problems]
        assert all(told)


@pytest.mark.parametrize("seed", range(100, 100 + 3 * ROUNDS))
def test_after_spoilt_commands_the_replay_and_the_stored_world_are_still_true(start, seed):
    """The replay would go wrong if a view held something that the world later changes in place."""
    name = scenario_for(seed)
    run, solution = start(name), bundled_scenario(name).solution(0)[1:]
    recording, spoiler, shown = take_over(run.pk), Spoiler(seed, [*solution, *STAGE]), None
    lines = [each for sound in solution for each in (spoiler.spoil(spoiler.any_line()), sound)]
    for number, line in enumerate(lines):
        print(line[:200])
        if number % 2 and line.startswith("wait "):
            recording.run_until(recording.simulation.now_ms + round(float(line[5:]) * 1000))
        elif line.strip():
            with suppress(NotUnderstood):
                recording.give(run.trainee_id, f"id-{number}", line)
        progress = progress_of(recording, with_snapshot=False)
        store(progress)
        if recording.finished:
            return
        for frame in progress.unstored.frames:
            shown = edited(shown, json.loads(stored_text(frame.edits)))
        assert for_reader(shown) == for_reader(recording.seats.seen_from(recording.seats[run.pk]))
    assert saving.digest(take_over(run.pk).simulation.world) == saving.digest(recording.simulation.world)


@pytest.mark.django_db(transaction=True)
@pytest.mark.parametrize("seed", range(ROUNDS))
async def test_every_spoilt_message_is_answered_and_the_room_goes_on(enter, start, instructor, caplog, seed):
    run = await sync_to_async(start)("station-to-station")
    solution = bundled_scenario("station-to-station").solution(0)[1:]
    spoiler = Spoiler(seed, [*solution, *STAGE, *(f"B.sm {line}" for line in STAGE)])
    dice, kinds = spoiler.dice, sorted({*OversightConsumer.requests, "hint"} - {"finish", "skip"})
    posts = ["", "post=A.sm", "post=T1.lp", "post=T9.lp", "miniature"]
    visitors = [await enter(run), *[await enter(run, instructor, query) for query in posts]]
    room = _rooms[run.railway_id]
    for number in range(250):
        visitor, kind = dice.choice(visitors[:1] * 3 + visitors), dice.choice([*kinds, "command", "command", "steer"])
        line = dice.choice((str, spoiler.spoil))(spoiler.any_line())
        message = {"type": kind, "id": f"id-{number}", "command": line.removeprefix("B.sm "), "held": not number % 9}
        if dice.random() < 0.4:
            message[dice.choice([*message, "speed", "paused", "other"])] = dice.choice(ODD_VALUES)
        text = json.dumps(message)
        text = text[: dice.randrange(1, len(text))] if dice.random() < 0.05 else text
        print(text[:200])
        await visitor.socket.send_to(text_data=text)
        assert (await visitor.next("reply", "error")).get("code") != "failed"
    assert not room.closed
    assert not [record for record in caplog.records if record.levelno >= logging.WARNING]
    restored = await sync_to_async(take_over)(run.pk)
    restored.run_until(room.recording.simulation.now_ms)
    assert saving.digest(restored.simulation.world) == saving.digest(room.recording.simulation.world)
