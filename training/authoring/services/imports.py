from collections import Counter, defaultdict
from dataclasses import dataclass
from datetime import timedelta

from django.db import transaction
from django.utils import timezone

from accounts.models import User
from signalling.files import FileProblems
from training.authoring.formats.draft import TopicName
from training.authoring.formats.reading import Reading
from training.authoring.matching import Held, Step, plan
from training.authoring.models import Upload
from training.authoring.services.bank import add_topic, find_topic
from training.questions.models import Question, QuestionVersion, Topic
from training.questions.services import add_edits
from training.questions.types import BaseQuestion

UPLOADS_KEPT = timedelta(days=1)


@dataclass(frozen=True)
class Preview:
    steps: list[Step]
    topics: dict[str, Topic | TopicName]
    """By slug. A name is a topic that is still to be made."""

    @property
    def counts(self) -> Counter[str]:
        return Counter(step.outcome for step in self.steps)


def keep_upload(*, owner: User, name: str, data: bytes, topic: Topic | None) -> Upload:
    Upload.objects.filter(created_at__lt=timezone.now() - UPLOADS_KEPT).delete()
    return Upload.objects.create(owner=owner, name=name, data=data, topic=topic)


def preview_import(*, reading: Reading, filename: str, topic: Topic | None) -> Preview:
    """Without ``topic``, a question goes where its file says, or else to a topic named after the file."""
    existing = list(Topic.objects.all())
    fallback = filename.partition(".")[0] or filename
    topics: dict[str, Topic | TopicName] = {}
    slugs: dict[str, str] = {}
    for entry in reading.entries:
        if repr(entry.topic) not in slugs:
            name = entry.topic.or_else(fallback)
            found = topic or find_topic(TopicName(name.title, entry.topic.slug), existing) or name
            slugs[repr(entry.topic)], topics[found.slug] = found.slug, found
    entries = [(entry, slugs[repr(entry.topic)]) for entry in reading.entries]
    return Preview(plan(entries, _bank(), reading.format), topics)


def _bank() -> list[Held]:
    versions: dict[int, dict[int, BaseQuestion]] = defaultdict(dict)
    questions = list(Question.objects.values_list("pk", "topic__slug", "head"))
    for version in QuestionVersion.objects.only("question", "content"):
        versions[version.question_id][version.pk] = version.definition
    return [Held(topic, versions[pk][head], list(versions[pk].values())) for pk, topic, head in questions]


def import_questions(
    *, reading: Reading, filename: str, topic: Topic | None, author: User | None, good_rows: bool = False
) -> Preview:
    """All or nothing: raises ``FileProblems`` if the file has any, unless ``good_rows``."""
    if reading.problems and not good_rows:
        raise FileProblems(reading.problems)
    while True:
        # Matching takes seconds, and on SQLite a transaction would hold up every exam answer for that long.
        state = _state_of_the_bank()
        preview = preview_import(reading=reading, filename=filename, topic=topic)
        with transaction.atomic():
            list(Topic.objects.select_for_update().order_by("pk"))
            if state == _state_of_the_bank():
                _store(preview, author, filename)
                return preview


def _state_of_the_bank() -> tuple[int, list[int]]:
    return QuestionVersion.objects.count(), list(Topic.objects.order_by("pk").values_list("pk", flat=True))


def _store(preview: Preview, author: User | None, note: str) -> None:
    topics = {}
    for slug in dict.fromkeys(step.topic for step in preview.steps if step.outcome == "new"):
        known = preview.topics[slug]
        topics[slug] = known if isinstance(known, Topic) else add_topic(name=known)
    edits = [(step.result, None if step.held else topics[step.topic]) for step in preview.steps if step.result]
    add_edits(edits=edits, author=author, note=note)
