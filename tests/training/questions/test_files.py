import pytest

from signalling.files import FileProblems
from training.questions.files import bundled_question_files, read_folder, read_question_file


@pytest.mark.parametrize(
    ("old", "new", "line", "message"),
    [
        ("format: 1", "format: 2", 1, "newer release"),
        ("120 m, correct: true", "120 m", 5, "No option has"),
        ("{text: 180 m}", "{text: 180 m, correct: true}", 5, "More than one option"),
        ("{text: 180 m}", "{text: 120 m}", 10, "same text"),
        ("{text: 180 m}", "{text: 180 m, corect: true}", 12, "'corect' is not a key"),
        ("id: secret-distant", "id: secret-overlap", 25, "Another question has this id"),
        ("type: multiple", "type: essay", 15, "'essay' should be one of"),
        ("answer: false", "answer: maybe", 30, "true or false"),
        ("    level: intermediate\n", "", 15, "'level' is missing"),
    ],
)
def test_a_mistake_is_reported_with_its_line(question_text, old, new, line, message):
    with pytest.raises(FileProblems) as caught:
        read_question_file(question_text.replace(old, new))
    (problem,) = caught.value.problems
    assert problem.line == line
    assert message in str(problem.message)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_saved_on_windows_reads_the_same(question_text, encoding):
    saved = question_text.replace("\n", "\r\n").encode(encoding)
    assert read_question_file(saved) == read_question_file(question_text)


def test_ids_are_unique_across_a_folder_and_a_problem_names_its_file(tmp_path, question_text):
    for name in ("a.yaml", "b.yaml"):
        (tmp_path / name).write_text(question_text, encoding="utf-8")
    taken = set()
    with pytest.raises(FileProblems, match=r"b\.yaml: line 5: .*Another question"):
        list(read_folder(tmp_path, lambda source: read_question_file(source, ids_taken=taken)))


def test_the_bundled_bank_cites_every_chapter():
    questions = [question for file in bundled_question_files() for question in file.questions]
    assert len(questions) >= 60
    for chapter in range(1, 21):
        assert any(question.source.startswith(f"IRISET S-1 {chapter}.") for question in questions), chapter
