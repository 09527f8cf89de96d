"""A real server, and the system's Chromium pointed at it."""

import os
import re
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.live_server import Server

# The headless shell is Chromium without its own windows, which cost time.
BROWSERS = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "chrome", "msedge")
DESKTOP = {"width": 1366, "height": 768}
# What Chromium logs by itself while a test has the server killed or the network cut.
OUTAGE = re.compile(r"net::ERR_(CONNECTION_\w+|INTERNET_DISCONNECTED|EMPTY_RESPONSE|NETWORK_CHANGED)|WebSocket conn")

expect.set_options(timeout=30_000)


@pytest.fixture(scope="session")
def first_start(tmp_path_factory):
    """It migrates and loads the library, which is slow, so each test gets a copy of what it leaves."""
    with Server(tmp_path_factory.mktemp("first")) as first:
        pass
    return first


@pytest.fixture
def server(tmp_path, first_start):
    """A new installation. See ``Server`` for kill, restart and the printed passwords."""
    fresh = Server(tmp_path)
    fresh.passwords = dict(first_start.passwords)
    shutil.copytree(first_start.data, fresh.data)
    with fresh as running:
        yield running
        assert "Traceback" not in running.output


# Not for the whole session: Playwright keeps an event loop running, which Django and async tests cannot share.
@pytest.fixture(scope="module")
def browser():
    names = (os.environ.get("LINECLEAR_BROWSER"), *BROWSERS)
    path = next(filter(None, (name and shutil.which(name) for name in names)), None)
    if path is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("Install Chromium, or name it in LINECLEAR_BROWSER.")
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=path, args=["--disable-gpu", "--disable-quic"])
        yield chromium
        chromium.close()


@pytest.fixture
def sign_in(browser, server):
    """``sign_in("trainee")`` is the home page in a browser of its own. Any error in its console fails the test."""
    contexts, errors = [], []

    def on_console(message):
        if message.type == "error" and not OUTAGE.search(message.text):
            errors.append(f"{message.text} ({message.location['url']})")

    def on_request(request):
        if not request.url.startswith((server.url, "data:", "blob:")):
            errors.append(f"A request left the server: {request.url}")

    def open_page(staff_number, password=None, viewport=DESKTOP, **device):
        context = browser.new_context(base_url=server.url, viewport=viewport, reduced_motion="reduce", **device)
        contexts.append(context)
        context.on("console", on_console)
        context.on("request", on_request)
        context.on("weberror", lambda error: errors.append(str(error.error)))
        page = context.new_page()
        page.goto("/")
        page.get_by_label("Staff number").fill(staff_number)
        page.get_by_label("Password").fill(password or server.passwords[staff_number])
        page.get_by_role("button", name="Sign in").click()
        page.wait_for_url("/")
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert errors == []
