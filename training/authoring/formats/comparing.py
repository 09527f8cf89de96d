"""Whether two questions are the same, however each was spelt."""

import json

from signalling.text import DEFAULT_LANGUAGE
from training.questions.files import stored_form
from training.questions.types import BaseQuestion, Cloze, Json, Match, Numeric
from training.questions.types.base import Answerable
from training.questions.types.cloze import NumericGap
from training.questions.types.options import WrittenOptions


def essence(question: Answerable) -> Json:
    """The content without its id, and with one spelling for weights and ranges."""
    content = {key: value for key, value in stored_form(question).items() if key != "id"}
    if isinstance(question, WrittenOptions):
        by_weight = question.weighted and question.takes_several
        weighed = zip(question.options, question.weights, strict=True)
        content["options"] = [[each.text, each.feedback, f"{float(weight):.4f}", by_weight] for each, weight in weighed]
    if isinstance(question, Numeric | NumericGap):
        content["answers"] = [[str(each.bounds), str(each.weight), each.feedback] for each in question.answers]
    if isinstance(question, Cloze):
        content["gaps"] = [essence(gap) for gap in question.gaps]
    return content


def fingerprint(question: BaseQuestion) -> str:
    return json.dumps(essence(question), sort_keys=True)


def differences(one: BaseQuestion, other: BaseQuestion) -> list[str]:
    """The keys of the content in which they differ."""
    first, second = essence(one), essence(other)
    return [key for key in first | second if first.get(key) != second.get(key)]


def face(question: BaseQuestion) -> tuple[str, ...]:
    """The words that a candidate sees, which stay the same when a key or an explanation is corrected."""
    choices = [str(option.text) for option in question.written_options(DEFAULT_LANGUAGE)]
    if isinstance(question, Match):
        choices = [str(pair.prompt) for pair in question.pairs]
    choices += map(str, getattr(question, "items", ()))
    return tuple(" ".join(text.casefold().split()) for text in (question.stem(DEFAULT_LANGUAGE), *sorted(choices)))
