import base64
import io

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl import load_workbook

from training.authoring.formats.catalogue import AIKEN, CSV, FORMATS, GIFT, XLSX, XML, YAML
from training.authoring.formats.comparing import differences, essence
from training.authoring.formats.draft import TopicName
from training.authoring.formats.reading import read_questions
from training.authoring.formats.template import template
from training.authoring.formats.writing import export, round_trip
from training.questions.files import bundled_question_files
from training.questions.types import question_from_json

TOPIC = TopicName("Up/Down: lines", "lines")
BOTH = {"en": "Red", "hi": "लाल"}
KEYS = [
    {
        "type": "single",
        "shuffle": False,
        "options": [{"text": BOTH, "correct": True}, {"text": "%5% #1", "weight": -33}],
    },
    {"type": "single", "options": [{"text": "a", "weight": 100}, {"text": "b", "weight": 100, "feedback": "x=y"}]},
    {"type": "multiple", "options": [{"text": "a", "correct": True}, {"text": "b", "correct": True}, {"text": "c"}]},
    {"type": "multiple", "options": [{"text": "a", "weight": 33}, {"text": "b", "weight": 67}, {"text": "c"}]},
    {"type": "true-false", "answer": False, "feedback_false": "Yes"},
    {"type": "short", "case_sensitive": True, "answers": ["a|b", {"text": "*", "weight": 0, "feedback": "No"}]},
    {"type": "numeric", "unit": "km/h", "answers": [-1.5, {"min": 1, "max": 2, "weight": 50}, {"weight": 0}]},
    {
        "type": "match",
        "pairs": [{"prompt": "a", "answer": BOTH}, {"prompt": "c", "answer": "<d>"}],
        "distractors": ["e"],
    },
    {"type": "order", "items": ["b", BOTH, "a"], "partial_credit": True},
    {
        "type": "cloze",
        "text": "[[1]] < [[2]]",
        "gaps": [{"type": "numeric", "unit": "m", "answers": [120], "marks": 2}, {"type": "short", "answers": ["a~}"]}],
    },
    {
        "type": "written",
        "needed": 1,
        "model_answer": "Set them.",
        "points": [{"text": "Set", "phrases": ['a|b "c"', "d"], "contradictions": ["e"], "marks": 2}, {"text": BOTH}],
    },
]


def question(**content):
    common = {"id": "an-id", "level": "advanced", "name": "A: b", "source": "GR 3.40 [1]", "explanation": BOTH}
    return question_from_json({"text": "=1+1 & {why}?\n\n// <b> \\n"} | common | content)


def reimported(questions, target):
    reading = read_questions(export([(TOPIC, each) for each in questions], target).data())
    assert (reading.format, reading.problems) == (target, [])
    return reading.entries


@pytest.mark.parametrize("target", [XML, CSV, XLSX, YAML, GIFT], ids=lambda target: target.name)
def test_export_and_import_lose_nothing(target):
    lacking = ("order", "cloze", "written") if target is GIFT else ()
    questions = [question(**key) for key in KEYS if key["type"] not in lacking]
    assert [
        (entry.topic.title, entry.question.id, essence(entry.question)) for entry in reimported(questions, target)
    ] == [(TOPIC.title, each.id, essence(each)) for each in questions]


@pytest.mark.parametrize("target", FORMATS.values(), ids=FORMATS)
def test_an_image_is_kept_or_its_loss_is_told(target, png):
    images = [{"data": f"data:image/png;base64,{base64.b64encode(png).decode()}", "alt": BOTH}]
    pictured = question(**KEYS[0], images=images)
    told = "The images are left out." in [str(loss.message) for loss in export([(TOPIC, pictured)], target).losses]
    kept = reimported([pictured], target)[0].question.images == pictured.images
    assert (kept, told) == ((True, False) if target in (XML, GIFT, YAML) else (False, True))


def test_an_export_says_which_questions_it_left_out():
    filed = [(TOPIC, question(**key, id=key["type"])) for key in KEYS]
    assert [loss.id for loss in export(filed, GIFT).losses if loss.is_whole] == ["order", "cloze"]
    assert [each.type for _topic, each in export(filed, AIKEN).kept] == ["single", "true-false"]


def test_only_our_own_format_holds_generated_and_railway_questions():
    bank = [each for file in bundled_question_files() for each in file.questions]
    ours = [next(each for each in bank if each.generated), question(type="practical", scenario="first-train", seed=0)]
    assert [entry.question for entry in reimported(ours, YAML)] == ours
    for target in (XML, GIFT, AIKEN, XLSX):
        assert [loss.is_whole for loss in export([(TOPIC, each) for each in ours], target).losses] == [True, True]


def test_no_exported_cell_is_a_formula():
    filed = [(TOPIC, question(**KEYS[4], text="=HYPERLINK(1)"))]
    assert b",'=HYPERLINK(1)," in export(filed, CSV).data()
    cell = load_workbook(io.BytesIO(export(filed, XLSX).data())).active["E2"]
    assert (cell.value, cell.data_type) == ("=HYPERLINK(1)", "s")


WORDS = st.lists(st.sampled_from([*"\\:#={}~%<>&\"',;|[]/*-n1aक \n\t", "->", "[html]", "&amp;"]), max_size=12).map(
    "".join
)


@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.lists(WORDS.map(str.strip).filter(bool), min_size=4, max_size=4, unique=True))
def test_any_words_survive(words):
    options = [{"text": words[0], "correct": True, "feedback": words[1]}, {"text": words[2]}]
    written = question(type="single", text=words[3], explanation=words[1], options=options)
    for target in (GIFT, XML, CSV):
        assert differences(written, round_trip(written, target)) == [], target.name


def test_the_bundled_bank_survives_moodle_xml():
    questions = [each for file in bundled_question_files()[::6] for each in file.questions if not each.generated]
    exported = export([(TOPIC, each) for each in questions], XML)
    assert [loss for loss in exported.losses if not loss.is_whole] == []
    assert len(read_questions(exported.data()).entries) == len(exported.kept) > 0


@pytest.mark.parametrize("target", FORMATS.values(), ids=FORMATS)
def test_every_template_imports_cleanly(target):
    reading = read_questions(template(target))
    assert (reading.format, reading.problems, reading.notes) == (target, [], [])
    assert len(reading.entries) == {AIKEN: 2, GIFT: 7}.get(target, 9)
