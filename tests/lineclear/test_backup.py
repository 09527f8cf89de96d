"""The commands, as processes. Moving to PostgreSQL and backing up under load are in tests/faults."""

import json
import os
import sqlite3
import stat
import subprocess
import sys
from contextlib import closing
from zipfile import ZipFile

import pytest

from lineclear.cli import main
from tests.live_server import ROOT

NAME = 'राम "O\'Brien" 100%s'
# An installation from before the outage tables, with a person, an upload that is not text, and a file of its own.
OLD = f"""
import django; django.setup()
from django.core.management import call_command
call_command("migrate", "exams", "0001", verbosity=0)
call_command("migrate", "authoring", verbosity=0)
from accounts.models import Batch, User
from training.authoring.models import Upload
person = User.objects.create(staff_number="7", name={NAME!r})
person.batches.add(Batch.objects.create(name="Morning"))
Upload.objects.create(owner=person, name="q", data=bytes(range(256)))
"""
TABLES = ("accounts_user", "accounts_user_batches", "authoring_upload")


def python(*words, **more):
    environment = {key: value for key, value in os.environ.items() if key not in ("DATABASE_URL", "REDIS_URL")}
    environment |= {"DJANGO_SETTINGS_MODULE": "lineclear.settings", **more}
    return subprocess.run([sys.executable, *words], cwd=ROOT, env=environment, capture_output=True, text=True)


def lineclear(*words):
    return python("-m", "lineclear", *words)


def rows(folder, table):
    with closing(sqlite3.connect(folder / "lineclear.sqlite3")) as database:
        return database.execute(f"SELECT * FROM {table}").fetchall()


@pytest.fixture(scope="module")
def old(tmp_path_factory):
    folder = tmp_path_factory.mktemp("old")
    assert python("-c", OLD, LINECLEAR_DATA=str(folder)).stderr == ""
    (folder / "notices").mkdir()
    (folder / "notices" / "today.txt").write_text("Fog")
    assert lineclear("backup", folder / "backup.zip", "--data", folder).stderr == ""
    return folder


def rewritten(old, tmp_path, change):
    with ZipFile(old / "backup.zip") as source, ZipFile(tmp_path / "changed.zip", "w") as target:
        members = {name: source.read(name) for name in source.namelist()}
        members["manifest.json"] = json.loads(members["manifest.json"])
        change(members)
        for name, content in members.items():
            target.writestr(name, json.dumps(content) if isinstance(content, dict) else content)
    return str(tmp_path / "changed.zip")


def test_an_older_installation_comes_back_whole_and_up_to_date_and_what_was_there_is_kept(old, tmp_path):
    (tmp_path / "lineclear.sqlite3").write_bytes(b"a broken database" * 100)
    refusal = lineclear("restore", old / "backup.zip", "--data", tmp_path)
    assert (refusal.returncode, "--replace" in refusal.stderr) == (2, True)

    assert lineclear("restore", old / "backup.zip", "--data", tmp_path, "--replace").stderr == ""
    assert [rows(tmp_path, table) for table in TABLES] == [rows(old, table) for table in TABLES]
    assert rows(tmp_path, "exams_outage") == []
    assert (tmp_path / "secret.key").read_text() == (old / "secret.key").read_text()
    assert (tmp_path / "notices" / "today.txt").read_text() == "Fog"
    [kept] = tmp_path.glob("replaced-*/lineclear.sqlite3")
    assert kept.read_bytes().startswith(b"a broken database")


def test_a_backup_is_private_changes_nothing_and_writes_over_nothing(old, capsys):
    assert stat.S_IMODE((old / "backup.zip").stat().st_mode) == 0o600
    with pytest.raises(sqlite3.OperationalError, match="no such table"):
        rows(old, "exams_outage")
    assert main(["backup", str(old / "backup.zip")]) == 2
    assert "exists" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        (lambda members: members.pop("tables/accounts_user.jsonl"), "damaged"),
        (lambda members: members.update({"tables/accounts_user.jsonl": b""}), "not as it was written"),
        (lambda members: members.update({"manifest.json": b"{"}), "manifest cannot be read"),
        (lambda members: members["manifest.json"].update(format=2), "format 2"),
        (lambda members: members["manifest.json"]["files"].update({"../key": ""}), "outside the data folder"),
    ],
)
def test_a_changed_file_is_refused_before_anything_is_opened(old, tmp_path, capsys, change, reason):
    assert main(["restore", rewritten(old, tmp_path, change), "--data", str(tmp_path / "data")]) == 2
    assert reason in capsys.readouterr().err
    assert not (tmp_path / "data").exists()


def test_a_file_cut_short_or_flipped_anywhere_is_refused_or_still_says_the_same(old, tmp_path, capsys):
    whole, path = (old / "backup.zip").read_bytes(), tmp_path / "damaged.zip"
    path.write_bytes(whole)
    assert main(["restore", str(path), "--check"]) == 0
    verdict = capsys.readouterr().out
    for place in range(0, len(whole) - 40, len(whole) // 60):
        path.write_bytes(whole[:place])
        assert main(["restore", str(path), "--check"]) == 2
        path.write_bytes(whole[:place] + bytes([whole[place] ^ 0x55]) + whole[place + 1 :])
        assert main(["restore", str(path), "--check"]) == 2 or capsys.readouterr().out == verdict


def test_a_backup_from_a_newer_release_is_refused(old, tmp_path):
    path = rewritten(old, tmp_path, lambda members: members["manifest.json"]["migrations"].append(["exams", "0999"]))
    assert "newer Line Clear" in lineclear("restore", path, "--data", tmp_path).stderr
