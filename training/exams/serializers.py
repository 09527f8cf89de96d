"""The shapes that the API and the exam socket share. Marks are exact fractions as text, such as ``59/3``."""

from collections.abc import Mapping
from functools import cache
from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from training.exams.files import MAX_QUESTIONS
from training.exams.models import Attempt
from training.exams.selectors import marked_questions, section_titles, shown_questions

_LARGEST_COUNTER = 2**31 - 1


def validated(shape: type[serializers.Serializer[Any]], data: Any) -> dict[str, Any]:
    if not isinstance(data, Mapping):
        shape(data=data).is_valid(raise_exception=True)
    return dict(_blank(shape).run_validation(data))


def shown(shape: type[serializers.Serializer[Any]], thing: object) -> dict[str, Any]:
    """For a shape that needs no context."""
    return dict(_blank(shape).to_representation(thing))


@cache
def _blank(shape: type[serializers.Serializer[Any]]) -> serializers.Serializer[Any]:
    """Making a serializer copies all its fields, which takes far longer than using them."""
    return shape()


class PaperSerializer(serializers.Serializer[Any]):
    id = serializers.CharField(source="definition.id")
    title = serializers.CharField()
    description = serializers.CharField()
    minutes = serializers.IntegerField(source="definition.minutes")
    question_count = serializers.IntegerField(source="definition.question_count")
    pass_percent = serializers.CharField(source="definition.pass_percent")


class VisitSerializer(serializers.Serializer[Any]):
    number = serializers.IntegerField(min_value=1, max_value=MAX_QUESTIONS)


class SaveSerializer(VisitSerializer):
    writer = serializers.RegexField(r"\A[A-Za-z0-9-]+\Z", max_length=64, help_text="Names one browser tab.")
    sequence = serializers.IntegerField(min_value=1, max_value=_LARGEST_COUNTER, help_text="Rises with each save.")
    revision = serializers.IntegerField(min_value=0, max_value=_LARGEST_COUNTER, help_text="The revision last seen.")
    response = serializers.JSONField(allow_null=True)
    for_review = serializers.BooleanField()


class AnswerSerializer(serializers.Serializer[Any]):
    number = serializers.IntegerField()
    revision = serializers.IntegerField()
    response = serializers.JSONField(allow_null=True)
    for_review = serializers.BooleanField()
    visited = serializers.BooleanField()


class ReceiptSerializer(serializers.Serializer[Any]):
    writer = serializers.CharField()
    sequence = serializers.IntegerField()
    stale = serializers.BooleanField(help_text="True if another tab's newer answer was kept instead.")
    answer = AnswerSerializer()


class RefusalSerializer(serializers.Serializer[Any]):
    code = serializers.CharField()
    message = serializers.CharField()


class ClockSerializer(serializers.Serializer[Any]):
    open = serializers.BooleanField(source="is_open")
    remaining_ms = serializers.IntegerField()


class ProgressSerializer(ClockSerializer):
    answers = serializers.SerializerMethodField()

    @extend_schema_field(AnswerSerializer(many=True))
    def get_answers(self, attempt: Attempt) -> Any:
        return list(attempt.questions.values(*_blank(AnswerSerializer).fields))


class FocusSerializer(serializers.Serializer[Any]):
    away = serializers.BooleanField(help_text="Whether the exam's window has lost the focus.")


class WordingSerializer(serializers.Serializer[Any]):
    text = serializers.CharField()
    input = serializers.JSONField()


class ShownQuestionSerializer(WordingSerializer):
    number = serializers.IntegerField()
    section = serializers.IntegerField(help_text="Its place in the sections, from 0.")
    type = serializers.CharField()
    marks = serializers.CharField()
    penalty = serializers.CharField()
    language = serializers.CharField()
    translations = serializers.DictField(child=WordingSerializer(), help_text="Its other wordings, by language.")


class AttemptSerializer(serializers.Serializer[Any]):
    """The marks are left empty unless the context's ``marks_shown`` holds the attempt's id."""

    id = serializers.UUIDField()
    paper = serializers.CharField(source="paper_version.content.id")
    seat = serializers.IntegerField(source="seat_id", allow_null=True, help_text="Null for practice.")
    title = serializers.CharField()
    staff_number = serializers.CharField(source="candidate.staff_number")
    name = serializers.CharField(source="candidate.name")
    started_at = serializers.DateTimeField()
    deadline = serializers.DateTimeField()
    handed_in_at = serializers.DateTimeField(allow_null=True)
    timed_out = serializers.BooleanField()
    score = serializers.CharField(allow_blank=True, help_text="Empty until the caller may see it.")
    out_of = serializers.CharField()
    passed = serializers.BooleanField(allow_null=True)

    def to_representation(self, instance: Attempt) -> dict[str, Any]:
        hidden = {} if instance.pk in self.context.get("marks_shown", ()) else {"score": "", "passed": None}
        return super().to_representation(instance) | hidden


class PlayerSerializer(AttemptSerializer, ProgressSerializer):
    sections = serializers.SerializerMethodField()
    questions = serializers.SerializerMethodField()

    def get_sections(self, attempt: Attempt) -> list[str]:
        return section_titles(attempt)

    @extend_schema_field(ShownQuestionSerializer(many=True))
    def get_questions(self, attempt: Attempt) -> Any:
        # After hand-in, a candidate reads the questions again only along with the keys.
        return [each.to_json() for each in shown_questions(attempt)] if attempt.is_open else []


class MarkedQuestionSerializer(serializers.Serializer[Any]):
    number = serializers.IntegerField()
    section = serializers.IntegerField()
    type = serializers.CharField()
    topic = serializers.CharField()
    text = serializers.CharField()
    verdict = serializers.CharField(help_text="right, partly-right, wrong, blank, doubtful or dropped.")
    marks = serializers.CharField()
    awarded = serializers.CharField()
    remark = serializers.CharField(allow_blank=True)
    review = serializers.JSONField()
    explanation = serializers.CharField(allow_blank=True)
    source = serializers.CharField(allow_blank=True)  # type: ignore[assignment]
    unreviewed = serializers.BooleanField(help_text="The key is model-labelled, and no instructor has approved it.")


class AttemptResultSerializer(AttemptSerializer):
    questions = serializers.SerializerMethodField(help_text="Empty until the caller may see the keys.")

    @extend_schema_field(MarkedQuestionSerializer(many=True))
    def get_questions(self, attempt: Attempt) -> Any:
        questions = marked_questions(attempt) if self.context["keys_shown"] else []
        return MarkedQuestionSerializer(questions, many=True).data
