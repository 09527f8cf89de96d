from django.urls import path

from training.tables import views

app_name = "tables"
urlpatterns = [
    path("lines/<slug:name>/table/download/", views.download, name="download"),
    path("lines/<slug:name>/table/upload/", views.upload, name="upload"),
]
