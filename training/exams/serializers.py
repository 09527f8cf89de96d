"""The shapes that the API and the exam socket share. Marks are exact fractions as text, such as ``59/3``."""

from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from training.exams.files import MAX_QUESTIONS
from training.exams.models import Attempt
from training.exams.selectors import marked_questions, shown_questions

_LARGEST_COUNTER = 2**31 - 1


def validated(shape: type[serializers.Serializer[Any]], data: Any) -> dict[str, Any]:
    serializer = shape(data=data)
    serializer.is_valid(raise_exception=True)
    return dict(serializer.validated_data)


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
    answers = AnswerSerializer(source="questions", many=True)


class ShownQuestionSerializer(serializers.Serializer[Any]):
    number = serializers.IntegerField()
    type = serializers.CharField()
    text = serializers.CharField()
    marks = serializers.CharField()
    penalty = serializers.CharField()
    input = serializers.JSONField()


class AttemptSerializer(serializers.Serializer[Any]):
    id = serializers.UUIDField()
    paper = serializers.CharField(source="paper_version.content.id")
    title = serializers.CharField(source="paper_version.title")
    staff_number = serializers.CharField(source="candidate.staff_number")
    name = serializers.CharField(source="candidate.name")
    started_at = serializers.DateTimeField()
    deadline = serializers.DateTimeField()
    handed_in_at = serializers.DateTimeField(allow_null=True)
    timed_out = serializers.BooleanField()
    score = serializers.CharField(allow_blank=True, help_text="Empty until hand-in.")
    out_of = serializers.CharField()
    passed = serializers.BooleanField(allow_null=True)


class SittingSerializer(AttemptSerializer, ProgressSerializer):
    questions = serializers.SerializerMethodField()

    @extend_schema_field(ShownQuestionSerializer(many=True))
    def get_questions(self, attempt: Attempt) -> Any:
        return ShownQuestionSerializer(shown_questions(attempt), many=True).data


class MarkedQuestionSerializer(serializers.Serializer[Any]):
    number = serializers.IntegerField()
    type = serializers.CharField()
    topic = serializers.CharField()
    text = serializers.CharField()
    verdict = serializers.CharField(help_text="right, partly-right, wrong or blank.")
    marks = serializers.CharField()
    awarded = serializers.CharField()
    review = serializers.JSONField()
    explanation = serializers.CharField()
    source = serializers.CharField()  # type: ignore[assignment]
    model_labelled = serializers.BooleanField()


class AttemptResultSerializer(AttemptSerializer):
    questions = serializers.SerializerMethodField()

    @extend_schema_field(MarkedQuestionSerializer(many=True))
    def get_questions(self, attempt: Attempt) -> Any:
        return MarkedQuestionSerializer(marked_questions(attempt), many=True).data
