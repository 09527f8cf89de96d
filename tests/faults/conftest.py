"""One full stack of real processes, which the tests here break in turn."""

import os

import pytest

from benchmarks.stack import MissingServiceError, Stack


@pytest.fixture(scope="session")
def whole_stack():
    try:
        with Stack(webs=2, durable=False, LINECLEAR_LOG_FORMAT="json", LINECLEAR_METRICS_TOKEN="scraper") as stack:
            yield stack
    except MissingServiceError as error:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(str(error))


@pytest.fixture
def stack(whole_stack):
    """Two web processes, a worker and beat, on PostgreSQL and Redis. What the last test broke has been mended."""
    whole_stack.mend()
    return whole_stack
