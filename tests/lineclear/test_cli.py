import json
import os
import socket
import subprocess
import sys

import pytest
from django.contrib.auth.hashers import PBKDF2PasswordHasher

from tests.live_server import Server


def lineclear(*words, python=(), **environment):
    command = [sys.executable, *python, "-m", "lineclear", *map(str, words)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", env={**os.environ, **environment})


def assert_refused(result, reason):
    assert result.returncode == 2
    assert reason in result.stderr
    assert "Traceback" not in result.stderr


def test_questions_are_listed_in_utf8_without_django():
    result = lineclear("questions", "list", "--json", python=["-X", "importtime"], PYTHONIOENCODING="utf-16")
    questions = json.loads(result.stdout)
    assert all(question[key] for question in questions for key in ("id", "type", "text", "source", "explanation"))
    assert len(questions) >= 60
    assert " django" not in result.stderr


@pytest.mark.parametrize(
    ("words", "reason"),
    [
        ([], "required"),
        (["fly"], "invalid choice"),
        (["questions"], "required"),
        (["serve", "--port", "70000"], "65535"),
    ],
)
def test_words_that_are_not_understood(words, reason):
    assert_refused(lineclear(*words), reason)


def test_a_taken_port_is_named_before_any_password_is_made(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert_refused(lineclear("serve", "--port", port, "--data", tmp_path), f"Port {port} is already in use")
    assert list(tmp_path.iterdir()) == []


def test_a_data_folder_that_cannot_be_used(tmp_path):
    database = tmp_path / "lineclear.sqlite3"
    assert_refused(lineclear("people", "reset-password", "admin", "--data", tmp_path), "There is no database")
    database.write_text("This is not a database. " * 10)
    assert_refused(lineclear("serve", "--port", 0, "--data", database), "Cannot use the data folder")
    assert_refused(lineclear("serve", "--port", 0, "--data", tmp_path), "Cannot open the database")


def test_passwords_are_shown_once_and_can_be_replaced_while_serving(tmp_path):
    with Server(tmp_path) as server:
        assert list(server.passwords) == ["admin", "instructor", "trainee"]
        server.restart()
        assert "first passwords" not in server.output

        def people(*words):
            return lineclear("people", *words, "--data", server.data)

        added = people("add", "0042", "New Person", "--batch", "First batch")
        for staff_number, result in (("admin", people("reset-password", "ADMIN")), ("0042", added)):
            ((stored,),) = server.sql("SELECT password FROM accounts_user WHERE staff_number = ?", staff_number)
            assert PBKDF2PasswordHasher().verify(result.stdout.strip(), stored)
        assert_refused(people("add", "0042", "Twin"), "already has this staff number")
        assert_refused(people("add", "0043", "Lost", "--batch", "None"), "no batch named")
        assert_refused(people("reset-password", "nobody"), "Nobody has")
