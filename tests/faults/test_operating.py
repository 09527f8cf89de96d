"""What an operator relies on in the full stack: backups, metrics, logs and the worker."""

import json
import sqlite3
import subprocess
import sys
from contextlib import closing
from urllib.error import HTTPError
from zipfile import ZipFile

import pytest
from prometheus_client.parser import text_string_to_metric_families

from benchmarks.hall.seating import seat_hall
from benchmarks.stack import eventually


def lineclear(stack, *words, **settings):
    command = [sys.executable, "-m", "lineclear", *words]
    return subprocess.run(command, env=stack.environment | settings, capture_output=True, text=True)


def tables_in(path):
    with ZipFile(path) as archive:
        names = [name for name in archive.namelist() if name.startswith("tables/")]
        return {
            name: sorted(json.dumps(json.loads(row), sort_keys=True) for row in archive.open(name)) for name in names
        }


def another_installation(stack, folder, database=None):
    if database:
        stack.postgres.sql(f"CREATE DATABASE {database}")
    return {"DATABASE_URL": stack.postgres.url(database) if database else "", "LINECLEAR_DATA": str(folder)}


def test_a_backup_made_while_serving_goes_through_sqlite_and_postgresql_unchanged(stack, tmp_path):
    stack.call("tests.faults.examining:award_a_question_to_all", seat_hall(stack, 2).sitting_id)
    sqlite, postgres = another_installation(stack, tmp_path / "a"), another_installation(stack, tmp_path / "b", "moved")
    first, second, third = (tmp_path / name for name in "123")
    assert lineclear(stack, "backup", first).stderr == lineclear(stack, "restore", first, **sqlite).stderr == ""
    with closing(sqlite3.connect(tmp_path / "a" / "lineclear.sqlite3")) as database, database:
        database.execute("INSERT INTO accounts_batch (id, name, created_at) VALUES (9041, ?, datetime())", ["राम\0"])
    assert lineclear(stack, "backup", second, **sqlite).stderr == ""
    moved = lineclear(stack, "restore", second, **postgres)
    assert (moved.stderr, "U+FFFD: 1." in moved.stdout) == ("", True)
    assert stack.postgres.sql("DELETE FROM accounts_batch WHERE id = 9041 RETURNING name", "moved") == [("राम\ufffd",)]
    assert stack.postgres.sql("SELECT nextval('accounts_batch_id_seq')", "moved") == [(9042,)]
    assert lineclear(stack, "backup", third, **postgres).stderr == ""

    every_table = stack.sql("SELECT 'tables/' || tablename || '.jsonl' FROM pg_tables WHERE schemaname = 'public'")
    assert {name for (name,) in every_table} - tables_in(first).keys() == {"tables/django_migrations.jsonl"}
    assert tables_in(first)["tables/exams_attemptquestion.jsonl"]
    assert tables_in(first) == tables_in(third)


@pytest.mark.thorough
def test_a_restore_sets_aside_what_postgresql_held_and_never_replaces_what_is_being_served(stack, tmp_path):
    postgres, backup = another_installation(stack, tmp_path / "data", "replaced"), tmp_path / "backup.zip"
    assert lineclear(stack, "backup", backup).stderr == ""
    for words in [("restore", backup), ("people", "add", "next", "Came later"), ("restore", backup, "--replace")]:
        assert lineclear(stack, *words, **postgres).stderr == ""
    assert stack.postgres.sql("SELECT 1 FROM accounts_user WHERE name = 'Came later'", "replaced") == []
    [aside] = (tmp_path / "data").glob("replaced-*/backup.zip")
    assert any("Came later" in row for row in tables_in(aside)["tables/accounts_user.jsonl"])
    assert "Stop it first" in lineclear(stack, "restore", backup, "--replace").stderr


def test_either_web_process_gives_the_metrics_of_both_and_only_for_the_token(stack):
    def counted():
        families = text_string_to_metric_families(stack.webs[0].get("/metrics", Authorization="Bearer scraper"))
        samples = [sample for family in families for sample in family.samples]
        asked = [each for each in samples if each.labels.get("route") == "records:verify"]
        return {each.labels["process"].split(":")[1]: each.value for each in asked if each.name.endswith("_total")}

    for web in (*stack.webs, stack.webs[1]):
        web.get("/verify/")
    eventually(lambda: counted() == {str(stack.webs[0].pid): 1, str(stack.webs[1].pid): 2}, "both counts")
    with pytest.raises(HTTPError, match="403"):
        stack.webs[0].get("/metrics", Authorization="Bearer guess")


def test_the_worker_runs_what_beat_sends_and_logs_it_as_json(stack):
    def finished():
        entries = [json.loads(line) for line in stack.worker.output.splitlines() if line.startswith("{")]
        return [entry for entry in entries if "hand_in_overdue" in entry["message"] and "succeeded" in entry["message"]]

    assert {"time", "level", "logger", "process"} <= eventually(finished, "a sweep")[0].keys()
