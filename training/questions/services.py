"""Every change to the bank. Nothing is deleted, and no version is rewritten."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from django.db import transaction
from django.db.models import Count, OuterRef, Q
from django.utils import timezone

from accounts.models import User
from training.questions.files import QuestionFile
from training.questions.models import Question, QuestionVersion, Topic
from training.questions.types import BaseQuestion
from training.questions.versions import stored_form


@transaction.atomic
def load_bundled_questions(files: Iterable[QuestionFile]) -> None:
    """Bring the bank into line with the bundled files, except where an instructor has decided otherwise."""
    known = {question.slug: question for question in Question.objects.select_related("head")}
    loaded = dict(QuestionVersion.objects.filter(bundled=True).order_by("number").values_list("question", "content"))
    present = []
    for file in files:
        topic, _ = Topic.objects.get_or_create(slug=file.topic, defaults={"title": file.title})
        Topic.objects.filter(pk=topic.pk, named_here=False).update(title=file.title)
        for definition in file.questions:
            question = known.get(definition.id) or Question.objects.create(slug=definition.id, topic=topic)
            present.append(question.pk)
            _load(question, topic, definition, changed=loaded.get(question.pk) != stored_form(definition))
    dropped = Question.objects.filter(current__bundled=True, use_decided_here=False).exclude(pk__in=present)
    dropped.update(current=None)


def _load(question: Question, topic: Topic, definition: BaseQuestion, *, changed: bool) -> None:
    before = question.topic_id, question.head_id, question.current_id
    if changed:
        # Behind an instructor's edit, the upgrade's version waits in the history.
        version = _store(question, definition, bundled=True, model_labelled=True)
        if question.head is None or question.head.bundled:
            question.head = version
    if question.current_id or not question.use_decided_here:
        question.current = question.head
    if not question.moved_here:
        question.topic = topic
    if before != (question.topic_id, question.head_id, question.current_id):
        question.save()


@transaction.atomic
def add_version(
    *,
    question: Question,
    definition: BaseQuestion,
    bundled: bool,
    model_labelled: bool,
    author: User | None = None,
    note: str = "",
) -> QuestionVersion:
    """Make ``definition`` the question's wording from now on. A withdrawn question stays withdrawn."""
    question.refresh_from_db(from_queryset=Question.objects.select_for_update())
    version = _store(
        question, definition, bundled=bundled, model_labelled=model_labelled, author=author, note=note[:200]
    )
    if question.current_id or question.head_id is None:
        question.current = version
    question.head = version
    question.save(update_fields=["head", "current"])
    return version


def add_corrected_version(*, question: Question, definition: BaseQuestion, author: User, note: str) -> QuestionVersion:
    """A version whose key an instructor has set, so it needs no review."""
    return add_version(
        question=question, definition=definition, bundled=False, model_labelled=False, author=author, note=note
    )


def approve(*, versions: Iterable[int], by: User) -> int:
    """Takes version ids, so that nobody approves a wording that they have not seen. Returns how many were waiting."""
    waiting = QuestionVersion.objects.filter(pk__in=list(versions), model_labelled=True, approved_at=None)
    return waiting.update(approved_by=by, approved_at=timezone.now())


@transaction.atomic
def add_edits(*, edits: Sequence[tuple[BaseQuestion, Topic | None]], author: User | None, note: str) -> None:
    """Many versions in few queries. A definition that comes with a topic is a new question."""
    Question.objects.bulk_create(Question(slug=each.id, topic=topic) for each, topic in edits if topic)
    edited = Question.objects.filter(slug__in=[each.id for each, _topic in edits])
    list(edited.select_for_update().values_list("pk"))
    unreviewed = set(edited.filter(head__model_labelled=True, head__approved_at=None).values_list("slug", flat=True))
    stored = edited.annotate(count=Count("versions")).in_bulk(field_name="slug")
    fields = {"bundled": False, "author": author, "note": note[:200]}
    versions = (
        _version(
            stored[each.id], each, number=stored[each.id].count + 1, model_labelled=each.id in unreviewed, **fields
        )
        for each, _topic in edits
    )
    QuestionVersion.objects.bulk_create(versions, batch_size=200)
    newest = QuestionVersion.objects.filter(question=OuterRef("pk")).order_by("-number").values("pk")[:1]
    edited.filter(Q(head=None) | Q(current__isnull=False)).update(current=newest)
    edited.update(head=newest)


def _store(question: Question, definition: BaseQuestion, **fields: Any) -> QuestionVersion:
    version = _version(question, definition, number=question.versions.count() + 1, **fields)
    version.save()
    return version


def _version(question: Question, definition: BaseQuestion, **fields: Any) -> QuestionVersion:
    content = stored_form(definition)
    return QuestionVersion(
        question=question,
        content=content,
        type=definition.type,
        level=definition.level,
        source=definition.source,
        wording=" ".join(_words(dict(content))).casefold(),
        **fields,
    )


def _words(value: object) -> Iterator[str]:
    if isinstance(value, dict | list):
        for item in value.values() if isinstance(value, dict) else value:
            yield from _words(item)
    elif isinstance(value, str) and not value.startswith("data:"):
        yield value
