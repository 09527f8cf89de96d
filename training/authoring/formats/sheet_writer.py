"""A sheet of questions, with only the columns that its questions need."""

from collections.abc import Iterable, Sequence
from string import ascii_uppercase

from signalling.text import DEFAULT_LANGUAGE, _, in_language
from training.authoring.formats import columns, embedded
from training.authoring.formats.draft import TopicName, UnusableError
from training.authoring.formats.languages import joined
from training.questions.types import BaseQuestion, Cloze, Match, Numeric, Order, Short, TrueFalse, Written
from training.questions.types.options import WrittenOptions
from training.questions.types.weights import FULL, weight_text

Cells = dict[str, str]
MAX_CELL = 32_767
_ALWAYS = {*columns.LEADING, *(f"Option {letter}" for letter in "ABCD"), "Answer", "Explanation", "Source"}


def rows(questions: Sequence[tuple[TopicName, BaseQuestion]]) -> list[list[str]]:
    filled = [_cells(question) | {"Topic": in_language(topic.title)} for topic, question in questions]
    used = _ALWAYS.union(name for cells in filled for name, text in cells.items() if text)
    heading = sorted((name for name in columns.SPELLINGS if name in used), key=_is_detail)
    return [heading, *([cells.get(name, "") for name in heading] for cells in filled)]


def _is_detail(name: str) -> bool:
    return not (name in columns.LEADING or name in columns.TRAILING or name.startswith("Option"))


def _cells(question: BaseQuestion) -> Cells:
    cells = {
        "ID": question.id,
        "Type": question.type,
        "Level": question.level,
        "Question": joined(question.text),
        "Explanation": joined(question.explanation),
        "Source": question.source,
        "Name": question.name,
        "Shuffle": "" if getattr(question, "shuffle", True) else "no",
    } | _key(question)
    if max(map(len, cells.values())) > MAX_CELL:
        raise UnusableError(_("A cell holds at most {limit} characters.", limit=MAX_CELL))
    return cells


def _key(question: BaseQuestion) -> Cells:
    match question:
        case TrueFalse():
            feedback = {"true": question.feedback_true, "false": question.feedback_false}
            return {"Answer": str(question.answer)} | {f"Feedback if {k}": joined(v) for k, v in feedback.items()}
        case WrittenOptions():
            return _choice(question)
        case Short():
            exact = {"Case sensitive": "yes" if question.case_sensitive else ""}
            return _accepted(question, [joined(each.text) for each in question.answers]) | exact
        case Numeric():
            others = "\n".join(f"{name} = {count}" for name, count in question.other_units.items())
            units = {"Unit": question.unit, "Other units": others}
            return _accepted(question, [str(each) for each in question.answers]) | units
        case Match():
            pairs = [f"{joined(pair.prompt)} -> {joined(pair.answer)}" for pair in question.pairs]
            return _lettered("Option", [*pairs, *(f"-> {joined(spare)}" for spare in question.distractors)])
        case Order():
            partial = {"Partial credit": "yes" if question.partial_credit else ""}
            return _lettered("Option", map(joined, question.items)) | partial
        case Cloze():
            return {"Question": embedded.write(question, str)}
        case Written():
            return _written(question)
    raise UnusableError(_("A spreadsheet has no questions of the type '{type}'.", type=question.type))


def _choice(key: WrittenOptions) -> Cells:
    keyed = zip(ascii_uppercase, key.written_options(DEFAULT_LANGUAGE), strict=False)
    return (
        {"Answer": ", ".join(letter for letter, option in keyed if option.correct)}
        | _lettered("Option", (joined(option.text) for option in key.options))
        | _lettered("Feedback", (joined(option.feedback) for option in key.options))
        | _lettered("Weight", map(weight_text, key.weights if key.weighted else ()))
    )


def _accepted(key: Short | Numeric, texts: Sequence[str]) -> Cells:
    if all(each.weight == FULL and not each.feedback for each in key.answers) and "|" not in "".join(texts):
        return {"Answer": " | ".join(texts)}
    return (
        _lettered("Option", texts)
        | _lettered("Weight", (weight_text(each.weight) for each in key.answers))
        | _lettered("Feedback", (joined(each.feedback) for each in key.answers))
    )


def _written(question: Written) -> Cells:
    points = question.points
    return (
        {"Answer": joined(question.model_answer), "Points needed": str(question.needed or "")}
        | _lettered("Option", (joined(point.text) for point in points))
        | _lettered("Weight", (str(point.marks) if point.marks > 1 else "" for point in points))
        | _lettered("Phrases", ("\n".join(point.phrases) for point in points))
        | _lettered("Contradictions", ("\n".join(point.contradictions) for point in points))
    )


def _lettered(name: str, values: Iterable[str]) -> Cells:
    return {f"{name} {letter}": value for letter, value in zip(ascii_uppercase, values, strict=False)}
