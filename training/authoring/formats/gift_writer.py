"""GIFT that Moodle reads. Tags in the comment above a question carry what GIFT has no syntax for."""

import re
from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import groupby

from signalling.text import LocalText, _, in_language
from training.authoring.formats import keys, labels, languages
from training.authoring.formats.draft import TopicName, UnusableError
from training.authoring.formats.markup import as_html, image_tags
from training.questions.types import BaseQuestion, Image, Match, Numeric, Short, TrueFalse, Written
from training.questions.types.numeric import NumericAnswer
from training.questions.types.options import WrittenOptions
from training.questions.types.weights import FULL, weight_text


def write(questions: Sequence[tuple[TopicName, BaseQuestion]]) -> bytes:
    blocks = []
    for topic, group in groupby(questions, key=lambda pair: pair[0]):
        blocks.append(f"$CATEGORY: {labels.category_of(topic)}")
        blocks.extend(_entry(question) for _topic, question in group)
    return "".join(f"{block}\n\n" for block in blocks).encode()


def _entry(question: BaseQuestion) -> str:
    unit = question.unit if isinstance(question, Numeric) else ""
    tags = labels.tags_of(question) | {
        "unit": unit,
        "shuffle": "" if getattr(question, "shuffle", True) else "no",
        "case": "sensitive" if isinstance(question, Short) and question.case_sensitive else "",
    }
    comment = [f"id:{question.id}", *(f"tag:{name}:{value}" for name, value in tags.items() if value)]
    lines = list(_answers(question))
    if question.explanation or question.explanation_images:
        lines.append(f"####{_rich(question.explanation, question.explanation_images)}")
    return "\n".join(
        [
            "// " + " ".join("[" + " ".join(each.split()).replace("]", "\\]") + "]" for each in comment),
            (f"::{_escaped(question.name)}::" if question.name else "")
            + f"[html]{_rich(question.text, question.images)} {{",
            *(f"\t{line}" for line in lines),
            f"}} {_escaped(unit)}".strip(),
        ]
    )


def _answers(question: BaseQuestion) -> Iterator[str]:
    match question:
        case TrueFalse():
            feedback = [question.feedback_false, question.feedback_true][:: 1 if question.answer else -1]
            yield "#".join([str(question.answer).upper(), *map(_rich, feedback)]).rstrip("#")
        case WrittenOptions():
            yield from _options(question)
        case Short():
            yield from (_answer("=", each.weight, _plain(each.text), each.feedback) for each in question.answers)
        case Numeric():
            yield "#"
            yield from map(_number, question.answers)
        case Match():
            yield from (f"={_rich(pair.prompt)} -> {_plain(pair.answer)}" for pair in question.pairs)
            yield from (f"= -> {_plain(spare)}" for spare in question.distractors)
        case Written():
            return
        case _:
            raise UnusableError(_("GIFT has no questions of the type '{type}'.", type=question.type))


def _options(key: WrittenOptions) -> Iterator[str]:
    weights = keys.exported_weights(key)
    # GIFT knows a choice by its ~ and one answer by its =, so only the first right option gets the =.
    right = None if key.takes_several else weights.index(FULL)
    for place, (option, weight) in enumerate(zip(key.options, weights, strict=True)):
        yield _answer("=" if place == right else "~", weight, _rich(option.text), option.feedback)


def _number(answer: NumericAnswer) -> str:
    if answer.bounds is None:
        return _answer("~", answer.weight, "", answer.feedback)
    span = f"{answer.min:f}..{answer.max:f}" if answer.value is None else ":".join(keys.centred(answer))
    return _answer("=", answer.weight, span, answer.feedback)


def _answer(sign: str, weight: Fraction, text: str, feedback: LocalText) -> str:
    implied = weight == (FULL if sign == "=" else 0)
    # A leading % in the text would be taken for a weight.
    text = text if implied and not text.startswith("%") else f"%{weight_text(weight)}%{text}"
    return f"{sign}{text}#{_rich(feedback)}" if feedback else f"{sign}{text}"


def _rich(text: LocalText, images: Sequence[Image] = ()) -> str:
    markup = as_html(text) + image_tags(images, [image.data for image in images])
    return _escaped(re.sub(r"^\[", "&lsqb;", markup))


def _plain(text: LocalText) -> str:
    return _escaped(languages.joined(text))


def _escaped(text: LocalText) -> str:
    return re.sub(r"([\\:#={}~])", r"\\\1", in_language(text)).replace("\n", "\\n")
