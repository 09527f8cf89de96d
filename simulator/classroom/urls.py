from django.urls import path

from simulator.classroom import views

app_name = "classroom"
urlpatterns = [
    path("class/", views.home, name="home"),
    path("class/lessons/", views.start, name="start"),
    path("class/lessons/<uuid:lesson_id>/", views.wall, name="wall"),
    path("class/lessons/<uuid:lesson_id>/end/", views.end, name="end"),
    path("class/runs/<uuid:run_id>/", views.look_in, name="look-in"),
    path("class/runs/<uuid:run_id>/projector/", views.projector, name="projector"),
    path("class/rooms/", views.open_room, name="open-room"),
    path("class/rooms/join/", views.join, name="join"),
    path("class/rooms/<uuid:room_id>/", views.lobby, name="lobby"),
]
