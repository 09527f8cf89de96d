from typing import Any
from uuid import UUID

from django.db.models import QuerySet
from django.utils.decorators import method_decorator
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from drf_spectacular.utils import extend_schema
from rest_framework import mixins, status, viewsets
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.access import signed_in
from training.exams import access
from training.exams import serializers as shapes
from training.exams.models import Attempt, PaperVersion
from training.exams.services.answers import AnswerRefusedError, record_visit, save_answer
from training.exams.services.attempts import hand_in, hand_in_if_overdue, start_attempt


class PaperViewSet(mixins.ListModelMixin, viewsets.GenericViewSet[PaperVersion]):
    queryset = PaperVersion.objects.none()
    serializer_class = shapes.PaperSerializer
    lookup_value_converter = "slug"
    lookup_field = "slug"

    def get_queryset(self) -> QuerySet[PaperVersion]:
        return access.papers_open_to(signed_in(self.request))

    @extend_schema(request=None, responses=shapes.SittingSerializer)
    @action(detail=True, methods=["post"])
    def start(self, request: Request, slug: str) -> Response:
        """Start the clock on a new attempt, or return the one that is already open."""
        user = signed_in(request)
        attempt = start_attempt(candidate=user, paper=access.get_paper(user, slug))
        return Response(shapes.SittingSerializer(attempt).data)


@method_decorator(never_cache, name="dispatch")
class AttemptViewSet(mixins.ListModelMixin, viewsets.GenericViewSet[Attempt]):
    queryset = Attempt.objects.none()
    serializer_class = shapes.AttemptSerializer
    lookup_value_converter = "uuid"

    def get_queryset(self) -> QuerySet[Attempt]:
        return access.attempts_visible_to(signed_in(self.request)).order_by("-started_at")

    @extend_schema(responses=shapes.SittingSerializer)
    def retrieve(self, request: Request, pk: UUID) -> Response:
        """The candidate's own questions, answers and clock. It holds no keys."""
        return Response(shapes.SittingSerializer(self._own(pk)).data)

    @extend_schema(responses=shapes.ProgressSerializer)
    @action(detail=True)
    def progress(self, request: Request, pk: UUID) -> Response:
        """The clock and the stored answers."""
        return Response(shapes.ProgressSerializer(self._own(pk)).data)

    @extend_schema(
        request=shapes.SaveSerializer, responses={200: shapes.ReceiptSerializer, 409: shapes.RefusalSerializer}
    )
    @action(detail=True, methods=["post"])
    def save(self, request: Request, pk: UUID) -> Response:
        """Store one answer. The reply comes only once it is stored, and a resend counts once."""
        receipt = save_answer(attempt_id=self._own(pk).pk, **shapes.validated(shapes.SaveSerializer, request.data))
        return Response(shapes.ReceiptSerializer(receipt).data)

    @extend_schema(request=shapes.VisitSerializer, responses={204: None, 409: shapes.RefusalSerializer})
    @action(detail=True, methods=["post"])
    def visit(self, request: Request, pk: UUID) -> Response:
        """Note that a question has been looked at."""
        record_visit(attempt_id=self._own(pk).pk, **shapes.validated(shapes.VisitSerializer, request.data))
        return Response(status=status.HTTP_204_NO_CONTENT)

    @extend_schema(request=None, responses=shapes.AttemptSerializer)
    @action(detail=True, methods=["post"], url_path="hand-in")
    def hand_in(self, request: Request, pk: UUID) -> Response:
        """Close and mark the attempt. Doing so again changes nothing."""
        return Response(shapes.AttemptSerializer(hand_in(attempt_id=self._own(pk).pk)).data)

    @extend_schema(responses={200: shapes.AttemptResultSerializer, 409: shapes.RefusalSerializer})
    @action(detail=True)
    def result(self, request: Request, pk: UUID) -> Response:
        """Marks, keys and explanations, once the attempt has been handed in."""
        attempt = hand_in_if_overdue(access.get_attempt_to_review(signed_in(request), pk))
        if attempt.is_open:
            refusal = {"code": "open", "message": _("This paper has not been handed in yet.")}
            return Response(refusal, status.HTTP_409_CONFLICT)
        return Response(shapes.AttemptResultSerializer(attempt).data)

    def handle_exception(self, exc: Any) -> Response:
        if not isinstance(exc, AnswerRefusedError):
            return super().handle_exception(exc)
        code = status.HTTP_409_CONFLICT if exc.code == "closed" else status.HTTP_400_BAD_REQUEST
        return Response({"code": exc.code, "message": str(exc)}, code)

    def _own(self, attempt_id: UUID) -> Attempt:
        return hand_in_if_overdue(access.get_attempt_to_sit(signed_in(self.request), attempt_id))
