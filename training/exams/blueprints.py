"""Blueprints in words, for instructors."""

from dataclasses import dataclass
from typing import Any

from django.db.models import Count, Q

from signalling.text import in_language
from simulator.wording import reader_language
from training.exams.bank import bank_for, question_bank
from training.exams.drawing import supply
from training.exams.files import BlueprintRow, PaperFile, Section
from training.questions.models import Topic
from training.questions.wording import LEVELS, TYPES


@dataclass(frozen=True)
class DescribedRow:
    row: BlueprintRow
    filters: list[str]
    fitting: int
    short: bool


def editor_choices() -> dict[str, Any]:
    """The values that a row can filter by, with their names."""
    held = {entry.type for entry in question_bank()}
    types = {name: label for name, label in TYPES.items() if name in held}
    named: dict[str, dict[str, Any]] = {"topics": _topics(), "levels": LEVELS, "types": types}
    return {
        key: [{"value": value, "label": str(label)} for value, label in names.items()] for key, names in named.items()
    }


def described_sections(paper: PaperFile) -> list[tuple[str, Section, list[DescribedRow]]]:
    topics, supplies = _topics(), iter(supply(paper.rows, bank_for(paper)))

    def described(row: BlueprintRow) -> DescribedRow:
        pool, certain = next(supplies)
        filters = [
            "; ".join(topics.get(topic, topic) for topic in row.topics),
            row.source,
            ", ".join(str(LEVELS[level]) for level in row.levels),
            ", ".join(str(TYPES.get(name, name)) for name in row.types),
            ", ".join(row.questions),
        ]
        return DescribedRow(row, [each for each in filters if each], len(pool), certain < row.count)

    return [
        (in_language(part.title or "", reader_language()), part, [described(row) for row in part.blueprint])
        for part in paper.parts
    ]


def _topics() -> dict[str, str]:
    in_use = Topic.objects.alias(held=Count("questions", filter=Q(questions__current__isnull=False))).filter(held__gt=0)
    return {topic.slug: in_language(topic.title, reader_language()) for topic in in_use.order_by("pk")}
