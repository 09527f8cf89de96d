"""Links between web processes, and the waits that add up to a browser's return. tests/faults breaks real ones."""

import asyncio
import re
from pathlib import Path
from time import monotonic
from uuid import uuid4

import pytest
from asgiref.sync import sync_to_async

from accounts import sockets
from benchmarks.room_load import browser
from simulator.relay import exchange
from simulator.relay.guests import GuestLink
from simulator.relay.link import BROKEN_AFTER_S
from simulator.rooms.cover import AWAIT_S
from simulator.rooms.leases import LEASE
from simulator.rooms.seat import Viewpoint

RESUME_WITHIN_S = 15
SOCKET = (Path(__file__).parents[2] / "frontend/src/shared/socket.ts").read_text(encoding="utf-8")
WAITS_S = {name: int(ms) / 1000 for name, ms in re.findall(r"const (\w+)_MS = ([\d_]+);", SOCKET)}


def test_the_waits_on_the_way_back_come_to_under_15_seconds():
    """The worst attempt is forwarded to a dead owner at the last moment, and has to wait for that link to break."""
    wasted_attempt_s = BROKEN_AFTER_S + WAITS_S["LONGEST_RETRY"]
    ways_back_s = [
        LEASE.total_seconds() + wasted_attempt_s,
        exchange.PATIENCE_S + exchange.TRY_EVERY_S + wasted_attempt_s,
        WAITS_S["CONNECT_WITHIN"] + WAITS_S["LONGEST_RETRY"],
        WAITS_S["PING_EVERY"] + WAITS_S["ANSWER_WITHIN"] + WAITS_S["FIRST_RETRY"],
    ]
    assert max(ways_back_s) < RESUME_WITHIN_S < AWAIT_S


@pytest.mark.parametrize("name", ["FIRST_RETRY", "LONGEST_RETRY", "CONNECT_WITHIN"])
def test_the_fault_tests_wait_as_the_real_client_does(name):
    assert getattr(browser, f"{name}_S") == WAITS_S[name]


class Socket(list):
    tell = list.append

    def __bool__(self):
        return True

    def turn_out(self):
        self.append("out")


def enter_by_link(*, posted):
    async def post(to, message):
        return posted

    link, socket = GuestLink("guest", "owner", post), Socket()
    link.enter(uuid4(), socket, Viewpoint(uuid4(), "B.sm"))
    return link, socket


@pytest.mark.parametrize("numbers", [(0, 2, 1), (0, 0, 1), (0, -1, 1)], ids=["lost", "doubled", "broken-off"])
async def test_nothing_is_passed_on_after_a_message_out_of_turn(numbers):
    link, socket = enter_by_link(posted=True)
    for number in numbers:
        link.receive({"number": number, "items": f'[[0, "tell", {number}]]'})
    assert socket == [0, "out"]
    await asyncio.wait([link.task])


async def test_a_message_that_cannot_be_sent_turns_the_sockets_out():
    link, socket = enter_by_link(posted=False)
    await link.task
    assert socket == ["out"]


@pytest.mark.django_db(transaction=True)
async def test_a_long_wait_for_the_sign_in_check_does_not_pass_on_the_railway(enter, start, monkeypatch):
    async def slowly(*_sign_in, **_within):
        await asyncio.sleep(0.5)
        return True

    visitor = await enter(await sync_to_async(start)())
    began_at = monotonic()
    await visitor.ask("clock", paused=False)
    began_ms = visitor.heard[-2]["clock"]["now_ms"]
    monkeypatch.setattr(sockets, "LONG_WAIT_S", 0.01)
    monkeypatch.setattr(sockets._sign_ins, "holds", slowly)
    await visitor.ask("clock", paused=True)
    assert (visitor.heard[-2]["clock"]["now_ms"] - began_ms) / 1000 < monotonic() - began_at - 0.4
