from collections.abc import Iterable
from secrets import token_hex

from django.db import transaction
from django.db.models import F, QuerySet

from accounts.models import User
from signalling.text import in_language
from training.authoring.formats.comparing import differences
from training.authoring.formats.draft import TopicName, title_key
from training.questions.models import Question, QuestionVersion, Topic
from training.questions.services import add_version, approve
from training.questions.types import BaseQuestion


class EditedMeanwhileError(Exception):
    def __init__(self, newer: QuestionVersion) -> None:
        super().__init__(newer)
        self.newer = newer


def new_slug() -> str:
    return f"q-{token_hex(5)}"


@transaction.atomic
def save_question(
    *,
    definition: BaseQuestion,
    topic: Topic | None,
    based_on: int,
    author: User,
    note: str = "",
    approved: bool = False,
    copy_of: str = "",
) -> QuestionVersion:
    """``based_on`` is the number of the version that stood when the editing began, or 0 for a new question.

    With no ``topic`` the question stays where it is. Saving what already stands adds nothing, so a repeat is harmless.
    """
    question = Question.objects.select_for_update().filter(slug=definition.id).first()
    if question is None:
        if topic is None:
            raise Topic.DoesNotExist
        question = Question.objects.create(slug=definition.id, topic=topic)
    head = question.head
    if head is None or differences(head.definition, definition):
        if head and head.number != based_on:
            raise EditedMeanwhileError(head)
        # Mending a comma does not vouch for the key, so a model's key stays one until it is approved.
        origin = head or QuestionVersion.objects.filter(head_of__slug=copy_of).first()
        unreviewed = origin is not None and origin.unreviewed
        head = add_version(
            question=question, definition=definition, bundled=False, model_labelled=unreviewed, author=author, note=note
        )
    if approved:
        approve(versions=[head.pk], by=author)
    if topic and topic != question.topic:
        move(versions=[head.pk], topic=topic)
    return head


def withdraw(*, versions: Iterable[int]) -> int:
    """Attempts that have the questions keep them."""
    return _questions(versions).exclude(current=None).update(current=None, use_decided_here=True)


def restore(*, versions: Iterable[int]) -> int:
    return _questions(versions).filter(current=None).update(current=F("head"), use_decided_here=True)


def set_reserved(*, versions: Iterable[int], reserved: bool) -> int:
    return _questions(versions).exclude(reserved=reserved).update(reserved=reserved)


def move(*, versions: Iterable[int], topic: Topic) -> int:
    return _questions(versions).exclude(topic=topic).update(topic=topic, moved_here=True)


def _questions(versions: Iterable[int]) -> QuerySet[Question]:
    return Question.objects.filter(pk__in=QuestionVersion.objects.filter(pk__in=list(versions)).values("question"))


def find_topic(name: TopicName, topics: Iterable[Topic]) -> Topic | None:
    """By its slug if the name has one, or else by its title in any language."""
    wanted = title_key(in_language(name.title))
    for topic in topics:
        titles = [topic.slug, *(topic.title.values() if isinstance(topic.title, dict) else [topic.title])]
        if topic.slug == name.slug or (not name.slug and wanted in map(title_key, titles)):
            return topic
    return None


def add_topic(*, name: TopicName) -> Topic:
    title, slug = name.or_else("")
    if Topic.objects.filter(slug=slug).exists():
        slug = f"{slug[:90]}-{token_hex(3)}"
    return Topic.objects.create(slug=slug, title=title, named_here=True)


def rename_topic(*, topic: Topic, title: str, language: str) -> None:
    topic.title = {**topic.title, language: title} if isinstance(topic.title, dict) else title
    topic.named_here = True
    topic.save()


def remove_topic(*, topic: Topic) -> bool:
    """Only a topic with no questions, withdrawn ones included."""
    removed, _kinds = Topic.objects.filter(pk=topic.pk, questions=None).delete()
    return bool(removed)
