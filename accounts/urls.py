from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.views import LogoutView
from django.urls import path

from accounts import views

app_name = "accounts"
urlpatterns = [
    path("sign-in/", views.SignIn.as_view(), name="sign-in"),
    path("sign-out/", login_not_required(LogoutView.as_view()), name="sign-out"),
    path("password/", views.ChangePassword.as_view(), name="change-password"),
    path("people/", views.people, name="people"),
    path("people/add/", views.add_person, name="add-person"),
    path("people/<int:person_id>/edit/", views.edit_person, name="edit-person"),
    path("people/<int:person_id>/reset-password/", views.reset_password, name="reset-password"),
    path("batches/add/", views.add_batch, name="add-batch"),
]
