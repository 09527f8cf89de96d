from typing import Any

from django.urls import path

from simulator.classroom.consumers import OversightConsumer
from simulator.consumers import RoomConsumer

websocket_urlpatterns: list[Any] = [
    path("ws/v1/runs/<uuid:run_id>/", RoomConsumer.as_asgi()),  # type: ignore[arg-type]
    path("ws/v1/runs/<uuid:run_id>/oversight/", OversightConsumer.as_asgi()),  # type: ignore[arg-type]
]
