from typing import Any

from django.urls import path

from training.exams.consumers import AttemptConsumer

websocket_urlpatterns: list[Any] = [
    path("ws/v1/attempts/<uuid:attempt_id>/", AttemptConsumer.as_asgi()),  # type: ignore[arg-type]
]
