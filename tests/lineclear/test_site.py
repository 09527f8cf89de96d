import re
import threading
from datetime import timedelta
from uuid import uuid4

import pytest
from django.core.management import call_command
from django.db import OperationalError
from django.urls import URLResolver, get_resolver

from lineclear.celery import app, run_schedule_in_process
from tests.live_server import PATIENCE_S

PUBLIC = {
    "/healthz",
    "/sign-in/",
    "/sign-out/",
    "/hall/",
    "/catalogue.js",
    "/language/",
    "/api/schema/",
    "/verify/",
    "/verify/1/",
}


def every_path(patterns, prefix="/"):
    for pattern in patterns:
        route = prefix + str(pattern.pattern)
        if isinstance(pattern, URLResolver):
            yield from every_path(pattern.url_patterns, route)
        else:
            yield re.sub("<.+?>", lambda part: str(uuid4()) if "uuid:" in part[0] else "1", route)


def test_a_stranger_is_turned_away_from_every_route_that_is_not_public(client_for):
    paths = set(every_path(get_resolver().url_patterns))
    assert paths > PUBLIC
    stranger = client_for(None)
    for path in paths - PUBLIC:
        for reply in (stranger.get(path), stranger.post(path)):
            assert reply.status_code == 403 or reply.headers.get("Location", "").startswith("/sign-in/"), path


def test_the_api_schema_is_valid_and_free_of_warnings(client_for, tmp_path):
    call_command("spectacular", "--validate", "--fail-on-warn", "--file", tmp_path / "schema.yaml")
    assert "/api/v1/attempts/{id}/save/" in client_for(None).get("/api/schema/?format=json").json()["paths"]


def test_pages_allow_no_inline_or_outside_script(client_for):
    policy = client_for(None).get("/sign-in/").headers["Content-Security-Policy"]
    assert "default-src 'self';" in f"{policy};"
    assert "unsafe" not in policy


def test_health_follows_the_database(client_for, monkeypatch):
    def fail():
        raise OperationalError

    assert client_for(None).get("/healthz").status_code == 200
    with monkeypatch.context() as patch:
        patch.setattr("django.db.connection.cursor", fail)
        assert client_for(None).get("/healthz").status_code == 503


@pytest.fixture
def ran_on():
    """A task, and a function that waits for it to run and gives the thread it ran on."""
    threads, done = [], threading.Event()

    @app.task(name=f"test-{uuid4()}", shared=False, lazy=False)
    def task():
        threads.append(threading.current_thread())
        done.set()

    return task, lambda: done.wait(PATIENCE_S) and threads[0]


def test_with_no_redis_a_task_runs_off_the_callers_thread(ran_on, settings):
    task, thread = ran_on
    settings.CELERY_TASK_ALWAYS_EAGER = False
    task.delay()
    assert thread().name.startswith("task")


def test_the_schedule_catches_up_as_soon_as_it_starts(ran_on, settings):
    task, thread = ran_on
    settings.CELERY_BEAT_SCHEDULE = {"daily": {"task": task.name, "schedule": timedelta(days=1)}}
    with run_schedule_in_process():
        assert thread().name == "daily"
