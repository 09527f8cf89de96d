from django.urls import include, path
from rest_framework.routers import SimpleRouter

from simulator.studio import views
from simulator.studio.api import DraftViewSet

router = SimpleRouter(use_regex_path=False)
router.register("drafts", DraftViewSet, basename="api-draft")

app_name = "studio"
urlpatterns = [
    path("studio/", views.home, name="home"),
    path("studio/new/", views.add, name="add"),
    path("studio/import/", views.as_text, name="import"),
    path("studio/<slug:name>/", views.edit, name="edit"),
    path("studio/<slug:name>/text/", views.as_text, name="text"),
    path("studio/<slug:name>/export/", views.export, name="export"),
    path("studio/<slug:name>/versions/", views.versions, name="versions"),
    path("studio/<slug:name>/versions/<int:number>/export/", views.export, name="export-version"),
    path("studio/<slug:name>/versions/<int:number>/restore/", views.restore, name="restore"),
    path("studio/<slug:name>/withdraw/", views.withdraw, name="withdraw"),
    path("studio/<slug:name>/discard/", views.discard, name="discard"),
    path("api/v1/", include(router.urls)),
]
