"""What a web process does beside answering."""

from collections.abc import Iterator
from contextlib import contextmanager

from lineclear.celery import run_schedule_in_process
from lineclear.metrics import sharing_metrics
from training.exams.watch import keeping_watch


@contextmanager
def background_work() -> Iterator[None]:
    with keeping_watch(), run_schedule_in_process(), sharing_metrics():
        yield
