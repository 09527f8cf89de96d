from django.urls import path

from simulator import views

app_name = "simulator"
urlpatterns = [
    path("scenarios/<slug:name>/start/", views.start, name="start"),
    path("runs/<uuid:run_id>/", views.room, name="room"),
    path("runs/<uuid:run_id>/debrief/", views.debrief, name="debrief"),
]
