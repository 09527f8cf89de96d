"""The thread that keeps a web process's pulse: see ``services/outages.py``."""

import logging
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from uuid import uuid4

from django.db import DataError, Error, IntegrityError, close_old_connections

from training.exams.services.outages import beat

logger = logging.getLogger(__name__)
BEAT_EVERY_S = 1
_faltered = threading.Event()


def note_failed_write(error: Error) -> None:
    """A full disk may refuse an answer and still take a pulse. Nothing that a candidate can cause counts."""
    if not isinstance(error, DataError | IntegrityError):
        _faltered.set()


@contextmanager
def keeping_watch() -> Iterator[None]:
    """The first beat comes before the first request, so that whoever comes back finds their time restored."""
    stopped, begun = threading.Event(), threading.Event()
    threading.Thread(target=_watch, args=(stopped, begun), name="pulse", daemon=True).start()
    begun.wait()
    try:
        yield
    finally:
        stopped.set()


def _watch(stopped: threading.Event, begun: threading.Event) -> None:
    pulse_id, was_well = uuid4(), True
    while not stopped.is_set():
        if _faltered.is_set():
            # The pulse that is left behind stops, as it would in any other outage.
            _faltered.clear()
            pulse_id = uuid4()
        try:
            beat(pulse_id)
            was_well = True
        except Exception:
            if was_well:
                logger.exception("The database cannot be written. Exam clocks are held")
            was_well = False
            _faltered.set()
        finally:
            begun.set()
            close_old_connections()
        stopped.wait(BEAT_EVERY_S)
