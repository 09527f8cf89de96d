from django.urls import path

from training.study import round_views, views
from training.study.book import drawing_views
from training.study.book import views as book
from training.study.lessons import views as lessons

app_name = "study"
urlpatterns = [
    path("study/", views.home, name="home"),
    path("study/path/", views.path, name="path"),
    path("study/begin/", views.begin, name="begin"),
    path("study/lessons/<slug:topic>/", lessons.lesson, name="lesson"),
    path("study/rounds/<uuid:round_id>/", round_views.resume, name="round"),
    path("study/rounds/<uuid:round_id>/<int:number>/", round_views.turn, name="turn"),
    path("rules/", book.book, name="book"),
    path("rules/cite/", book.cite, name="cite"),
    path("rules/abbreviations/", book.abbreviations, name="abbreviations"),
    path("rules/assumptions/", book.assumptions, name="assumptions"),
    path("rules/drawings/<slug:board_name>/", drawing_views.drawing, name="drawing"),
]
