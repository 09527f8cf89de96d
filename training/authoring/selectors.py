from dataclasses import dataclass

from django.db.models import Count, Q, QuerySet

from signalling.text import in_language
from simulator.wording import reader_language
from training.authoring import names
from training.authoring.formats.catalogue import Filed
from training.authoring.formats.comparing import differences
from training.authoring.formats.draft import TopicName
from training.questions.models import Question, QuestionVersion, Topic
from training.questions.types import BaseQuestion
from training.questions.wording import LEVELS, TYPES, translated

_IN_USE = Q(current__isnull=False)
STATES = {
    "": _IN_USE,
    "unreviewed": _IN_USE & Q(head__model_labelled=True, head__approved_at=None),
    "approved": _IN_USE & Q(head__approved_at__isnull=False),
    "own": _IN_USE & Q(head__bundled=False),
    "reserved": _IN_USE & Q(reserved=True),
    "withdrawn": ~_IN_USE,
}


def find_questions(
    *, search: str = "", topic: Topic | None = None, type: str = "", level: str = "", state: str = ""
) -> QuerySet[Question]:
    """``search`` finds the questions that hold every one of its words, in any part."""
    chosen = {"topic": topic, "head__type": type, "head__level": level}
    found = Question.objects.filter(STATES[state], **{name: value for name, value in chosen.items() if value})
    for word in search.casefold().split():
        found = found.filter(head__wording__contains=word)
    return found.select_related("topic", "head__author", "head__approved_by").order_by("topic_id", "pk")


def head_of(question: Question) -> QuestionVersion:
    assert question.head, "A question is stored together with its first version."
    return question.head


def filed(questions: QuerySet[Question]) -> list[Filed]:
    return [(TopicName(each.topic.title, each.topic.slug), head_of(each).definition) for each in questions]


def topic_title(topic: Topic) -> str:
    return in_language(topic.title, reader_language())


def topics_with_counts() -> QuerySet[Topic]:
    return Topic.objects.annotate(
        total=Count("questions"),
        in_use=Count("questions__current"),
        unreviewed=Count(
            "questions", filter=Q(questions__current__model_labelled=True, questions__current__approved_at=None)
        ),
    ).order_by("pk")


@dataclass(frozen=True)
class Summary:
    """Enough of a question to judge its key by."""

    type: str
    level: str
    text: str
    images: list[dict[str, str]]
    key: list[str]
    wrong: list[str]
    explanation: str
    source: str
    generated: bool


def summary(question: BaseQuestion) -> Summary:
    language = reader_language()
    return Summary(
        type=str(TYPES.get(question.type, question.type)),
        level=str(LEVELS[question.level]),
        text=question.stem(language),
        images=[image.shown(language) for image in question.images],
        key=translated(question.key_text(language)),
        wrong=translated([option.text for option in question.written_options(language) if not option.correct]),
        explanation=in_language(question.explanation, language),
        source=question.source,
        generated=question.generated,
    )


def changed_parts(before: BaseQuestion, after: BaseQuestion) -> list[str]:
    return list(dict.fromkeys(map(names.part_name, differences(before, after))))


def history(question: Question) -> list[tuple[QuestionVersion, Summary, list[str]]]:
    """Newest first, each with what it changed."""
    versions = list(question.versions.select_related("author", "approved_by").order_by("number"))
    return [
        (version, summary(version.definition), changed_parts(before.definition, version.definition))
        for before, version in zip([versions[0], *versions], versions, strict=False)
    ][::-1]
