import io

import pytest
from PIL import Image

from training.authoring.formats.reading import read_questions
from training.questions.files import read_question_file
from training.questions.services import load_bundled_questions


@pytest.fixture
def read():
    return lambda text, name="": read_questions(text if isinstance(text, bytes) else text.encode(), name)


@pytest.fixture
def only(read):
    """The one question of a file that has no problems."""

    def one(text):
        reading = read(text)
        assert [str(problem.text) for problem in reading.problems] == []
        (entry,) = reading.entries
        return entry.question

    return one


@pytest.fixture
def png():
    Image.new("RGB", (8, 8), "red").save(output := io.BytesIO(), "PNG")
    return output.getvalue()


@pytest.fixture
def restart(db, question_text):
    """Loads the bundled questions, as every start does. They are loaded once already."""

    def load(text=question_text):
        load_bundled_questions([read_question_file(text)])

    load()
    return load


@pytest.fixture
def client(client_for, instructor, restart):
    return client_for(instructor)
