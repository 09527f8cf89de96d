from django.urls import path

from training.calculators import views

app_name = "calculators"
urlpatterns = [
    path("calculators/", views.home, name="home"),
    path("calculators/braking/", views.braking_distance, name="braking"),
    path("calculators/capacity/", views.section_capacity, name="capacity"),
    path("calculators/capacity/day/", views.simulated_day, name="day"),
    path("calculators/gate/", views.gate_class, name="gate"),
]
