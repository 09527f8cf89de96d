import re

from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from accounts.access import get_person_to_manage, people_visible_to, require_instructor, signed_in
from accounts.models import User
from training.records.competencies import services
from training.records.competencies.forms import WithdrawalForm
from training.records.competencies.models import Certificate
from training.records.competencies.pdf import certificate_pdf
from training.review.views.base import download


@never_cache
@require_safe
def certificate(request: HttpRequest, code: str) -> HttpResponse:
    context = {"certificate": _visible(signed_in(request), code), "form": WithdrawalForm()}
    return render(request, "records/certificate.html", context)


@never_cache
@require_safe
def pdf(request: HttpRequest, code: str) -> HttpResponse:
    held = _visible(signed_in(request), code)
    if not held.stands:
        return redirect(held)
    verify_url = request.build_absolute_uri(reverse("records:verified", args=[held.printed_code]))
    return download(certificate_pdf(held, verify_url), f"certificate {held.person.staff_number} {held.title}", "pdf")


@require_POST
def withdraw(request: HttpRequest, code: str) -> HttpResponse:
    user = require_instructor(request)
    held, form = _visible(user, code), WithdrawalForm(request.POST)
    get_person_to_manage(user, held.person_id)
    if not form.is_valid():
        return render(request, "records/certificate.html", {"certificate": held, "form": form})
    services.withdraw_certificate(certificate=held, reason=form.cleaned_data["reason"], by=user)
    messages.success(request, _("The certificate has been withdrawn."))
    return redirect(held)


@login_not_required
@never_cache
@require_safe
def verify(request: HttpRequest, code: str = "") -> HttpResponse:
    """Open to anyone who has the code. It shows no staff number, batch, mark or reason."""
    typed = re.sub("[^A-Z0-9]", "", (code or request.GET.get("code", ""))[:100].upper())
    held = Certificate.objects.filter(code=typed).first()
    asked = bool(code or request.GET.get("code"))
    context = {"certificate": held, "asked": asked}
    reply = render(request, "records/verify.html", context, status=404 if code and not held else 200)
    reply["X-Robots-Tag"] = "noindex"
    return reply


def _visible(user: User, code: str) -> Certificate:
    return get_object_or_404(Certificate, code=code, person__in=people_visible_to(user))
