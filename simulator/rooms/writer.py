"""One transaction for whatever the rooms of this process have waiting, so that many share one sync to disk."""

import asyncio

from channels.db import database_sync_to_async
from django.db import transaction

from simulator.rooms.store import Progress, store


class Writer:
    def __init__(self) -> None:
        self._waiting: list[tuple[Progress, asyncio.Future[None]]] = []
        self._task: asyncio.Task[None] | None = None

    async def write(self, progress: Progress) -> None:
        """Returns once it is committed, or raises whatever prevented that."""
        written = asyncio.get_running_loop().create_future()
        self._waiting.append((progress, written))
        if self._task is None or self._task.done():
            self._task = asyncio.create_task(self._drain())
        await asyncio.shield(written)

    async def _drain(self) -> None:
        while self._waiting:
            batch, self._waiting = self._waiting, []
            try:
                errors = await _store_all([progress for progress, _written in batch])
            except Exception as failure:
                errors = [failure] * len(batch)
            for (_progress, written), error in zip(batch, errors, strict=True):
                if error:
                    written.set_exception(error)
                else:
                    written.set_result(None)


@database_sync_to_async
@transaction.atomic
def _store_all(batch: list[Progress]) -> list[Exception | None]:
    return [_try_to_store(progress) for progress in batch]


def _try_to_store(progress: Progress) -> Exception | None:
    """One room's failure is rolled back to its own savepoint, and spares the others."""
    try:
        store(progress)
    except Exception as error:
        return error
    return None
