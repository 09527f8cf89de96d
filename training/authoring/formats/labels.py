"""Moodle's categories and tags, which carry what it has no other place for."""

import re
from collections.abc import Iterable, Mapping
from typing import get_args

from signalling.text import in_language
from training.authoring.formats.draft import TopicName
from training.questions.types import BaseQuestion, Json, Level, MultipleChoice

_STEP = re.compile(r"(?:[^/]|//)+")
_ALL_OR_NOTHING = "all-or-nothing"


def topic_of(category: str) -> TopicName:
    """``$course$/top/Default for S-1/Overlaps`` is ``Overlaps``."""
    steps = [step.replace("//", "/").strip() for step in _STEP.findall(category.strip())]
    steps = [step for step in steps if step and step != "top" and not re.fullmatch(r"\$\w+\$", step)]
    return TopicName(" / ".join([step for step in steps if not step.startswith("Default for ")] or steps))


def category_of(topic: TopicName) -> str:
    return f"$course$/top/{' '.join(in_language(topic.title).split()).replace('/', '//')}"


def tags_of(question: BaseQuestion) -> dict[str, str]:
    is_exact = isinstance(question, MultipleChoice) and not question.weighted
    return {"level": question.level, "source": question.source, "marking": _ALL_OR_NOTHING if is_exact else ""}


def read_tags(tags: Iterable[str]) -> dict[str, str]:
    return {name.strip().lower(): value.strip() for name, _colon, value in (tag.partition(":") for tag in tags)}


def apply_tags(content: Json, tags: Mapping[str, str]) -> None:
    """Other people's tags may use these names too, so a value that is not ours is ignored."""
    if tags.get("level") in get_args(Level):
        content["level"] = tags["level"]
    if tags.get("source"):
        content["source"] = tags["source"]
    if tags.get("marking") == _ALL_OR_NOTHING and content["type"] == "multiple":
        for option in content["options"]:
            option.pop("weight", None)
