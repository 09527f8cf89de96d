from copy import deepcopy
from itertools import count

import pytest
from asgiref.sync import sync_to_async

from simulator.library import bundled_scenario
from simulator.rooms.store import progress_of, store, take_over
from simulator.services import start_run
from tests.live_server import PATIENCE_S
from tests.simulator.editing import edited

HOME_FAILS = "home-fails-at-on"


@pytest.fixture
def start(trainee):
    return lambda name=HOME_FAILS, seed=0, **how: start_run(
        trainee=trainee, scenario=bundled_scenario(name), seed=seed, **how
    )


@pytest.fixture
def run(start):
    return start()


@pytest.fixture
def work():
    """``work(run, lines)`` gives script lines as an owner would, and stores them."""
    ids = count()

    def give(run, lines, *, finish=False, with_snapshot=False):
        recording = take_over(run.pk)
        for line in lines:
            first, words = line.split(maxsplit=1)
            if first == "wait":
                recording.run_until(recording.simulation.now_ms + round(float(words) * 1000))
            else:
                recording.command(run, f"id-{next(ids)}", words)
        if finish:
            recording.finish(run.pk)
        store(progress_of(recording, with_snapshot=with_snapshot))
        run.refresh_from_db()
        return recording

    return give


@pytest.fixture
def solution():
    return bundled_scenario(HOME_FAILS).solution(0)[1:]


class Visitor:
    """One browser in a room."""

    def __init__(self, socket):
        self.socket = socket
        self.heard = []

    async def next(self, *types):
        while True:
            self.heard.append(await self.socket.receive_json_from(PATIENCE_S))
            if self.heard[-1]["type"] in types:
                return self.heard[-1]

    async def ask(self, kind, **fields):
        await self.socket.send_json_to({"type": kind, "id": f"{id(self)}-{len(self.heard)}", **fields})
        return await self.next("reply", "error")

    @property
    def view(self):
        snapshot, *rest = deepcopy(self.heard)
        return edited(snapshot["view"], [edit for message in rest for edit in message.get("edits", ())])

    async def catch_up(self):
        """Whatever the room has told this socket comes before its answer to a request."""
        await self.ask("clock")
        return self.view

    async def closed_with(self):
        while (output := await self.socket.receive_output(PATIENCE_S))["type"] != "websocket.close":
            pass
        return output["code"]

    async def leave(self):
        await self.socket.disconnect(timeout=PATIENCE_S)


@pytest.fixture
async def enter(socket_for, client_for):
    visitors = []

    async def open_socket(run, overseer=None, query=""):
        path = f"/ws/v1/runs/{run.pk}/" + (f"oversight/?{query}" if overseer else "")
        visitor = Visitor(socket_for(await sync_to_async(client_for)(overseer or run.trainee), path))
        assert (await visitor.socket.connect(PATIENCE_S))[0]
        visitors.append(visitor)
        await visitor.next("snapshot", "finished")
        return visitor

    yield open_socket
    for visitor in visitors:
        await visitor.leave()
