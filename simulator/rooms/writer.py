"""One transaction for whatever the rooms of this process have waiting, so that many share one sync to disk."""

import asyncio

from django.db import InterfaceError, OperationalError

from simulator.rooms import metrics
from simulator.rooms.database_thread import DatabaseThread
from simulator.rooms.store import Progress, store


class Writer:
    def __init__(self) -> None:
        self._thread = DatabaseThread("room-writer")
        self._waiting: list[tuple[Progress, asyncio.Future[None]]] = []
        self._task: asyncio.Task[None] | None = None

    def write(self, progress: Progress) -> asyncio.Future[None]:
        """Done once it is committed, or with whatever prevented that."""
        written = asyncio.get_running_loop().create_future()
        self._waiting.append((progress, written))
        if self._task is None or self._task.done():
            self._task = asyncio.create_task(self._drain())
        return written

    def rest(self) -> None:
        self._thread.rest()

    async def _drain(self) -> None:
        while self._waiting:
            batch, self._waiting = self._waiting, []
            try:
                with metrics.WRITE_SECONDS.time():
                    errors = await self._thread.run(_store_all, [progress for progress, _written in batch])
            except Exception as failure:
                errors = [failure] * len(batch)
            for (_progress, written), error in zip(batch, errors, strict=True):
                if written.cancelled():
                    continue
                if error:
                    written.set_exception(error)
                else:
                    written.set_result(None)


def _store_all(batch: list[Progress]) -> list[Exception | None]:
    """A room whose write is refused is found by halving, and spares the others."""
    try:
        store(*batch, by_owner=True)
    except (OperationalError, InterfaceError):
        # The commit may have been made although its answer was lost, so nothing is tried again.
        raise
    except Exception as error:
        half = len(batch) // 2
        return [*_store_all(batch[:half]), *_store_all(batch[half:])] if half else [error]
    return [None] * len(batch)
