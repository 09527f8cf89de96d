"""The invigilator's board. Every act is answered with the board as it then stands."""

from collections.abc import Callable
from typing import Any

from django.shortcuts import get_object_or_404
from django.utils.decorators import method_decorator
from django.views.decorators.cache import never_cache
from drf_spectacular.utils import extend_schema
from rest_framework import serializers, viewsets
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.access import require_instructor
from training.exams.access import get_sitting_to_invigilate
from training.exams.api.refusals import ExplainsRefusals
from training.exams.board import board_of
from training.exams.files import MAX_MINUTES
from training.exams.models import Sitting
from training.exams.serializers import RefusalSerializer, validated
from training.exams.services import invigilation


class PlaceSerializer(serializers.Serializer[Any]):
    seat = serializers.IntegerField()
    name = serializers.CharField()
    staff_number = serializers.CharField()
    state = serializers.CharField(help_text="absent, ready, writing, away, offline, moving, handed-in or timed-out.")
    address = serializers.CharField(allow_blank=True)
    answered = serializers.IntegerField()
    remaining_ms = serializers.IntegerField()
    extra_minutes = serializers.IntegerField()
    drops = serializers.IntegerField()
    focus_losses = serializers.IntegerField()
    refusals = serializers.IntegerField(help_text="How often their code was refused at a second computer.")


class LogLineSerializer(serializers.Serializer[Any]):
    at = serializers.DateTimeField()
    time = serializers.CharField(help_text="By the centre's clock.")
    who = serializers.CharField()
    what = serializers.CharField()


class BoardSerializer(serializers.Serializer[Any]):
    question_count = serializers.IntegerField()
    places = PlaceSerializer(many=True)
    log = LogLineSerializer(many=True)


class SeatActSerializer(serializers.Serializer[Any]):
    seat = serializers.IntegerField()
    reason = serializers.CharField(max_length=200, allow_blank=True, default="")


class ExtraTimeSerializer(SeatActSerializer):
    seat = serializers.IntegerField(allow_null=True, help_text="Null for everyone.")
    minutes = serializers.IntegerField(min_value=-MAX_MINUTES, max_value=MAX_MINUTES)


class ReopeningSerializer(ExtraTimeSerializer):
    minutes = serializers.IntegerField(min_value=1, max_value=MAX_MINUTES)


_REPLIES = {200: BoardSerializer, 409: RefusalSerializer}


@method_decorator(never_cache, name="dispatch")
class HallViewSet(ExplainsRefusals, viewsets.GenericViewSet[Sitting]):
    queryset = Sitting.objects.none()
    serializer_class = BoardSerializer
    lookup_value_converter = "int"

    @action(detail=True)
    def board(self, request: Request, pk: int) -> Response:
        """Each candidate's state and progress, and the latest events."""
        return Response(BoardSerializer(board_of(get_sitting_to_invigilate(require_instructor(request), pk))).data)

    @extend_schema(request=ExtraTimeSerializer, responses=_REPLIES)
    @action(detail=True, methods=["post"], url_path="add-time")
    def add_time(self, request: Request, pk: int) -> Response:
        """Give extra time. Minutes below zero take it back."""
        return self._act(pk, ExtraTimeSerializer, invigilation.add_time)

    @extend_schema(request=ReopeningSerializer, responses=_REPLIES)
    @action(detail=True, methods=["post"])
    def reopen(self, request: Request, pk: int) -> Response:
        """Give papers that ran out of time some minutes from now."""
        return self._act(pk, ReopeningSerializer, invigilation.reopen)

    @extend_schema(request=SeatActSerializer, responses=_REPLIES)
    @action(detail=True, methods=["post"])
    def move(self, request: Request, pk: int) -> Response:
        """Shut out a candidate's computer, so that they can go on at another."""
        return self._act(pk, SeatActSerializer, invigilation.free_seat)

    @extend_schema(request=SeatActSerializer, responses=_REPLIES)
    @action(detail=True, methods=["post"], url_path="new-code")
    def new_code(self, request: Request, pk: int) -> Response:
        """Replace a candidate's access code."""
        return self._act(pk, SeatActSerializer, invigilation.replace_code)

    @extend_schema(request=SeatActSerializer, responses=_REPLIES)
    @action(detail=True, methods=["post"], url_path="hand-in")
    def hand_in(self, request: Request, pk: int) -> Response:
        """Hand in a candidate's paper for them."""
        return self._act(pk, SeatActSerializer, invigilation.stop_candidate)

    def _act(self, sitting_id: int, shape: type[SeatActSerializer], service: Callable[..., None]) -> Response:
        user = require_instructor(self.request)
        sitting = get_sitting_to_invigilate(user, sitting_id)
        fields = validated(shape, self.request.data)
        if fields["seat"] is not None:
            fields["seat"] = get_object_or_404(sitting.seats, pk=fields["seat"])
        service(sitting=sitting, by=user, **fields)
        return Response(BoardSerializer(board_of(sitting)).data)
