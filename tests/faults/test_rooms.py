"""Rooms on two web processes, with faults in the middle of runs."""

import asyncio
import json
import re
import urllib.request
from itertools import cycle
from time import monotonic

import pytest

from benchmarks.room_load.browser import Browser
from benchmarks.stack.processes import PATIENCE_S
from simulator.rooms.pulse import MISSED_AFTER_S

INSIDE = "tests.faults.rooms_inside"
OUTAGE_S = 3


async def until(condition):
    async with asyncio.timeout(PATIENCE_S):
        while not condition():
            await asyncio.sleep(0.05)


class Worker(Browser):
    """Turns the Station Master's key, over and over."""

    def __init__(self, person, run, webs):
        super().__init__(person, f"/ws/v1/runs/{run}/", webs)
        self.person, self.run, self.working = person, run, True
        self.entered_ms = []

    def hear(self, message):
        super().hear(message)
        if message["type"] == "snapshot":
            self.entered_ms.append(self.clock["now_ms"])

    async def work(self):
        await self.ask("clock", paused=False)
        for words in cycle(("key out", "key in")):
            sent_at = monotonic()
            assert (await self.ask("command", command=words))["ok"]
            self.lead_ms = self.clock["now_ms"] - sent_at * 1000
            if not self.working:
                return
            await asyncio.sleep(0.2)

    def latest_clock_ms(self):
        """The most that the railway's clock can show now. A slow machine only raises it."""
        return monotonic() * 1000 + self.lead_ms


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
        self.struck = {}
        await self.resumed(self.workers)

    def cut_off(self, workers):
        """When they next come in, the clock must be no further on than it can be now."""
        self.struck = {each: (len(each.entered_ms), each.latest_clock_ms()) for each in workers}

    async def turned_out(self):
        await until(lambda: not any(each.inside.is_set() for each in self.workers))

    async def resumed(self, workers):
        """Two answers, because one may have been on its way already."""
        before, began_at = {each: len(each.acknowledged) for each in workers}, monotonic()
        await until(
            lambda: (
                any(task.done() for task in self.tasks)
                or all(len(each.acknowledged) >= count + 2 for each, count in before.items())
            )
        )
        assert not [task.result() for task in self.tasks if task.done()]
        print(f"{len(workers)} working after {monotonic() - began_at:.1f} s")

    async def is_none_the_worse(self):
        await self.resumed(self.workers)
        for each in self.workers:
            each.working = False
        async with asyncio.timeout(PATIENCE_S):
            await asyncio.gather(*self.tasks)
            assert (await self.wall.ask("hold", held=True))["ok"]
        for each in self.workers:
            stored = self.stack.call(f"{INSIDE}:as_stored", each.run)
            assert stored["commands"] == each.acknowledged
            assert stored["replays_alike"]
            assert not stored["covered"]
        for each, (entry, latest_ms) in self.struck.items():
            assert each.entered_ms[entry] <= latest_ms + MISSED_AFTER_S * 1000, "The clock ran on through the outage."
        await until(lambda: rooms_in_memory(self.stack) == 2)


def metric(web, name):
    """That process's own figure. The others' may be some seconds old."""
    text = web.get("/metrics", Authorization="Bearer scraper")
    return float(re.search(rf'^{name}{{process="[^"]*:{web.pid}"}} (\S+)', text, re.M)[1])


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
    await asyncio.to_thread(stack.mend)
    await until(lambda: not rooms_in_memory(stack))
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
    await until(lambda: lesson.alone.clock["now_ms"] == lesson.wall.clock["now_ms"] == 0)


async def test_the_owner_is_killed(stack, lesson):
    stack.webs[0].kill()
    lesson.cut_off(lesson.workers)
    await lesson.is_none_the_worse()


async def test_the_owner_stalls_is_replaced_and_comes_back(stack, lesson):
    stack.webs[0].stall()
    lesson.cut_off(lesson.workers)
    await lesson.resumed([lesson.far])
    assert not lesson.far.clock["running"], "The team's clock waits for whoever was cut off."
    await until(lambda: lesson.wall.connections > 1)
    stack.webs[0].resume()
    await lesson.is_none_the_worse()
    assert metric(stack.webs[1], "lineclear_rooms") == 2


async def test_redis_restarts(stack, lesson):
    stack.redis.kill()
    lesson.cut_off([lesson.far])
    await asyncio.sleep(OUTAGE_S)
    await lesson.resumed([lesson.alone])
    await asyncio.to_thread(stack.redis.start)
    await lesson.is_none_the_worse()
    assert lesson.alone.connections == 1


async def test_postgresql_restarts(stack, lesson):
    stack.postgres.kill()
    lesson.cut_off(lesson.workers)
    await lesson.turned_out()
    await asyncio.sleep(OUTAGE_S)
    await asyncio.to_thread(stack.postgres.start)
    await lesson.is_none_the_worse()


async def test_writes_fail(stack, lesson):
    await asyncio.to_thread(stack.fail_writes)
    await lesson.turned_out()
    lesson.cut_off(lesson.workers)
    acknowledged = [len(each.acknowledged) for each in lesson.workers]
    await asyncio.sleep(OUTAGE_S)
    assert [len(each.acknowledged) for each in lesson.workers] == acknowledged
    await asyncio.to_thread(stack.allow_writes)
    await lesson.is_none_the_worse()
