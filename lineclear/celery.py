"""Background work: Celery workers and beat when there is a Redis, and otherwise threads of the web process."""

import logging
import os
import threading
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from typing import Any

from celery import Celery
from celery.contrib.django.task import DjangoTask
from django.conf import settings
from django.db import connections
from kombu.exceptions import OperationalError

from lineclear.side_process import SideProcess

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "lineclear.settings")

logger = logging.getLogger(__name__)
_threads = ThreadPoolExecutor(max_workers=2, thread_name_prefix="task")
_side = SideProcess()


class PortableTask(DjangoTask):  # type: ignore[type-arg]
    def apply_async(self, args: Any = None, kwargs: Any = None, *rest: Any, **options: Any) -> Any:
        if self.app.conf.task_always_eager:
            return super().apply_async(args, kwargs, *rest, **options)
        if settings.REDIS_URL:
            try:
                return super().apply_async(args, kwargs, *rest, **options)
            except OperationalError as error:
                # What was ordered is in the database, where a sweep from the beat schedule will find it.
                logger.warning("Task %s could not be queued: %s", self.name, error)
                return None
        if options.get("countdown") or options.get("eta"):
            raise ValueError("A delay would not outlive a restart. Store the time, and sweep from the beat schedule.")
        if self.name in settings.HEAVY_TASKS:
            return _side.submit(_run_by_name, self.name, args or (), kwargs or {})
        return _threads.submit(_run, self, args or (), kwargs or {})


def _run_by_name(name: str, args: Any, kwargs: Any) -> None:
    app.autodiscover_tasks(force=True)
    _run(app.tasks[name], args, kwargs)


def _run(task: Any, args: Any, kwargs: Any) -> None:
    try:
        task(*args, **kwargs)
    except Exception:
        logger.exception("Task %s failed", task.name)
    finally:
        connections.close_all()


app = Celery("lineclear", task_cls=PortableTask)
app.config_from_object("django.conf:settings", namespace="CELERY")
app.autodiscover_tasks()
app.set_default()


@contextmanager
def run_schedule_in_process() -> Iterator[None]:
    """Stand in for beat. Each entry runs at once, which catches up on whatever fell due while the server was down."""
    stopped = threading.Event()

    def repeat(entry: dict[str, Any]) -> None:
        while not stopped.is_set():
            _run(app.tasks[entry["task"]], (), {})
            stopped.wait(entry["schedule"].total_seconds())

    if not settings.REDIS_URL:
        app.autodiscover_tasks(force=True)
        for name, entry in settings.CELERY_BEAT_SCHEDULE.items():
            threading.Thread(target=repeat, args=(entry,), name=name, daemon=True).start()
    try:
        yield
    finally:
        stopped.set()
