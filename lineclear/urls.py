from django.contrib.auth.decorators import login_not_required
from django.urls import include, path
from drf_spectacular.views import SpectacularAPIView

from lineclear import views
from training.translations.views import BrowserCatalogue

urlpatterns = [
    path("", include("training.records.urls")),
    path("", include("training.exams.urls")),
    path("", include("training.authoring.urls")),
    path("", include("training.review.urls")),
    path("", include("accounts.urls")),
    path("", include("simulator.urls")),
    path("", include("simulator.classroom.urls")),
    path("", include("simulator.studio.urls")),
    path("", include("simulator.yards.urls")),
    path("", include("simulator.circuits.urls")),
    path("", include("training.calculators.urls")),
    path("", include("training.tables.urls")),
    path("", include("training.study.urls")),
    path("", include("training.translations.urls")),
    path("api/v1/", include("simulator.api_urls")),
    path("api/v1/", include("training.exams.api_urls")),
    path("api/v1/", include("training.practicals.api_urls")),
    path("api/schema/", SpectacularAPIView.as_view(), name="api-schema"),
    path("healthz", views.health, name="health"),
    path("catalogue.js", login_not_required(BrowserCatalogue.as_view()), name="catalogue"),
    path("metrics", views.metrics, name="metrics"),
]
