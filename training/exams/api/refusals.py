from typing import Any

from django.db import Error
from rest_framework import status
from rest_framework.response import Response
from rest_framework.views import APIView

from training.exams.services.answers import AnswerRefusedError
from training.exams.services.refusals import RefusedError
from training.exams.watch import note_failed_write


class ExplainsRefusals(APIView):
    """Turns the services' refusals into replies with a ``code`` and a ``message``."""

    def handle_exception(self, exc: Any) -> Response:
        if isinstance(exc, Error):
            note_failed_write(exc)
        if not isinstance(exc, AnswerRefusedError | RefusedError):
            return super().handle_exception(exc)
        code = exc.code if isinstance(exc, AnswerRefusedError) else "refused"
        http_status = status.HTTP_400_BAD_REQUEST if code == "invalid" else status.HTTP_409_CONFLICT
        return Response({"code": code, "message": str(exc)}, http_status)
