"""What the editor asks of the server."""

from collections.abc import Callable
from typing import Any, TypeVar

from django.utils.decorators import method_decorator
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import status, viewsets
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.access import signed_in
from signalling.files import FileProblems
from simulator.studio import selectors, services, trials
from simulator.studio import serializers as shapes
from simulator.studio.access import get_draft
from simulator.studio.models import Draft

View = TypeVar("View", bound=Callable[..., Any])


def _exchange(request: Any, reply: Any) -> Callable[[View], View]:
    refusal = shapes.DraftProblemsSerializer
    return extend_schema(request=request, responses={200: reply, 409: refusal, 422: refusal})


@extend_schema(parameters=[OpenApiParameter("name", str, OpenApiParameter.PATH)])
@method_decorator(never_cache, name="dispatch")
class DraftViewSet(viewsets.ViewSet):
    lookup_value_converter = "slug"
    lookup_field = "name"

    @extend_schema(responses=shapes.DraftStateSerializer)
    def retrieve(self, request: Request, name: str) -> Response:
        return self._state(get_draft(request, name))

    @_exchange(shapes.SaveDraftSerializer, shapes.DraftStateSerializer)
    def update(self, request: Request, name: str) -> Response:
        """A draft that has the shape of a scenario is saved, even if it cannot be staged yet."""
        draft, wanted = self._asked(name, shapes.SaveDraftSerializer)
        services.save_content(draft=draft, content=wanted["content"])
        return self._state(draft)

    @extend_schema(responses=dict)
    @action(detail=True)
    def vocabulary(self, request: Request, name: str) -> Response:
        """The plan of the draft's line, and the elements, faults, commands and conditions that it has."""
        return Response(selectors.vocabulary_of(get_draft(request, name)))

    @_exchange(shapes.MoveDraftSerializer, shapes.DraftStateSerializer)
    @action(detail=True, methods=["post"])
    def move(self, request: Request, name: str) -> Response:
        """Move it to another line, unless that lacks something that it uses."""
        draft, wanted = self._asked(name, shapes.MoveDraftSerializer)
        services.move(draft=draft, line_name=wanted["line"])
        return self._state(draft)

    @_exchange(shapes.TryDraftSerializer, shapes.TrialSerializer)
    @action(detail=True, methods=["post"])
    def trial(self, request: Request, name: str) -> Response:
        """Start a run that is nobody's result, in place of the last."""
        draft, wanted = self._asked(name, shapes.TryDraftSerializer)
        run = trials.start_trial(draft=draft, user=signed_in(request), seed=wanted["seed"])
        return Response({"url": run.get_absolute_url()})

    @_exchange(shapes.DraftRevisionSerializer, shapes.SolutionSerializer)
    @action(detail=True, methods=["post"])
    def record(self, request: Request, name: str) -> Response:
        """The last trial, written as a solution. Nothing is saved."""
        draft, _wanted = self._asked(name, shapes.DraftRevisionSerializer)
        return Response({"solution": trials.recorded_solution(draft=draft, user=signed_in(request))})

    @_exchange(shapes.DraftRevisionSerializer, shapes.SolutionSerializer)
    @action(detail=True, methods=["post"])
    def find(self, request: Request, name: str) -> Response:
        """What automatic staff do at the trainee's post, written as a solution. Nothing is saved."""
        draft, _wanted = self._asked(name, shapes.DraftRevisionSerializer)
        return Response({"solution": trials.found_solution(draft=draft)})

    @_exchange(shapes.CoverDraftSerializer, shapes.CoverSerializer)
    @action(detail=True, methods=["post"])
    def cover(self, request: Request, name: str) -> Response:
        """A solution for one variation, if the draft's own does not pass it. Nothing is saved."""
        draft, wanted = self._asked(name, shapes.CoverDraftSerializer)
        return Response(trials.cover(draft=draft, number=wanted["number"]))

    @_exchange(shapes.DraftRevisionSerializer, shapes.PublishingSerializer)
    @action(detail=True, methods=["post"])
    def publish(self, request: Request, name: str) -> Response:
        """Check one more case. Repeat until `checked` equals `cases`, when it has been published."""
        draft, _wanted = self._asked(name, shapes.DraftRevisionSerializer)
        checked, cases = services.publish_step(draft=draft)
        return Response({"checked": checked, "cases": cases})

    def handle_exception(self, exc: Exception) -> Response:
        if isinstance(exc, FileProblems):
            return Response({"problems": selectors.in_words(exc.problems)}, status.HTTP_422_UNPROCESSABLE_ENTITY)
        if isinstance(exc, services.StaleError):
            message = _("This scenario has been changed in another window. Reload the page to see it.")
            return Response({"problems": [{"line": None, "at": "", "message": message}]}, status.HTTP_409_CONFLICT)
        return super().handle_exception(exc)

    def _asked(self, name: str, shape: type[shapes.DraftRevisionSerializer]) -> tuple[Draft, dict[str, Any]]:
        draft = get_draft(self.request, name)
        wanted = shape(data=self.request.data)
        wanted.is_valid(raise_exception=True)
        if wanted.validated_data["revision"] != draft.revision:
            raise services.StaleError
        return draft, wanted.validated_data

    def _state(self, draft: Draft) -> Response:
        return Response(selectors.state_of(draft, signed_in(self.request)))
