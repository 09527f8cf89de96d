from typing import Any
from uuid import UUID

from django.utils.decorators import method_decorator
from django.views.decorators.cache import never_cache
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.access import signed_in
from simulator.models import Run
from training.exams.api.refusals import ExplainsRefusals
from training.exams.models import AttemptQuestion
from training.exams.serializers import RefusalSerializer
from training.practicals.access import get_practical_to_work
from training.practicals.services import start_practical


class PracticalSerializer(serializers.Serializer[Any]):
    stage = serializers.SerializerMethodField(help_text="unstarted, running or finished.")

    def get_stage(self, question: AttemptQuestion) -> str:
        if "run" not in question.layout:
            return "unstarted"
        return "running" if Run.objects.get(pk=question.layout["run"]).is_open else "finished"


@method_decorator(never_cache, name="dispatch")
class PracticalView(ExplainsRefusals):
    @extend_schema(responses={200: PracticalSerializer, 409: RefusalSerializer})
    def get(self, request: Request, attempt_id: UUID, number: int) -> Response:
        """How far a practical question has got. It tells nothing of the score."""
        question = get_practical_to_work(signed_in(request), request.session, attempt_id, number)
        return Response(PracticalSerializer(question).data)

    @extend_schema(request=None, responses={200: PracticalSerializer, 409: RefusalSerializer})
    def post(self, request: Request, attempt_id: UUID, number: int) -> Response:
        """Start the question's one run. Doing so again changes nothing."""
        question = get_practical_to_work(signed_in(request), request.session, attempt_id, number)
        start_practical(question=question)
        return Response(PracticalSerializer(question).data)
