import json

from lineclear.cli import main


def run(capsys, *words):
    status = main(["questions", *map(str, words)])
    return status, *capsys.readouterr()


def test_read_gives_the_questions_and_the_problems(tmp_path, capsys):
    (path := tmp_path / "a.txt").write_text("Stop? {=Red ~Green}\n\nGo? {=Green")
    status, output, _errors = run(capsys, "read", path, "--json")
    assert (status, json.loads(output)) == (
        0,
        {
            "questions": [{"line": 1, "type": "single", "text": "Stop?", "correct": ["Red"]}],
            "problems": [{"line": 3, "message": "The brace that opens the answers is never closed."}],
            "notes": [],
        },
    )


def test_a_file_that_cannot_be_read_is_status_2(tmp_path, capsys):
    status, output, errors = run(capsys, "read", tmp_path / "absent", "--json")
    assert (status, json.loads(output)["questions"], "Cannot read" in errors) == (2, [], True)


def test_export_converts_a_file_and_overwrites_none(tmp_path, capsys):
    (source := tmp_path / "a.txt").write_text("Stop? {=Red ~Green}")
    assert [run(capsys, "export", tmp_path / "b.yaml", "--from", source)[0] for _run in range(2)] == [0, 2]
    assert "Red" in run(capsys, "read", tmp_path / "b.yaml")[1]
