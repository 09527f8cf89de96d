"""What the plan editor asks of the server."""

from typing import Any

from django.db import transaction
from django.utils.decorators import method_decorator
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import status, viewsets
from rest_framework.decorators import action
from rest_framework.exceptions import NotFound
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.access import require_instructor, signed_in
from signalling.drafting.circuits import lay_track_circuits
from signalling.files import FileProblems, read_document
from signalling.plan.schema import LineFile
from simulator.figures.selectors import rules_in_force
from simulator.studio.selectors import in_words
from simulator.studio.serializers import DraftProblemsSerializer
from simulator.yards import proving, services, tasks, working
from simulator.yards import serializers as shapes
from simulator.yards.access import get_plan_to_change
from simulator.yards.findings import findings_of
from simulator.yards.lines import get_offer
from simulator.yards.models import Plan

_REFUSALS = {409: DraftProblemsSerializer, 422: DraftProblemsSerializer}


@extend_schema(parameters=[OpenApiParameter("name", str, OpenApiParameter.PATH)])
@method_decorator(never_cache, name="dispatch")
class PlanViewSet(viewsets.ViewSet):
    lookup_value_converter = "slug"
    lookup_field = "name"

    @extend_schema(responses=shapes.PlanContentSerializer)
    def retrieve(self, request: Request, name: str) -> Response:
        plan = get_plan_to_change(signed_in(request), name)
        return Response({"revision": plan.revision, "content": plan.content})

    @extend_schema(request=shapes.PlanContentSerializer, responses={200: shapes.PlanRevisionSerializer, **_REFUSALS})
    def update(self, request: Request, name: str) -> Response:
        """Save the plan, even if it does not build. Sending the same plan again changes nothing."""
        plan, wanted = self._asked(name, shapes.PlanContentSerializer)
        services.save_content(plan=plan, content=wanted["content"])
        return Response({"revision": plan.revision})

    @extend_schema(responses=shapes.PlanFindingsSerializer)
    @action(detail=True)
    def findings(self, request: Request, name: str) -> Response:
        """The audit of the plan as it was last saved, or why it cannot be built."""
        plan = get_plan_to_change(signed_in(request), name)
        return Response({"revision": plan.revision, **findings_of(plan.source, plan.content)})

    @extend_schema(request=shapes.LayTracksSerializer, responses={200: shapes.LaidTracksSerializer, **_REFUSALS})
    @action(detail=True, methods=["post"])
    def tracks(self, request: Request, name: str) -> Response:
        """The track circuits that one place's signals and points need. Nothing is saved."""
        plan, wanted = self._asked(name, shapes.LayTracksSerializer)
        file = read_document(plan.source, LineFile).content
        if all(place.id != wanted["place"] for _at, place in file.places()):
            raise NotFound
        return Response({"tracks": lay_track_circuits(file, wanted["place"], rules_in_force())})

    @extend_schema(request=shapes.WorkPlanSerializer, responses={200: shapes.PlanRoomSerializer, **_REFUSALS})
    @action(detail=True, methods=["post"])
    def work(self, request: Request, name: str) -> Response:
        """Open a room on the plan, in place of the last. It is nobody's result."""
        user, (_plan, wanted) = signed_in(request), self._asked(name, shapes.WorkPlanSerializer)
        run = working.work_freely(user=user, offer=get_offer(user, name), station=wanted["station"])
        return Response({"url": run.get_absolute_url()})

    @extend_schema(methods=["get"], responses=shapes.PlanProofSerializer)
    @extend_schema(
        methods=["post"], request=shapes.ProvePlanSerializer, responses={200: shapes.PlanProofSerializer, **_REFUSALS}
    )
    @action(detail=True, methods=["get", "post"])
    def proof(self, request: Request, name: str) -> Response:
        """Start a proof in the background, or see how the last is going."""
        if request.method != "POST":
            return Response(proving.proof_state(get_plan_to_change(signed_in(request), name)))
        plan, wanted = self._asked(name, shapes.ProvePlanSerializer)
        if wanted["publish"]:
            require_instructor(request)
        asked = proving.ask_for_proof(plan=plan, publishes=wanted["publish"])
        transaction.on_commit(lambda: tasks.prove_plan.delay(asked.pk))
        return Response(proving.proof_state(plan))

    def handle_exception(self, exc: Exception) -> Response:
        if isinstance(exc, FileProblems):
            return Response({"problems": in_words(exc.problems[:20])}, status.HTTP_422_UNPROCESSABLE_ENTITY)
        if isinstance(exc, services.StaleError):
            problem = {"line": None, "at": "", "message": _("This plan has been changed in another window.")}
            return Response({"problems": [problem]}, status.HTTP_409_CONFLICT)
        return super().handle_exception(exc)

    def _asked(self, name: str, shape: type[shapes.PlanRevisionSerializer]) -> tuple[Plan, dict[str, Any]]:
        plan = get_plan_to_change(signed_in(self.request), name)
        wanted = shape(data=self.request.data)
        wanted.is_valid(raise_exception=True)
        # A save whose answer was lost is sent again, with the revision that it replaced.
        if wanted.validated_data["revision"] != plan.revision and wanted.validated_data.get("content") != plan.content:
            raise services.StaleError
        return plan, wanted.validated_data
