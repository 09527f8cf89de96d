"""Takes the messages of every exam socket in the process together, so that a hall costs few commits."""

import asyncio
import threading
import time
from concurrent.futures import Future
from queue import SimpleQueue

from django.db import close_old_connections

from training.exams.services.rounds import Errand, Reply, do_round

# The longer the rest between rounds, the less work for each message. A message that finds the clerk idle never waits.
REST_S = 0.02
LARGEST_ROUND = 400


class Clerk:
    def __init__(self) -> None:
        self._waiting: SimpleQueue[tuple[Errand, Future[Reply | None]]] = SimpleQueue()
        self._thread: threading.Thread | None = None

    async def attend(self, errand: Errand) -> Reply | None:
        """The reply, once the round is committed. None leaves the errand to the caller."""
        if self._thread is None:
            self._thread = threading.Thread(target=self._work, name="exam-clerk", daemon=True)
            self._thread.start()
        reply: Future[Reply | None] = Future()
        self._waiting.put((errand, reply))
        return await asyncio.wrap_future(reply)

    def _work(self) -> None:
        while True:
            taken = [self._waiting.get()]
            taken += [self._waiting.get() for _ in range(min(self._waiting.qsize(), LARGEST_ROUND))]
            self._answer([(errand, reply) for errand, reply in taken if reply.set_running_or_notify_cancel()])
            time.sleep(REST_S)

    @staticmethod
    def _answer(taken: list[tuple[Errand, "Future[Reply | None]"]]) -> None:
        try:
            replies = do_round([errand for errand, _reply in taken])
        except Exception as error:
            for _errand, reply in taken:
                reply.set_exception(error)
        else:
            for (_errand, reply), content in zip(taken, replies, strict=True):
                reply.set_result(content)
        finally:
            close_old_connections()


clerk = Clerk()
