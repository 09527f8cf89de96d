from django.contrib.auth.decorators import login_not_required
from django.urls import path
from django.views.i18n import set_language

from training.translations import views

_PART = "translations/<slug:language>/<slug:domain>/<slug:name>/"

app_name = "translations"
urlpatterns = [
    path("language/", login_not_required(set_language), name="choose"),
    path("translations/<slug:language>/", views.overview, name="overview"),
    path(_PART, views.part_page, name="part"),
    path(f"{_PART}approve/", views.approve, name="approve"),
    path(f"{_PART}<slug:key>/", views.correct, name="correct"),
]
