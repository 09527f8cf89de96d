from django.urls import path

from training.exams import views

app_name = "exams"
urlpatterns = [
    path("papers/<slug:slug>/", views.paper, name="paper"),
    path("attempts/<uuid:attempt_id>/", views.sit, name="sit"),
    path("attempts/<uuid:attempt_id>/result/", views.result, name="result"),
]
