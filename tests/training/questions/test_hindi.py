import pytest

from signalling.text import in_language
from tests.training.questions.examples import question
from training.questions.files import bundled_question_files
from training.questions.types.prose.sentences import tokens


@pytest.fixture(scope="module")
def bundled():
    return [each for file in bundled_question_files() for each in file.questions]


def hindi(text):
    return in_language(text, "hi")


def marked(asked, text):
    response = asked.clean({}, {"text": text})
    return asked.credit({}, response), asked.is_doubtful({}, response)


def test_each_hindi_model_answer_earns_full_marks(bundled):
    written = [each for each in bundled if each.type == "written"]
    assert written
    for asked in written:
        assert hindi(asked.model_answer) != asked.model_answer
        assert marked(asked, hindi(asked.model_answer)) == (1, False), asked.id


def test_each_hindi_short_answer_is_accepted(bundled):
    keys = [(asked, key) for asked in bundled if asked.type == "short" for key in asked.answers if key.weight == 100]
    assert keys
    assert [asked.id for asked, key in keys if marked(asked, hindi(key.text).replace("*", ""))[0] != 1] == []


def test_options_stay_distinct_in_hindi(bundled):
    choices = [each for each in bundled if each.type in ("single", "multiple") and hasattr(each, "options")]
    assert choices
    assert [each.id for each in choices if len({hindi(one.text) for one in each.options}) < len(each.options)] == []


@pytest.mark.parametrize(("given", "credit"), [("१२० मीटर", 1), ("०.१२ किमी", 1), ("120 मी", 1), ("१८० मीटर", 0)])
def test_a_number_may_be_written_in_devanagari(given, credit):
    assert marked(question("numeric", answers=[{"value": 120}], unit="m"), given)[0] == credit


@pytest.mark.parametrize("text", ["A श्रेणी का स्टेशन", "श्रेणी A में", "A मार्कर बुझा है"])
def test_the_letter_a_is_a_name_in_hindi_too(text):
    assert "A" in tokens(text)
