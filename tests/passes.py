"""A pytest plugin for the three passes of ``scripts/test``. Run as a module, it makes the pass on PostgreSQL.

sqlite       everything but the fault tests
postgresql   whatever uses Django's test database, again
faults       in one process, so that one stack serves them all
"""

import os
import subprocess
import sys
from pathlib import Path

import pytest

TESTS = Path(__file__).parent
# Nothing in these uses Django's test database, and importing them takes seconds.
WITHOUT_DATABASE = ("browser", "faults", "signalling")
DATABASE_FIXTURES = {"db", "transactional_db"}
# Their time goes to the engine or to making up input, and other tests make the same queries.
ONCE_IS_ENOUGH = (
    "::test_the_bundled_papers",
    "::test_each_route_admits_only_those_it_is_for",
    "::test_automatic_staff_solve_",
    "::test_a_demonstration_plays_",
    "::test_no_request_to_the_api_ends_in_a_server_error[4]",
)


def pytest_addoption(parser):
    parser.addoption("--pass", choices=("sqlite", "postgresql", "faults"), help="one pass of scripts/test")


def is_left_out(path, config):
    folder = path.relative_to(TESTS).parts[0] if TESTS in path.parents else None
    match config.getoption("--pass"):
        case "sqlite":
            return folder == "faults"
        case "postgresql":
            return folder in WITHOUT_DATABASE
        case "faults":
            return folder not in ("faults", None)
    return False


def runs_twice(item):
    uses_database = DATABASE_FIXTURES & set(item.fixturenames) or item.get_closest_marker("django_db")
    return bool(uses_database) and not any(name in item.nodeid for name in ONCE_IS_ENOUGH)


def pytest_ignore_collect(collection_path, config):
    return is_left_out(collection_path, config) or None


def pytest_collection_modifyitems(config, items):
    """A path that was named on the command line has been collected in every pass."""

    def is_wanted(item):
        return not is_left_out(item.path, config) and (config.getoption("--pass") != "postgresql" or runs_twice(item))

    config.hook.pytest_deselected(items=[item for item in items if not is_wanted(item)])
    items[:] = filter(is_wanted, items)


def on_postgresql(arguments):
    from benchmarks.stack.services import MissingServiceError, Postgres

    try:
        postgres = Postgres(durable=False)
    except MissingServiceError as error:
        print(error)
        return pytest.ExitCode.TESTS_FAILED if os.environ.get("CI") else pytest.ExitCode.NO_TESTS_COLLECTED
    try:
        postgres.start()
        command = [sys.executable, "-m", "pytest", "-p", "tests.passes", "--pass=postgresql", *arguments]
        return subprocess.run(command, env={**os.environ, "DATABASE_URL": postgres.url()}).returncode
    finally:
        postgres.stop()


if __name__ == "__main__":
    sys.exit(on_postgresql(sys.argv[1:]))
