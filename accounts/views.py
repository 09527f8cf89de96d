from django.contrib import messages
from django.contrib.auth.views import LoginView, PasswordChangeView
from django.contrib.messages.views import SuccessMessageMixin
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse_lazy
from django.utils.translation import gettext_lazy as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from accounts import access, services
from accounts.forms import BatchForm, NewPersonForm, PeopleFilter, PersonForm, SignInForm


class SignIn(LoginView):
    template_name = "accounts/sign_in.html"
    authentication_form = SignInForm


class ChangePassword(SuccessMessageMixin, PasswordChangeView):  # type: ignore[type-arg]
    template_name = "accounts/form.html"
    extra_context = {"title": _("Change password"), "action": _("Change password")}
    success_url = reverse_lazy("home")
    success_message = _("Your password has been changed.")


@require_safe
def people(request: HttpRequest) -> HttpResponse:
    filters = PeopleFilter(access.require_instructor(request), request.GET)
    page = Paginator(filters.people().prefetch_related("batches"), 50).get_page(request.GET.get("page"))
    return render(request, "accounts/people.html", {"page": page, "filters": filters})


@never_cache
def add_person(request: HttpRequest) -> HttpResponse:
    access.require_administrator(request)
    form = NewPersonForm(request.POST or None)
    if form.is_valid():
        person, password = services.add_person(**form.cleaned_data)
        return render(request, "accounts/password.html", {"person": person, "password": password})
    return render(request, "accounts/form.html", {"form": form, "title": _("Add a person"), "action": _("Add")})


def edit_person(request: HttpRequest, person_id: int) -> HttpResponse:
    person = access.get_person_to_manage(access.require_administrator(request), person_id)
    form = PersonForm(request.POST or None, instance=person)
    title = str(person)
    if form.is_valid():
        services.update_person(person=person, **form.cleaned_data)
        messages.success(request, _("The changes have been saved."))
        return redirect("accounts:people")
    return render(request, "accounts/form.html", {"form": form, "title": title, "action": _("Save")})


@never_cache
def reset_password(request: HttpRequest, person_id: int) -> HttpResponse:
    person = access.get_person_to_manage(access.require_instructor(request), person_id)
    password = services.reset_password(person=person) if request.method == "POST" else None
    return render(request, "accounts/password.html", {"person": person, "password": password})


def add_batch(request: HttpRequest) -> HttpResponse:
    user = access.require_instructor(request)
    form = BatchForm(request.POST or None)
    if form.is_valid():
        return redirect(services.add_batch(instructor=None if user.is_administrator else user, **form.cleaned_data))
    return render(request, "accounts/form.html", {"form": form, "title": _("Add a batch"), "action": _("Add")})
