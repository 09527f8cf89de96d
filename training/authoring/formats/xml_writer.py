"""Moodle XML."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import groupby
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from signalling.text import LocalText, _
from training.authoring.formats import embedded, key_points, keys, labels, languages
from training.authoring.formats.draft import TopicName, UnusableError
from training.authoring.formats.markup import ATTACHED, as_html, image_tags
from training.questions.types import BaseQuestion, Cloze, Image, Match, Numeric, Order, Short, TrueFalse, Written
from training.questions.types.options import WrittenOptions
from training.questions.types.weights import FULL, weight_text

_TYPES = {
    "single": "multichoice",
    "multiple": "multichoice",
    "true-false": "truefalse",
    "short": "shortanswer",
    "numeric": "numerical",
    "match": "matching",
    "order": "ordering",
    "cloze": "cloze",
    "written": "essay",
}


def write(questions: Sequence[tuple[TopicName, BaseQuestion]]) -> bytes:
    quiz = Element("quiz")
    for topic, group in groupby(questions, key=lambda pair: pair[0]):
        _wrapped(SubElement(quiz, "question", type="category"), "category", labels.category_of(topic))
        quiz.extend([_entry(question) for _topic, question in group])
    indent(quiz)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(quiz, "unicode")}\n'.encode()


def _entry(question: BaseQuestion) -> Element:
    if question.type not in _TYPES:
        raise UnusableError(_("Moodle has no questions of the type '{type}'.", type=question.type))
    entry = Element("question", type=_TYPES[question.type])
    _wrapped(entry, "name", question.name or question.id)
    text = embedded.write(question, as_html) if isinstance(question, Cloze) else as_html(question.text)
    _illustrated(entry, "questiontext", text, question.images)
    _illustrated(entry, "generalfeedback", as_html(question.explanation), question.explanation_images)
    _values(entry, idnumber=question.id)
    _key(entry, question)
    tags = SubElement(entry, "tags")
    for name, value in labels.tags_of(question).items():
        if value:
            _wrapped(tags, "tag", f"{name}:{value}")
    return entry


def _key(entry: Element, question: BaseQuestion) -> None:
    match question:
        case TrueFalse():
            _answer(entry, "true", FULL * question.answer, question.feedback_true)
            _answer(entry, "false", FULL * (not question.answer), question.feedback_false)
        case WrittenOptions():
            _choice(entry, question)
        case Short():
            _values(entry, usecase=str(int(question.case_sensitive)))
            for each in question.answers:
                _answer(entry, languages.joined(each.text), each.weight, each.feedback)
        case Numeric():
            _numeric(entry, question)
        case Match():
            _match(entry, question)
        case Order():
            grading = "RELATIVE_NEXT_EXCLUDE_LAST" if question.partial_credit else "ALL_OR_NOTHING"
            _values(entry, layouttype="VERTICAL", selecttype="ALL", selectcount="0", gradingtype=grading)
            for place, item in enumerate(question.items, 1):
                _wrapped(entry, "answer", as_html(item), fraction=str(place), format="html")
        case Written():
            _values(entry, responseformat="plain", responserequired="1", responsefieldlines="10", attachments="0")
            _wrapped(entry, "graderinfo", key_points.write(question), format="html")


def _choice(entry: Element, key: WrittenOptions) -> None:
    single, shuffle = str(not key.takes_several).lower(), str(key.shuffle).lower()
    _values(entry, single=single, shuffleanswers=shuffle, answernumbering="abc")
    for option, weight in zip(key.options, keys.exported_weights(key), strict=True):
        _answer(entry, as_html(option.text), weight, option.feedback).set("format", "html")


def _numeric(entry: Element, question: Numeric) -> None:
    for each in question.answers:
        value, tolerance = keys.centred(each)
        _values(_answer(entry, value, each.weight, each.feedback), tolerance=tolerance or "0")
    if question.unit:
        units = SubElement(entry, "units")
        for name, count in {question.unit: 1, **question.other_units}.items():
            _values(SubElement(units, "unit"), multiplier=str(count), unit_name=name)
        # The unit is optional, and a bare number is in the first one.
        _values(entry, unitgradingtype="0", unitpenalty="0", showunits="0", unitsleft="0")


def _match(entry: Element, question: Match) -> None:
    _values(entry, shuffleanswers=str(question.shuffle).lower())
    pairs = [(pair.prompt, pair.answer) for pair in question.pairs]
    for prompt, answer in (*pairs, *(("", spare) for spare in question.distractors)):
        _wrapped(_wrapped(entry, "subquestion", as_html(prompt), format="html"), "answer", languages.joined(answer))


def _answer(entry: Element, text: str, weight: Fraction, feedback: LocalText) -> Element:
    answer = _wrapped(entry, "answer", text, fraction=weight_text(weight), format="plain_text")
    _wrapped(answer, "feedback", as_html(feedback), format="html")
    return answer


def _illustrated(entry: Element, tag: str, markup: str, images: Sequence[Image]) -> None:
    kinds = (image.media_type.removeprefix("image/").removesuffix("+xml") for image in images)
    names = [f"figure-{number}.{kind}" for number, kind in enumerate(kinds, 1)]
    node = _wrapped(entry, tag, markup + image_tags(images, [f"{ATTACHED}/{name}" for name in names]), format="html")
    for name, image in zip(names, images, strict=True):
        SubElement(node, "file", name=name, path="/", encoding="base64").text = image.data.partition(",")[2]


def _wrapped(parent: Element, tag: str, text: str, **attributes: str) -> Element:
    node = SubElement(parent, tag, attributes)
    _values(node, text=text)
    return node


def _values(parent: Element, **values: str) -> None:
    for tag, text in values.items():
        SubElement(parent, tag).text = text
