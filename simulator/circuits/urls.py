from django.urls import include, path
from rest_framework.routers import SimpleRouter

from simulator.circuits import views
from simulator.circuits.api import FaultExerciseViewSet, LineCircuitsViewSet

router = SimpleRouter(use_regex_path=False)
router.register("circuits", LineCircuitsViewSet, basename="api-circuits")
router.register("fault-exercises", FaultExerciseViewSet, basename="api-exercise")

app_name = "circuits"
urlpatterns = [
    path("lines/<slug:name>/table/", views.table, name="table"),
    path("lines/<slug:name>/relays/", views.relays, name="relays"),
    path("lines/<slug:name>/faults/", views.faults, name="faults"),
    path("fault-exercises/<int:exercise_id>/", views.exercise, name="exercise"),
    path("api/v1/", include(router.urls)),
]
