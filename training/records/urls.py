from django.urls import path

from training.records import views

urlpatterns = [
    path("", views.home, name="home"),
    path("results/", views.results, name="results"),
]
