"""A hall goes on answering while its server is broken in each way."""

import asyncio
import time
from contextlib import asynccontextmanager

import psycopg

from benchmarks.hall.seating import seat_hall
from benchmarks.stack import eventually
from training.exams.models import GRACE

INSIDE = "tests.faults.examining"


async def until(probe, what):
    return await asyncio.to_thread(eventually, probe, what)


async def all_saved(hall):
    await until(lambda: not any(candidate.unsaved for candidate in hall.candidates), "every receipt")


@asynccontextmanager
async def writing(stack):
    """Four candidates, two at each web process. Afterwards every answer must have been stored, and only once."""
    hall = seat_hall(stack, 4)
    await asyncio.gather(*(candidate.start() for candidate in hall.candidates))
    browsers = [asyncio.create_task(candidate.stay_connected()) for candidate in hall.candidates]
    try:
        await until(lambda: all(candidate.is_ready for candidate in hall.candidates), "the papers")
        await answer(hall)
        await all_saved(hall)
        yield hall
        await all_saved(hall)
    finally:
        for browser in browsers:
            browser.cancel()
    assert hall.lost() == 0
    assert {revision for each in hall.candidates for revision, _response in each.acknowledged.values()} == {1}


async def answer(hall):
    for candidate in hall.candidates:
        await candidate.answer()


async def resumes(hall):
    """By itself. How long it took is printed, because a limit would fail on a busy machine."""
    back_at = time.monotonic()
    await all_saved(hall)
    print(f"The hall resumed in {time.monotonic() - back_at:.1f} s.")


def refusals(stack):
    return sum(web.output.count("An answer could not be stored") for web in stack.webs)


def deadlines(hall):
    return hall.stack.call(f"{INSIDE}:deadlines", hall.sitting_id)


async def test_candidates_move_to_the_other_web_process_when_theirs_is_killed(stack):
    async with writing(stack) as hall:
        await answer(hall)
        stack.webs[0].kill()
        await answer(hall)
        await resumes(hall)
        assert {candidate.web for candidate in hall.candidates} == {stack.webs[1]}
        assert sorted(candidate.connections for candidate in hall.candidates) == [1, 1, 2, 2]


async def test_a_hall_does_not_notice_that_redis_is_down(stack):
    async with writing(stack) as hall:
        stack.redis.kill()
        await answer(hall)
        await all_saved(hall)
        stack.redis.start()
        assert {candidate.connections for candidate in hall.candidates} == {1}


async def test_time_that_runs_out_while_postgresql_is_down_is_given_back(stack):
    async with writing(stack) as hall:
        deadline = hall.close_in(3)
        await answer(hall)
        stack.postgres.kill()
        down_at = time.time()
        await answer(hall)
        await asyncio.sleep(deadline + GRACE.total_seconds() + 0.5 - time.time())
        await asyncio.to_thread(stack.postgres.start)
        lost_s = time.time() - down_at
        await resumes(hall)
        await until(lambda: all(each >= deadline + lost_s for each in deadlines(hall)), "the time to be given back")
        assert (len(deadlines(hall)), hall.marked()) == (4, 0)
        assert [len(candidate.acknowledged) for candidate in hall.candidates] == [3] * 4


async def test_nothing_is_acknowledged_while_writes_fail_and_the_time_is_given_back(stack):
    async with writing(stack) as hall:
        before, refused = min(deadlines(hall)), refusals(stack)
        stack.fail_writes()
        await answer(hall)
        await until(lambda: refusals(stack) >= refused + 4, "the answers to be refused")
        await asyncio.sleep(2)
        assert [len(candidate.unsaved) for candidate in hall.candidates] == [1] * 4
        stack.allow_writes()
        await resumes(hall)
        await until(lambda: min(deadlines(hall)) >= before + 2, "the time to be given back")


def test_a_regrade_is_finished_once_after_its_worker_is_killed(stack):
    hall = seat_hall(stack, 8)
    stack.worker.stall()
    regrade_id = stack.call(f"{INSIDE}:award_a_question_to_all", hall.sitting_id)

    def progress():
        return stack.call(f"{INSIDE}:regraded", regrade_id)

    with psycopg.connect(stack.postgres.url("lineclear")) as holder:
        # Four papers are held, which stops the worker half-way through the hall.
        held = "SELECT 1 FROM exams_attempt WHERE seat_id = ANY(%s) FOR UPDATE"
        holder.execute(held, [stack.call(f"{INSIDE}:seats_in_order_of_regrading", regrade_id)[4:]])
        stack.worker.resume()
        eventually(lambda: progress()["moves"], "the regrade to begin")
        stack.worker.kill()
    assert (progress()["finished"], progress()["scores"]) == (False, {"0", "1"})
    stack.worker.start()
    eventually(lambda: progress()["finished"], "the regrade to be taken up")
    assert progress() == {"finished": True, "moves": 8, "entries": 8, "scores": {"1"}}
