from typing import Any

from django.urls import path

from training.practicals.consumers import PracticalConsumer

websocket_urlpatterns: list[Any] = [
    path(
        "ws/v1/attempts/<uuid:attempt_id>/practicals/<int:number>/",
        PracticalConsumer.as_asgi(),  # type: ignore[arg-type]
    ),
]
