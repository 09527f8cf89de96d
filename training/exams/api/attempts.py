from collections.abc import Sequence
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
from training.exams.api.refusals import ExplainsRefusals
from training.exams.disclosure import results_visible_to, sight_of
from training.exams.models import Attempt
from training.exams.services.answers import record_visit, save_answer
from training.exams.services.attempts import hand_in, hand_in_if_overdue
from training.exams.services.devices import hear_from, note_focus
from training.exams.slips import device_of


@method_decorator(never_cache, name="dispatch")
class AttemptViewSet(ExplainsRefusals, mixins.ListModelMixin, viewsets.GenericViewSet[Attempt]):
    queryset = Attempt.objects.none()
    serializer_class = shapes.AttemptSerializer
    lookup_value_converter = "uuid"

    def get_queryset(self) -> QuerySet[Attempt]:
        return access.attempts_visible_to(signed_in(self.request)).order_by("-started_at")

    def list(self, request: Request, *args: Any, **kwargs: Any) -> Response:
        page = self.paginate_queryset(self.get_queryset()) or []
        return self.get_paginated_response(shapes.AttemptSerializer(page, many=True, context=self._shown(page)).data)

    @extend_schema(responses=shapes.PlayerSerializer)
    def retrieve(self, request: Request, pk: UUID) -> Response:
        """The candidate's own questions, answers and clock. It holds no keys."""
        return Response(shapes.PlayerSerializer(self._own(pk)).data)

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

    @extend_schema(request=shapes.FocusSerializer, responses={204: None, 409: shapes.RefusalSerializer})
    @action(detail=True, methods=["post"])
    def focus(self, request: Request, pk: UUID) -> Response:
        """Tell the invigilator that the exam's window has lost or regained the focus."""
        attempt = self._own(pk)
        focus = shapes.validated(shapes.FocusSerializer, request.data)
        note_focus(attempt, device_of(request.session, attempt.seat_id), **focus)
        return Response(status=status.HTTP_204_NO_CONTENT)

    @extend_schema(request=None, responses=shapes.AttemptSerializer)
    @action(detail=True, methods=["post"], url_path="hand-in")
    def hand_in(self, request: Request, pk: UUID) -> Response:
        """Close and mark the attempt. Doing so again changes nothing."""
        attempt = hand_in(attempt_id=self._own(pk).pk)
        return Response(shapes.AttemptSerializer(attempt, context=self._shown([attempt])).data)

    @extend_schema(responses={200: shapes.AttemptResultSerializer, 409: shapes.RefusalSerializer})
    @action(detail=True)
    def result(self, request: Request, pk: UUID) -> Response:
        """Marks, keys and explanations, as far as the caller may see them."""
        attempt = hand_in_if_overdue(access.get_attempt_to_review(signed_in(request), pk))
        if attempt.is_open:
            refusal = {"code": "open", "message": _("This paper has not been handed in yet.")}
            return Response(refusal, status.HTTP_409_CONFLICT)
        context = self._shown([attempt]) | {"keys_shown": sight_of(signed_in(request), attempt).keys}
        return Response(shapes.AttemptResultSerializer(attempt, context=context).data)

    def _own(self, attempt_id: UUID) -> Attempt:
        attempt = hand_in_if_overdue(access.get_attempt_to_sit(signed_in(self.request), attempt_id))
        hear_from(attempt, device_of(self.request.session, attempt.seat_id))
        return attempt

    def _shown(self, attempts: Sequence[Attempt]) -> dict[str, Any]:
        results = results_visible_to(signed_in(self.request)).filter(pk__in=[attempt.pk for attempt in attempts])
        return {"marks_shown": set(results.values_list("pk", flat=True))}
