import pytest

from training.questions.files import read_question_file
from training.questions.models import Question, QuestionVersion
from training.questions.services import add_corrected_version, add_version, approve, load_bundled_questions

pytestmark = pytest.mark.django_db


def load(text):
    load_bundled_questions([read_question_file(text)])


def current(slug):
    return Question.objects.get(slug=slug).current


def test_only_a_changed_question_gets_a_new_version(question_text):
    load(question_text)
    load(question_text)
    assert QuestionVersion.objects.count() == 4
    load(question_text.replace("400 m", "300 m"))
    assert QuestionVersion.objects.count() == 5
    assert current("secret-overlap").number == 2
    assert current("secret-overlap").model_labelled


def test_a_question_dropped_from_the_files_is_withdrawn_and_can_return(question_text):
    load(question_text)
    load(question_text.replace("secret-overlap", "renamed"))
    assert current("secret-overlap") is None
    load(question_text)
    assert current("secret-overlap").definition.options[0].text == "120 m"


def test_loading_the_same_files_leaves_a_later_version_alone(question_text):
    load(question_text)
    version = current("secret-overlap")
    edited = version.definition.model_copy(update={"text": "Edited?"})
    add_version(question=version.question, definition=edited, bundled=False, model_labelled=False)
    load(question_text)
    assert current("secret-overlap").definition.text == "Edited?"


def test_a_version_cannot_be_changed(question_text):
    load(question_text)
    with pytest.raises(TypeError, match="never changes"):
        current("secret-overlap").save()


def test_an_upgrade_waits_in_the_history_behind_an_instructors_edit(question_text, instructor):
    load(question_text)
    version = current("secret-overlap")
    edited = version.definition.model_copy(update={"text": "Edited?"})
    add_corrected_version(question=version.question, definition=edited, author=instructor, note="Clearer")
    for upgrade in (question_text.replace("400 m", "300 m"), question_text.replace("secret-overlap", "renamed")):
        load(upgrade)
        load(upgrade)
        assert current("secret-overlap").definition.text == "Edited?"
    assert [each.bundled for each in version.question.versions.order_by("number")] == [True, False, True]


def test_an_approval_is_of_one_version_and_is_given_once(question_text, instructor, administrator):
    load(question_text)
    first = current("secret-overlap")
    assert first.unreviewed
    assert [approve(versions=[first.pk], by=person) for person in (instructor, administrator)] == [1, 0]
    load(question_text)
    assert (current("secret-overlap").unreviewed, current("secret-overlap").approved_by) == (False, instructor)
    load(question_text.replace("400 m", "300 m"))
    assert current("secret-overlap").unreviewed
