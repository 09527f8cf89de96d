from django.urls import path

from training.practicals.api import PracticalView

urlpatterns = [
    path("attempts/<uuid:attempt_id>/practicals/<int:number>/", PracticalView.as_view(), name="api-practical")
]
