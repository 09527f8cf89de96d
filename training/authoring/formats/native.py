"""Our own YAML. It may list several ``topics``, each with the keys of a file of one topic."""

import io
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Any, Literal

from ruamel.yaml import YAML

from signalling.files import FileModel, FileProblems, Problem
from signalling.files.document import validate
from signalling.files.tree import Location, Tree, parse
from signalling.text import LocalText, _
from training.authoring.formats import limits
from training.authoring.formats.draft import Draft, Found, TopicName
from training.questions.files import stored_form
from training.questions.types import BaseQuestion, Slug

# The YAML parser is far slower than the others.
MAX_CHARACTERS = 2_000_000


class _Topic(FileModel):
    topic: Slug
    title: LocalText
    questions: tuple[dict[str, Any], ...]


class _OneTopic(_Topic):
    format: Literal["1"]


class _Topics(FileModel):
    format: Literal["1"]
    topics: tuple[_Topic, ...]


def read(text: str) -> Iterator[Found]:
    if limits.length_without_images(text) > MAX_CHARACTERS:
        message = _("A YAML file may have {limit} characters, apart from its images.", limit=MAX_CHARACTERS)
        raise FileProblems([Problem(message)])
    tree = parse(text)
    if isinstance(tree.data, dict) and "topics" in tree.data:
        for index, topic in enumerate(validate(tree, _Topics).content.topics):
            yield from _drafts(topic, tree, ("topics", index))
    else:
        yield from _drafts(validate(tree, _OneTopic).content, tree, ())


def _drafts(topic: _Topic, tree: Tree, at: Location) -> Iterator[Draft]:
    for index, content in enumerate(topic.questions):
        yield Draft(tree.lines[(*at, "questions", index)], TopicName(topic.title, topic.topic), content)


def write(questions: Sequence[tuple[TopicName, BaseQuestion]]) -> bytes:
    topics = [
        {"topic": topic.slug, "title": topic.title, "questions": [_entry(question) for _topic, question in group]}
        for topic, group in groupby(questions, key=lambda pair: pair[0])
    ]
    yaml = YAML(pure=True)
    yaml.width = 1_000_000
    yaml.representer.ignore_aliases = lambda _data: True
    yaml.indent(mapping=2, sequence=4, offset=2)
    yaml.dump({"format": 1, **(topics[0] if len(topics) == 1 else {"topics": topics})}, output := io.StringIO())
    return output.getvalue().encode()


def _entry(question: BaseQuestion) -> dict[str, Any]:
    return {"id": question.id, "type": question.type, **stored_form(question)}
