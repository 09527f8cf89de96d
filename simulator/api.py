from uuid import UUID

from django.db.models import QuerySet
from django.http import Http404
from django.utils.decorators import method_decorator
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import mixins, status, viewsets
from rest_framework.decorators import action
from rest_framework.exceptions import PermissionDenied
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.access import signed_in
from simulator import access, catalogue
from simulator import serializers as shapes
from simulator.debrief import read_debrief, read_replay
from simulator.models import Run
from simulator.rewinding import rewind
from simulator.selectors import scenarios_on_offer
from simulator.services import finish_run, start_or_resume


class ScenarioViewSet(viewsets.ViewSet):
    lookup_value_converter = "slug"
    lookup_field = "name"

    @extend_schema(responses=shapes.ScenarioSerializer(many=True))
    def list(self, request: Request) -> Response:
        return Response(shapes.ScenarioSerializer(scenarios_on_offer(signed_in(request)), many=True).data)

    @extend_schema(
        parameters=[OpenApiParameter("name", str, OpenApiParameter.PATH)],
        request=shapes.StartRunSerializer,
        responses=shapes.RunSerializer,
    )
    @action(detail=True, methods=["post"])
    def start(self, request: Request, name: str) -> Response:
        """Start a run, or return the one that is already open. It is worked over its websocket."""
        user, wanted = signed_in(request), shapes.StartRunSerializer(data=request.data)
        wanted.is_valid(raise_exception=True)
        run = start_or_resume(trainee=user, scenario=catalogue.get_scenario(user, name), **wanted.validated_data)
        return Response(shapes.RunSerializer(run).data)


@method_decorator(never_cache, name="dispatch")
class RunViewSet(mixins.ListModelMixin, mixins.RetrieveModelMixin, viewsets.GenericViewSet[Run]):
    queryset = Run.objects.none()
    serializer_class = shapes.RunSerializer
    lookup_value_converter = "uuid"

    def get_queryset(self) -> QuerySet[Run]:
        return access.runs_visible_to(signed_in(self.request)).order_by("-started_at")

    @extend_schema(request=None, responses={204: None})
    @action(detail=True, methods=["post"])
    def finish(self, request: Request, pk: UUID) -> Response:
        """End and mark one's own run. Doing so again changes nothing."""
        finish_run(run_id=access.get_run_to_work(signed_in(request), pk).pk)
        return Response(status=status.HTTP_204_NO_CONTENT)

    @extend_schema(request=shapes.RewindSerializer, responses=shapes.RunSerializer)
    @action(detail=True, methods=["post"])
    def rewind(self, request: Request, pk: UUID) -> Response:
        """Go back to a moment of one's own run. A finished run is kept, and a new practice run is returned."""
        run, wanted = access.get_run_to_work(signed_in(request), pk), shapes.RewindSerializer(data=request.data)
        wanted.is_valid(raise_exception=True)
        if not run.can_rewind:
            raise PermissionDenied(_("This run cannot be rewound."))
        return Response(shapes.RunSerializer(rewind(run=run, **wanted.validated_data)).data)

    @extend_schema(responses=shapes.DebriefSerializer)
    @action(detail=True)
    def debrief(self, request: Request, pk: UUID) -> Response:
        """The result, goals, findings and timeline of a finished run."""
        return Response(shapes.DebriefSerializer(read_debrief(self._finished(pk))).data)

    @extend_schema(responses=shapes.ReplaySerializer)
    @action(detail=True)
    def replay(self, request: Request, pk: UUID) -> Response:
        """All that the trainee's post showed in a finished run."""
        return Response(read_replay(self._finished(pk)))

    def _finished(self, run_id: UUID) -> Run:
        run = access.get_run_to_review(signed_in(self.request), run_id)
        if run.is_open:
            raise Http404
        return run
