from typing import Any

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import mixins, serializers, status, viewsets
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.access import require_instructor, signed_in
from signalling.files import FileProblems
from training.exams import access, drafts
from training.exams.api.refusals import ExplainsRefusals
from training.exams.models import PaperVersion
from training.exams.serializers import PaperSerializer, PlayerSerializer, RefusalSerializer, validated
from training.exams.services.attempts import start_attempt
from training.exams.services.papers import add_paper, revise_paper


class DraftSerializer(serializers.Serializer[Any]):
    content = serializers.DictField(help_text="A paper file, without its format and id.")


class RevisionSerializer(DraftSerializer):
    after = serializers.IntegerField(help_text="The number of the newest version that the sender has seen.")


class FaultSerializer(serializers.Serializer[Any]):
    at = serializers.CharField(allow_blank=True, help_text="Such as sections.1.blueprint.2.count, counting from 1.")
    message = serializers.CharField()


class RowSupplySerializer(serializers.Serializer[Any]):
    fitting = serializers.IntegerField()
    certain = serializers.IntegerField(help_text="How many of those are left whatever the other rows draw.")


class ReportSerializer(serializers.Serializer[Any]):
    faults = FaultSerializer(many=True)
    rows = RowSupplySerializer(many=True)
    out_of = serializers.CharField(allow_blank=True)


_FAILURES = {400: ReportSerializer, 409: RefusalSerializer}


class PaperViewSet(ExplainsRefusals, mixins.ListModelMixin, viewsets.GenericViewSet[PaperVersion]):
    queryset = PaperVersion.objects.none()
    serializer_class = PaperSerializer
    lookup_value_converter = "slug"
    lookup_field = "slug"

    def get_queryset(self) -> QuerySet[PaperVersion]:
        return access.papers_open_to(signed_in(self.request))

    @extend_schema(request=DraftSerializer, responses={201: PaperSerializer, **_FAILURES})
    def create(self, request: Request) -> Response:
        """Add a paper of the caller's own."""
        user = require_instructor(request)
        definition = drafts.read_draft(validated(DraftSerializer, request.data)["content"])
        return Response(PaperSerializer(add_paper(definition=definition, by=user)).data, status.HTTP_201_CREATED)

    @extend_schema(request=RevisionSerializer, responses={200: PaperSerializer, **_FAILURES})
    def update(self, request: Request, slug: str) -> Response:
        """Add a version. Exams already set keep the one that they have."""
        user = require_instructor(request)
        paper, sent = access.get_paper_to_edit(user, slug), validated(RevisionSerializer, request.data)
        version = revise_paper(paper=paper, definition=drafts.read_draft(sent["content"]), after=sent["after"], by=user)
        return Response(PaperSerializer(version).data)

    @extend_schema(request=DraftSerializer, responses=ReportSerializer)
    @action(detail=False, methods=["post"])
    def check(self, request: Request) -> Response:
        """What is wrong with a draft, and how many questions fit each row. It stores nothing."""
        require_instructor(request)
        return Response(ReportSerializer(drafts.report_on(validated(DraftSerializer, request.data)["content"])).data)

    @extend_schema(request=None, responses={200: PlayerSerializer, 409: RefusalSerializer})
    @action(detail=True, methods=["post"])
    def start(self, request: Request, slug: str) -> Response:
        """Start the clock on a new attempt for practice, or return the one that is already open."""
        user = signed_in(request)
        return Response(PlayerSerializer(start_attempt(candidate=user, paper=access.get_paper(user, slug))).data)

    def handle_exception(self, exc: Any) -> Response:
        if isinstance(exc, FileProblems):
            return Response(ReportSerializer(drafts.Report(drafts.faults_in(exc))).data, status.HTTP_400_BAD_REQUEST)
        return super().handle_exception(exc)
