"""Links are followed from each person's home page, and one page of each route is held to ``standards``."""

import json
import os
import re
import subprocess
import sys
from collections import deque
from urllib.parse import urlsplit
from uuid import UUID

import pytest
from django.conf import settings
from django.urls import Resolver404, get_resolver, resolve
from playwright.sync_api import Error, expect

from tests.browser.conftest import DESKTOP
from tests.browser.standards import PHONE, faults_of
from tests.lineclear.test_access import routes
from tests.live_server import ROOT

# These answer with data, a file or part of a page, or only send the browser on.
NO_PAGE = (
    r"(\w+:)?api-.*|health|metrics|catalogue|authoring:(plan|scenarios)|studio:export-version"
    r"|translations:choose|calculators:(home|day)"
)
LINKS = "[...document.links].filter((link) => link.origin === location.origin).map((link) => link.href)"
NOT_YET_DRAWN = ":is(body, main, form) > div[id]:empty"
ANY = {"int": "1", "uuid": str(UUID(int=0))}


@pytest.fixture
def addresses(server):
    fill = "import django; django.setup(); from tests.browser.centre import main; main()"
    kept = {name: value for name, value in os.environ.items() if name not in ("DATABASE_URL", "REDIS_URL")}
    own = {"LINECLEAR_DATA": str(server.data), "DJANGO_SETTINGS_MODULE": "lineclear.settings"}
    filled = subprocess.run([sys.executable, "-c", fill], cwd=ROOT, env=kept | own, capture_output=True, text=True)
    assert filled.returncode == 0, filled.stderr
    return json.loads(filled.stdout)


def route_of(address):
    try:
        return resolve(urlsplit(address).path).view_name
    except Resolver404:
        pytest.fail(f"A link leads to {address}, which is no route.")


def open_page(page, address):
    """False for a file."""
    try:
        reply = page.goto(address)
    except Error as error:
        if "Download is starting" in error.message:
            return False
        raise
    assert reply.ok, address
    if page.locator("script[type=module]").count():
        page.wait_for_load_state("networkidle")
        expect(page.locator(NOT_YET_DRAWN)).to_have_count(0)
    return "text/html" in reply.headers["content-type"]


def walk(page, given, seen):
    """Each given address, then a link to each route that is not yet in ``seen``."""
    waiting, found = deque(given), set(given)
    while waiting:
        address = waiting.popleft()
        if address not in given and route_of(address) in seen:
            continue
        if not open_page(page, address):
            seen.add(route_of(address))
        elif address in given or route_of(page.url) not in seen:
            seen.add(route_of(page.url))
            yield address, faults_of(page)
            waiting.extend(links := [link for link in dict.fromkeys(page.evaluate(LINKS)) if link not in found])
            found.update(links)


def takes_get(page, route):
    address = re.sub(r"<(\w+):\w+>", lambda part: ANY.get(part[1], "any"), route)
    return page.request.get(address, max_redirects=0).status != 405


@pytest.mark.thorough
@pytest.mark.parametrize(("language", "viewport"), [("hi", PHONE), ("en", DESKTOP)], ids=["phone", "desktop"])
def test_every_kind_of_page_meets_the_standards(browser, server, sign_in, addresses, language, viewport):
    seen, found = set(), {}
    with browser.new_context(base_url=server.url, viewport=viewport, reduced_motion="reduce") as outside:
        pages = {"stranger": outside.new_page()}
        pages |= {person: sign_in(person, viewport=viewport) for person in ("trainee", "admin")}
        for person, page in pages.items():
            page.context.add_cookies([{"name": settings.LANGUAGE_COOKIE_NAME, "value": language, "url": server.url}])
            first = "/sign-in/" if person == "stranger" else "/"
            found |= {f"{person} {at}": faults for at, faults in walk(page, [first, *addresses[person]], seen)}
            expect(page.locator("html")).to_have_attribute("lang", language)
        pages["stranger"].goto("/no-such-page/")
        found["not found"] = faults_of(pages["stranger"])
    others = {name: route for name, route in routes(get_resolver().url_patterns) if name not in seen}
    missed = [name for name, route in others.items() if not re.fullmatch(NO_PAGE, name) and takes_get(page, route)]
    faults = [f"{where}: {fault}" for where, faults in found.items() for fault in faults]
    faults += [f"No link leads to {name}. Give its address in centre.py." for name in missed]
    assert not faults, "\n".join(faults)
