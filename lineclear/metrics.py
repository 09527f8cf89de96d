"""Prometheus metrics. Each web process leaves its own in Redis, so that whichever is asked can answer for all."""

import os
import socket
import threading
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import cache
from typing import Any

from django.conf import settings
from django.db import Error
from prometheus_client import Counter, Histogram, generate_latest
from prometheus_client.core import GaugeMetricFamily, Metric
from prometheus_client.parser import text_string_to_metric_families
from redis import Redis, RedisError

from lineclear.standing import standing

SHARE_EVERY_S = 5
_PROCESSES = "lineclear:metrics"

_requests = Counter("lineclear_requests", "HTTP requests answered.", ["route", "status"])
_seconds = Histogram("lineclear_request_seconds", "From the end of a request to its answer, with any wait in a queue.")


def count_request(route: str, status: int, seconds: float) -> None:
    _requests.labels(route, status).inc()
    _seconds.observe(seconds)


def exposition() -> bytes:
    texts: dict[str, bytes] = {}
    families: dict[str, Metric] = {}
    shared: list[Metric] = []
    if settings.REDIS_URL:
        up = False
        with suppress(RedisError):
            texts, queued = _from_redis()
            shared.append(GaugeMetricFamily("lineclear_queued_tasks", "Tasks that wait for a worker.", queued))
            up = True
        shared.append(GaugeMetricFamily("lineclear_redis_up", "Whether Redis answers.", up))
    for process, text in (texts | {_own_name(): generate_latest()}).items():
        for family in text_string_to_metric_families(text.decode()):
            merged = families.setdefault(family.name, Metric(family.name, family.documentation, family.type))
            merged.samples += [each._replace(labels={**each.labels, "process": process}) for each in family.samples]
    return generate_latest(_Collected([*families.values(), *shared, *_from_database()]))


@contextmanager
def sharing_metrics() -> Iterator[None]:
    stopped = threading.Event()

    def repeat() -> None:
        while not stopped.is_set():
            with suppress(RedisError):
                _redis().set(f"{_PROCESSES}:{_own_name()}", generate_latest(), ex=3 * SHARE_EVERY_S)
            stopped.wait(SHARE_EVERY_S)

    if settings.REDIS_URL and settings.METRICS_TOKEN:
        threading.Thread(target=repeat, name="metrics", daemon=True).start()
    try:
        yield
    finally:
        stopped.set()


class _Collected:
    def __init__(self, families: list[Metric]) -> None:
        self._families = families

    def collect(self) -> Iterable[Metric]:
        return self._families


def _from_database() -> list[Metric]:
    figures = None
    with suppress(Error):
        figures = standing()
    up = GaugeMetricFamily("lineclear_database_up", "Whether the database answers.", figures is not None)
    return [up, *(GaugeMetricFamily(f"lineclear_{name}", meaning, value) for name, meaning, value in figures or [])]


def _from_redis() -> tuple[dict[str, bytes], int]:
    redis = _redis()
    texts = {key.decode().removeprefix(f"{_PROCESSES}:"): redis.get(key) for key in redis.scan_iter(f"{_PROCESSES}:*")}
    return {process: text for process, text in texts.items() if text}, redis.llen("celery")


@cache
def _redis() -> Any:
    return Redis.from_url(settings.REDIS_URL, socket_timeout=2, socket_connect_timeout=2)


def _own_name() -> str:
    return f"{socket.gethostname()}:{os.getpid()}"
