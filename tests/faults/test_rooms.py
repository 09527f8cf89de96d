"""Rooms on two web processes, with faults in the middle of runs."""

import asyncio
import json
import re
import urllib.request
from itertools import cycle, pairwise
from time import monotonic

import pytest

from benchmarks.room_load.browser import Browser
from benchmarks.stack.processes import PATIENCE_S

INSIDE = "tests.faults.rooms_inside"
RESUME_WITHIN_S = 15


class Worker(Browser):
    """Turns the Station Master's key, over and over, and notes when each turn was acknowledged."""

    def __init__(self, person, run, webs):
        super().__init__(person, f"/ws/v1/runs/{run}/", webs)
        self.person, self.run, self.answered_at, self.working = person, run, [], True

    async def work(self):
        await self.ask("clock", paused=False)
        for words in cycle(("key out", "key in")):
            assert (await self.ask("command", command=words))["ok"]
            self.answered_at.append(monotonic())
            if not self.working:
                return
            await asyncio.sleep(0.2)


class Class:
    """The first process owns both rooms: a shared one, and one that an instructor watches from the second."""

    def __init__(self, stack):
        self.stack = stack

    async def begin(self):
        first, second = self.stack.webs
        people, [instructor] = self.stack.people(3), self.stack.people(1, "instructor")
        runs = self.stack.call(f"{INSIDE}:start_team_and_lone_run", [each.id for each in people])
        self.near, self.alone = (Worker(people[n], runs[n], [first, second]) for n in (0, 2))
        await self.near.inside.wait()
        await self.alone.inside.wait()
        self.far = Worker(people[1], runs[1], [second])
        self.wall = Browser(instructor, f"/ws/v1/runs/{runs[2]}/oversight/?miniature", [second])
        await self.far.inside.wait()
        await self.wall.inside.wait()
        self.workers = [self.near, self.far, self.alone]
        self.tasks = [asyncio.create_task(each.work()) for each in self.workers]
        await self.resumed(self.workers, within_s=PATIENCE_S)

    async def resumed(self, workers, within_s=RESUME_WITHIN_S):
        """Two answers, because one may have been on its way already."""
        now = monotonic()
        async with asyncio.timeout(within_s):
            while not all(sum(at > now for at in each.answered_at) >= 2 for each in workers):
                await asyncio.sleep(0.05)
            await self.wall.inside.wait()

    async def is_none_the_worse(self):
        await self.resumed(self.workers)
        for each in self.workers:
            each.working = False
        await asyncio.gather(*self.tasks)
        assert (await self.wall.ask("hold", held=True))["ok"]
        for each in self.workers:
            stored = self.stack.call(f"{INSIDE}:as_stored", each.run)
            assert [client_id for client_id, _at_ms in stored["commands"]] == each.acknowledged
            assert stored["replays_alike"]
            assert not stored["covered"]
            waits_s = [later - earlier for earlier, later in pairwise(each.answered_at)]
            passed_s = [(later - earlier) / 1000 for (_, earlier), (_, later) in pairwise(stored["commands"])]
            assert max(passed_s) < max(2, max(waits_s) / 2), "The railway's clock ran on through the outage."
        assert rooms_in_memory(self.stack) == 2


def metric(web, name):
    return float(re.search(rf"^{name} (\S+)", web.get("/metrics", Authorization="Bearer scraper"), re.M)[1])


def rooms_in_memory(stack):
    return sum(metric(web, "lineclear_rooms") for web in stack.webs if web.running)


def post(person, web, path, **content):
    headers = {**person.headers(web), "Content-Type": "application/json"}
    request = urllib.request.Request(web.url + path, json.dumps(content).encode(), headers)
    urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request, timeout=PATIENCE_S).close()


@pytest.fixture
async def lesson(stack):
    lesson, printed = Class(stack), [len(web.output) for web in stack.webs]
    async with asyncio.timeout(PATIENCE_S):
        await lesson.begin()
    yield lesson
    for task in lesson.tasks:
        task.cancel()
    await asyncio.gather(*(each.close() for each in [*lesson.workers, lesson.wall]))
    async with asyncio.timeout(PATIENCE_S):
        await asyncio.to_thread(stack.mend)
        while rooms_in_memory(stack):
            await asyncio.sleep(0.1)
    for web, before in zip(stack.webs, printed, strict=True):
        assert not re.search("Exception in ASGI|closed by a failure|never retrieved", web.output[before:])


async def test_sockets_are_forwarded_and_http_calls_reach_a_room_from_either_process(stack, lesson):
    first, second = stack.webs
    assert (metric(first, "lineclear_rooms"), metric(second, "lineclear_room_sockets_forwarded")) == (2, 2)
    # The rooms are paused, so they would make no write of their own and learn nothing from the fence.
    await lesson.is_none_the_worse()
    await lesson.far.ask("clock", paused=True)
    async with asyncio.timeout(PATIENCE_S):
        await asyncio.to_thread(post, lesson.far.person, second, f"/api/v1/runs/{lesson.far.run}/finish/")
        await lesson.far.finished.wait()
        assert (await lesson.near.ask("command", command="key in"))["ok"]
        await asyncio.to_thread(post, lesson.alone.person, second, f"/api/v1/runs/{lesson.alone.run}/rewind/", to_ms=0)
        while lesson.alone.clock["now_ms"] or lesson.wall.clock["now_ms"]:
            await asyncio.sleep(0.05)


async def test_the_owner_is_killed(stack, lesson):
    await asyncio.to_thread(stack.webs[0].kill)
    await lesson.is_none_the_worse()


async def test_the_owner_stalls_is_replaced_and_comes_back(stack, lesson):
    stack.webs[0].stall()
    await lesson.resumed([lesson.far])
    assert not lesson.far.clock["running"], "The team's clock waits for whoever was cut off."
    stack.webs[0].resume()
    await lesson.is_none_the_worse()
    assert metric(stack.webs[1], "lineclear_rooms") == 2


async def test_redis_restarts(stack, lesson):
    await asyncio.to_thread(stack.redis.kill)
    await lesson.resumed([lesson.alone])
    await asyncio.sleep(3)
    await asyncio.to_thread(stack.redis.start)
    await lesson.is_none_the_worse()
    assert lesson.alone.connections == 1


async def test_postgresql_restarts(stack, lesson):
    await asyncio.to_thread(stack.postgres.kill)
    await asyncio.sleep(4)
    await asyncio.to_thread(stack.postgres.start)
    await lesson.is_none_the_worse()


async def test_writes_fail(stack, lesson):
    await asyncio.to_thread(stack.fail_writes)
    await asyncio.sleep(1)
    acknowledged = [len(each.acknowledged) for each in lesson.workers]
    await asyncio.sleep(2)
    assert [len(each.acknowledged) for each in lesson.workers] == acknowledged
    await asyncio.to_thread(stack.allow_writes)
    await lesson.is_none_the_worse()
