"""Every wording for a reader in the bundled lines, lessons, scenarios, questions and papers."""

import re
from collections.abc import Iterator
from typing import Any, get_args

from code_messages import Found
from pydantic import BaseModel

from languages import Message
from signalling.lines import bundled_line, bundled_names
from signalling.plan.schema import LineFile
from simulator.library import bundled_scenarios
from training.exams.files import bundled_paper_files
from training.questions.design.drawings import drawing_of, plan_names, source_named
from training.questions.files import bundled_question_files
from training.study.texts import bundled_texts

_TYPED_KEYS = ("phrases", "contradictions")


def names() -> Found:
    for name in bundled_names():
        yield from (("lines", Message(text, note=where)) for where, text in _wordings(bundled_line(name).file))
    for name in plan_names():
        plan = LineFile.model_validate(drawing_of(source_named(name)))
        yield from (("plans", Message(text, note=where)) for where, text in _wordings(plan) if where != "title")


def lessons() -> Found:
    return (("lessons", Message(text, note=where)) for where, text in bundled_texts())


def in_the_library() -> Found:
    for name, scenario in bundled_scenarios().items():
        part, wordings = f"scenarios-{scenario.file.bank}", list(_wordings(scenario.file))
        yield from ((part, Message(text, note=f"{name}: {where}")) for where, text in wordings)
        shown = {key for _where, text in wordings for key in re.findall(r"\{([a-z_]+)\}", text)}
        for values in (values for choices in scenario.file.vary for values in choices):
            yield from ((part, Message(values[key], note=f"{name}: {{{key}}}")) for key in values if key in shown)
    for file in bundled_question_files():
        part = f"questions-{file.topic}"
        yield from [(part, Message(file.title, note="topic"))] if isinstance(file.title, str) else []
        for question in file.questions:
            yield from ((part, Message(text, note=f"{question.id}: {where}")) for where, text in _wordings(question))
    for paper in bundled_paper_files():
        yield from (("papers", Message(text, note=where)) for where, text in _wordings(paper))


def _wordings(model: BaseModel, within: str = "") -> Iterator[tuple[str, str]]:
    """Each with the keys that lead to it."""
    for name, field in type(model).model_fields.items():
        value, where = getattr(model, name), f"{within}{name}"
        each_value = (
            value.values() if isinstance(value, dict) else value if isinstance(value, list | tuple) else [value]
        )
        for each in each_value:
            if isinstance(each, BaseModel):
                yield from _wordings(each, f"{where}.")
            elif isinstance(each, str) and not isinstance(value, dict):
                yield from [(where, each)] if name in _TYPED_KEYS or _is_local_text(field.annotation) else []


def _is_local_text(annotation: Any) -> bool:
    kinds = get_args(annotation)
    return (str in kinds and dict[str, str] in kinds) or any(map(_is_local_text, kinds))
