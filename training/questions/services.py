from collections.abc import Iterable

from django.db import transaction

from training.questions.files import QuestionFile
from training.questions.models import Question, QuestionVersion, Topic
from training.questions.types import BaseQuestion
from training.questions.versions import stored_form


@transaction.atomic
def load_bundled_questions(files: Iterable[QuestionFile]) -> None:
    """Bring the bank into line with the bundled files. Loading the same files again changes nothing."""
    known = {question.slug: question for question in Question.objects.all()}
    loaded = dict(QuestionVersion.objects.filter(bundled=True).order_by("number").values_list("question", "content"))
    present = []
    for file in files:
        topic, _ = Topic.objects.update_or_create(slug=file.topic, defaults={"title": file.title})
        for definition in file.questions:
            question = known.get(definition.id) or Question.objects.create(slug=definition.id, topic=topic)
            present.append(question.pk)
            if question.topic_id != topic.pk:
                question.topic = topic
                question.save(update_fields=["topic"])
            if question.current_id is None or loaded.get(question.pk) != stored_form(definition):
                add_version(question=question, definition=definition, bundled=True, model_labelled=True)
    Question.objects.filter(current__bundled=True).exclude(pk__in=present).update(current=None)


def add_version(*, question: Question, definition: BaseQuestion, bundled: bool, model_labelled: bool) -> None:
    question.current = question.versions.create(
        number=question.versions.count() + 1,
        content=stored_form(definition),
        type=definition.type,
        level=definition.level,
        source=definition.source,
        bundled=bundled,
        model_labelled=model_labelled,
    )
    question.save(update_fields=["current"])
