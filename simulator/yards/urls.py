from django.urls import include, path
from rest_framework.routers import SimpleRouter

from simulator.yards.api import PlanViewSet
from simulator.yards.views import lines, plans

router = SimpleRouter(use_regex_path=False)
router.register("plans", PlanViewSet, basename="api-plan")

app_name = "yards"
urlpatterns = [
    path("lines/", lines.home, name="home"),
    path("lines/new/", plans.add, name="add"),
    path("lines/import/", plans.import_file, name="import"),
    path("lines/<slug:name>/", plans.edit, name="edit"),
    path("lines/<slug:name>/drawing/", lines.drawing, name="drawing"),
    path("lines/<slug:name>/drawing.svg", lines.drawing_file, {"kind": "svg"}, name="svg"),
    path("lines/<slug:name>/drawing.pdf", lines.drawing_file, {"kind": "pdf"}, name="pdf"),
    path("lines/<slug:name>/export/", lines.export, name="export"),
    path("lines/<slug:name>/audit/", lines.audit, name="audit"),
    path("lines/<slug:name>/scenarios/", lines.scenarios, name="scenarios"),
    path("lines/<slug:name>/scenarios/<slug:scenario>/start/", lines.start, name="start"),
    path("lines/<slug:name>/versions/", plans.versions, name="versions"),
    path("lines/<slug:name>/versions/<int:number>/restore/", plans.restore, name="restore"),
    path("lines/<slug:name>/withdraw/", plans.withdraw, name="withdraw"),
    path("lines/<slug:name>/discard/", plans.discard, name="discard"),
    path("api/v1/", include(router.urls)),
]
