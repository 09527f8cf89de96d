"""What the control table, the relay view and the exercises ask of the server."""

from typing import Any

from django.utils.decorators import method_decorator
from django.utils.translation import gettext
from django.views.decorators.cache import never_cache
from django.views.decorators.gzip import gzip_page
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import status, viewsets
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.access import signed_in
from signalling.errors import NotUnderstood, Refusal
from signalling.files import FileProblems
from signalling.plan.line import Line
from simulator.circuits import access, benches, selectors, worksheets
from simulator.circuits import serializers as shapes
from simulator.circuits.models import Exercise, RelayView, Worksheet
from simulator.yards.lines import get_line


@method_decorator([never_cache, gzip_page], name="dispatch")
class _ViewSet(viewsets.ViewSet):
    def handle_exception(self, exc: Exception) -> Response:
        """Whatever the railway will not do is answered with 422, and its reason."""
        if isinstance(exc, FileProblems):
            detail = exc.problems[0].text.render(gettext)
        elif isinstance(exc, Refusal | NotUnderstood):
            detail = exc.text.render(gettext)
        else:
            return super().handle_exception(exc)
        return Response({"detail": detail}, status.HTTP_422_UNPROCESSABLE_ENTITY)

    def _asked(self, shape: Any) -> dict[str, Any]:
        given = shape(data=self.request.query_params if self.request.method == "GET" else self.request.data)
        given.is_valid(raise_exception=True)
        return dict(given.validated_data)

    def _bench(self, stored: RelayView | Exercise, asked: dict[str, Any]) -> Response:
        sight = {key: asked[key] for key in ("station", "element", "circuit")}
        return Response(selectors.bench_state(stored, **sight))


@extend_schema(parameters=[OpenApiParameter("name", str, OpenApiParameter.PATH)])
class LineCircuitsViewSet(_ViewSet):
    lookup_value_converter = "slug"
    lookup_field = "name"

    def _line(self, name: str) -> Line:
        return get_line(signed_in(self.request), name)

    def _worksheet(self, name: str) -> tuple[Worksheet, Line]:
        line = self._line(name)
        return worksheets.worksheet_of(signed_in(self.request), name), line

    def _view(self, name: str) -> RelayView:
        return benches.relay_view_of(signed_in(self.request), name, self._line(name))

    @extend_schema(responses=dict)
    @action(detail=True)
    def table(self, request: Request, name: str) -> Response:
        """The derived control table, and the plan of each station."""
        return Response(selectors.derived_table(self._line(name)))

    @extend_schema(responses=dict)
    @action(detail=True)
    def worksheet(self, request: Request, name: str) -> Response:
        """The person's own table, compared with the derived one."""
        return Response(selectors.worksheet_state(*self._worksheet(name)))

    @extend_schema(request=shapes.SaveWorksheetSerializer, responses=dict)
    @worksheet.mapping.put
    def save_worksheet(self, request: Request, name: str) -> Response:
        """Rows are kept even if they cannot be read yet."""
        worksheet, line = self._worksheet(name)
        try:
            worksheets.save_rows(worksheet=worksheet, **self._asked(shapes.SaveWorksheetSerializer))
        except worksheets.StaleError:
            detail = gettext("This table has been changed in another window. Reload the page.")
            return Response({"detail": detail}, status.HTTP_409_CONFLICT)
        return Response(selectors.worksheet_state(worksheet, line))

    @extend_schema(responses=dict)
    @action(detail=True)
    def proof(self, request: Request, name: str) -> Response:
        """The progress or the outcome of the person's last proof."""
        return Response({"proof": worksheets.proof_state(*self._worksheet(name))})

    @extend_schema(request=shapes.StartTableProofSerializer, responses=dict)
    @proof.mapping.post
    def start_proof(self, request: Request, name: str) -> Response:
        worksheet, line = self._worksheet(name)
        worksheets.start_proof(worksheet=worksheet, line=line, **self._asked(shapes.StartTableProofSerializer))
        return Response({"proof": worksheets.proof_state(worksheet, line)})

    @extend_schema(responses=dict)
    @action(detail=True)
    def plans(self, request: Request, name: str) -> Response:
        return Response(selectors.plans(self._line(name)))

    @extend_schema(parameters=[shapes.BenchSightSerializer], responses=dict)
    @action(detail=True)
    def bench(self, request: Request, name: str) -> Response:
        """The panel and one circuit of the person's relay view."""
        return self._bench(self._view(name), self._asked(shapes.BenchSightSerializer))

    @extend_schema(request=shapes.BenchCommandSerializer, responses=dict)
    @bench.mapping.post
    def work(self, request: Request, name: str) -> Response:
        view, asked = self._view(name), self._asked(shapes.BenchCommandSerializer)
        benches.work(stored=view, element=asked["element"], command=asked["command"])
        return self._bench(view, asked)


@extend_schema(parameters=[OpenApiParameter("exercise_id", int, OpenApiParameter.PATH)])
class FaultExerciseViewSet(_ViewSet):
    lookup_value_converter = "int"
    lookup_field = "exercise_id"

    @extend_schema(responses=dict)
    @action(detail=True)
    def plans(self, request: Request, exercise_id: int) -> Response:
        return Response(selectors.plans(benches.bench_of(access.get_exercise(request, exercise_id)).line))

    @extend_schema(parameters=[shapes.BenchSightSerializer], responses=dict)
    @action(detail=True)
    def bench(self, request: Request, exercise_id: int) -> Response:
        """The panel, one circuit and the readings so far."""
        return self._bench(access.get_exercise(request, exercise_id), self._asked(shapes.BenchSightSerializer))

    @extend_schema(request=shapes.BenchCommandSerializer, responses=dict)
    @bench.mapping.post
    def work(self, request: Request, exercise_id: int) -> Response:
        exercise, asked = access.get_own_exercise(request, exercise_id), self._asked(shapes.BenchCommandSerializer)
        benches.work(stored=exercise, element=asked["element"], command=asked["command"])
        return self._bench(exercise, asked)

    @extend_schema(request=shapes.BenchReadingSerializer, responses=dict)
    @action(detail=True, methods=["post"])
    def reading(self, request: Request, exercise_id: int) -> Response:
        exercise, asked = access.get_own_exercise(request, exercise_id), self._asked(shapes.BenchReadingSerializer)
        benches.take_reading(exercise=exercise, test=asked["test"], subject=asked["subject"], contact=asked["contact"])
        return self._bench(exercise, asked)

    @extend_schema(request=shapes.BenchCauseSerializer, responses=dict)
    @action(detail=True, methods=["post"])
    def cause(self, request: Request, exercise_id: int) -> Response:
        """Name the cause, once, and be marked."""
        exercise, asked = access.get_own_exercise(request, exercise_id), self._asked(shapes.BenchCauseSerializer)
        benches.name_cause(exercise=exercise, kind=asked["kind"], subject=asked["subject"], contact=asked["contact"])
        return self._bench(exercise, asked)
