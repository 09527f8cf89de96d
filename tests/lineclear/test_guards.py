"""What holds for every request, through the ASGI application that a server runs."""

import gzip
import json
import os
import subprocess
import sys

import pytest
from channels.testing import HttpCommunicator
from django.conf import settings
from django.db import DataError, OperationalError
from django.test import Client

from lineclear.asgi import application
from tests.live_server import PATIENCE_S, ROOT

PAGE_LIMIT = 200_000
# The page itself, the shared styles and the catalogue of messages.
FOR_THE_REST = 60_000


def test_the_deployment_check_is_clean_behind_tls(tmp_path):
    product = {"DJANGO_SETTINGS_MODULE": "lineclear.settings", "LINECLEAR_DATA": str(tmp_path)}
    command = [sys.executable, "manage.py", "check", "--deploy", "--fail-level", "DEBUG"]
    environment = {**os.environ, **product, "LINECLEAR_HTTPS": "true"}
    checked = subprocess.run(command, cwd=ROOT, env=environment, capture_output=True, text=True)
    assert (checked.stdout, checked.stderr) == ("System check identified no issues (0 silenced).\n", "")


async def test_a_request_past_the_limit_is_refused_before_any_view_sees_it(settings):
    settings.MAX_REQUEST_BYTES = 1000
    request = HttpCommunicator(application, "POST", "/sign-in/", b"x" * 1001, [(b"host", b"testserver")])
    reply = await request.get_response(PATIENCE_S)
    assert (reply["status"], b"limit of 1000 bytes" in reply["body"]) == (413, True)


@pytest.mark.parametrize(("error", "status"), [(OperationalError, 503), (DataError, 400)])
def test_a_refusal_by_the_database_is_explained(db, monkeypatch, error, status):
    def fail(*arguments, **options):
        raise error

    monkeypatch.setattr("django.contrib.auth.forms.authenticate", fail)
    reply = Client(raise_request_exception=False).post("/sign-in/", {"username": "a", "password": "b"})
    assert (reply.status_code, "Retry-After" in reply) == (status, status == 503)


@pytest.mark.parametrize("path", ["/catalogue.js", "/static/built/manifest.json"])
def test_text_is_compressed_only_for_a_browser_that_takes_it(client_for, path):
    plain, packed = (client_for(None).get(path, headers={"Accept-Encoding": each}) for each in ("identity", "br, gzip"))
    assert ("Content-Encoding" in plain, packed["Content-Encoding"]) == (False, "gzip")
    assert gzip.decompress(packed.content) == plain.getvalue()
    assert "Accept-Encoding" in plain["Vary"]


def test_the_scripts_and_styles_of_each_page_leave_it_under_200_kb_as_sent(client_for):
    manifest, client = json.loads((settings.FRONTEND_DIR / "manifest.json").read_bytes()), client_for(None)

    def files(name):
        chunk = manifest[name]
        return {chunk["file"], *chunk.get("css", [])}.union(*map(files, chunk.get("imports", [])))

    def sent(file):
        return len(client.get(f"/static/built/{file}", headers={"Accept-Encoding": "gzip"}).content)

    weights = {name: sum(map(sent, files(name))) for name, chunk in manifest.items() if chunk.get("isEntry")}
    assert max(weights.values()) < PAGE_LIMIT - FOR_THE_REST, weights
