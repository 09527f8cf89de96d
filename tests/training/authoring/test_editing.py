import io
from random import Random

import pytest
from PIL import Image

from training.questions.models import Question, QuestionVersion
from training.questions.types.images import MAX_IMAGE_BYTES

NEW = {"id": "q-1", "type": "numeric", "level": "basic", "text": "How far?", "unit": "m", "answers": [1400]}


def post(client, name, **body):
    return client.post(f"/questions/{name}/", body, content_type="application/json").json()


def head(slug="secret-overlap"):
    return Question.objects.get(slug=slug).head


def edited(**changes):
    return QuestionVersion.objects.get(question__slug="secret-overlap", number=1).content | changes


def picture(client, data):
    return client.post("/questions/picture/", data, content_type="application/octet-stream").json()


def test_a_new_question_is_saved_once_however_often_it_is_sent(client, instructor):
    assert post(client, "save", content=NEW, based_on=0) == {"problems": ["Choose a topic."]}
    for _click in range(2):
        assert post(client, "save", content=NEW, based_on=0, topic="overlaps") == {"url": "/questions/edit/q-1/"}
    assert (head("q-1").number, head("q-1").author, head("q-1").unreviewed) == (1, instructor, False)


def test_an_edit_outlives_a_restart_and_does_not_approve_the_key_by_itself(client, restart):
    post(client, "save", content=edited(text="Edited?"), based_on=1, note="Clearer\ud83d")
    restart()
    assert (head().definition.text, head().note, head().unreviewed) == ("Edited?", "Clearer", True)
    post(client, "save", content=edited(text="Edited?"), based_on=2, approved=True)
    assert (head().number, head().unreviewed) == (2, False)


def test_a_copy_of_a_models_key_is_unreviewed_too(client):
    post(client, "save", content=edited(id="q-2"), based_on=0, topic="overlaps", copy_of="secret-overlap")
    assert head("q-2").unreviewed


def test_two_people_editing_at_once_lose_nothing(client, client_for, other_instructor):
    post(client_for(other_instructor), "save", content=edited(level="advanced"), based_on=1)
    conflict = post(client, "save", content=edited(text="Mine?"), based_on=1)["conflict"]
    assert (conflict["author"], conflict["changes"], head().level) == (other_instructor.name, ["Level"], "advanced")
    post(client, "save", content=edited(text="Mine?"), based_on=conflict["number"])
    assert (head().number, head().definition.text) == (3, "Mine?")


def test_a_trial_shows_the_question_and_marks_an_answer(client):
    shown = post(client, "trial", content=NEW, seed=1, language="en")
    assert (list(shown), shown["question"]["input"]["unit"]) == (["question"], "m")
    marked = post(client, "trial", content=NEW, seed=1, language="en", response={"text": "1.4 km"})["marked"]
    assert marked["percent"] == 100
    review = post(client, "trial", content=NEW, seed=1, language="en", response={"text": "<img>"})["marked"]["review"]
    assert "&lt;img&gt;" in review


@pytest.mark.parametrize(
    ("content", "problem"),
    [
        ({"options": [{"text": "a"}, {"text": "b"}]}, "No option is marked as correct."),
        ({"options": [{"text": "a"}, {"correct": True}]}, "Options 2, Text: This is missing."),
        ({"text": "a" * 20_001}, "A text may have at most 20000 characters."),
        ({"images": [{"data": "data:image/png;base64,AAAA", "alt": "a"}]}, "Images 1, Data: This is not a PNG"),
    ],
)
def test_problems_are_put_in_an_authors_words(client, content, problem):
    assert post(client, "save", content=edited(**content), based_on=1)["problems"][0].startswith(problem)


@pytest.mark.parametrize("body", ["[", "[]", '{"content": {}}', "[" * 5000, " " * 6_000_001], ids=range(5))
def test_a_request_that_makes_no_sense_is_refused(client, body):
    assert client.post("/questions/save/", body, content_type="application/json").json()["problems"]


def test_a_photograph_is_scaled_down_and_several_can_be_saved(client):
    Image.frombytes("RGB", (700, 700), Random(1).randbytes(3 * 700 * 700)).save(output := io.BytesIO(), "BMP")
    images = [{"data": picture(client, output.getvalue())["data"], "alt": "Noise"}] * 6
    post(client, "save", content=edited(images=images, explanation_images=images), based_on=1)
    assert [len(image.content) <= MAX_IMAGE_BYTES for image in head().definition.images] == [True] * 6


def test_what_is_no_sound_picture_is_refused(client, png):
    Image.new("1", (7000, 7000)).save(huge := io.BytesIO(), "PNG")
    assert "million pixels" in picture(client, huge.getvalue())["problems"][0]
    for data in (b"text", png[:45], b"<html></html>", b"<svg><g></svg>"):
        assert "not a PNG" in picture(client, data)["problems"][0]


def test_what_the_editor_offers_from_the_railway_makes_questions(client):
    plan = client.get("/questions/plan/?line=absent").json()
    hotspot = {
        "type": "hotspot",
        "line": plan["line"],
        "station": plan["station"],
        "answers": [plan["names"]["b.up.home"]],
    }
    practical = {"type": "practical", "scenario": client.get("/questions/scenarios/").json()["scenarios"][0][0]}
    for key in (hotspot, practical):
        content = {"id": key["type"], "level": "basic", "text": "Which?", **key}
        assert "url" in post(client, "save", content=content, based_on=0, topic="overlaps")
    assert client.get("/questions/?state=own").context["page"].paginator.count == 2
