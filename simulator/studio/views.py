from contextlib import suppress

from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import ProtectedError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.http import content_disposition_header
from django.utils.text import slugify
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from accounts.access import require_instructor
from signalling.files import FileProblems, decode
from signalling.scenario.drafts import MAX_BYTES, read_draft
from simulator import catalogue
from simulator.selectors import scenarios_on_offer
from simulator.studio import services
from simulator.studio.access import drafts_visible_to, get_draft
from simulator.studio.selectors import as_written, in_words


@never_cache
@require_safe
def home(request: HttpRequest) -> HttpResponse:
    user = require_instructor(request)
    page = Paginator(drafts_visible_to(user), 50).get_page(request.GET.get("page"))
    return render(request, "studio/home.html", {"page": page, "offers": scenarios_on_offer(user)})


@require_POST
def add(request: HttpRequest) -> HttpResponse:
    user, name = require_instructor(request), request.POST.get("copy")
    scenario = as_written(catalogue.get_scenario(user, name)) if name else services.blank_scenario()
    return redirect(services.add_draft(author=user, scenario=scenario))


@never_cache
@require_safe
def edit(request: HttpRequest, name: str) -> HttpResponse:
    return render(request, "studio/edit.html", {"draft": get_draft(request, name)})


@never_cache
@require_http_methods(["GET", "POST"])
def as_text(request: HttpRequest, name: str | None = None) -> HttpResponse:
    """Imports a file, or edits a draft's YAML. Text with a problem comes back to be mended."""
    user, draft = require_instructor(request), get_draft(request, name) if name else None
    text, problems = draft.source if draft else "", []
    if request.method == "POST":
        text = request.POST.get("text", "")
        try:
            if upload := request.FILES.get("file"):
                text = decode(upload.read(MAX_BYTES + 1), MAX_BYTES)
            if draft is None:
                return redirect(services.add_draft(author=user, scenario=read_draft(text)))
            if request.POST.get("revision") != str(draft.revision):
                raise services.StaleError
            services.save_scenario(draft=draft, scenario=read_draft(text))
            return redirect(draft)
        except FileProblems as error:
            lines = dict(enumerate(text.split("\n"), start=1))
            problems = [{**each, "source": lines.get(each["line"], "")} for each in in_words(error.problems)]
        except services.StaleError:
            problems = [{"message": _("This scenario has been changed in another window. Save again to replace it.")}]
    return render(request, "studio/text.html", {"draft": draft, "text": text, "problems": problems})


@never_cache
@require_safe
def export(request: HttpRequest, name: str, number: int | None = None) -> HttpResponse:
    draft = get_draft(request, name)
    source = draft.source if number is None else get_object_or_404(draft.versions, number=number).source
    disposition = content_disposition_header(True, f"{slugify(str(draft))[:60] or draft.name}.yaml")
    return HttpResponse(source, "application/yaml; charset=utf-8", headers={"Content-Disposition": disposition})


@never_cache
@require_safe
def versions(request: HttpRequest, name: str) -> HttpResponse:
    return render(request, "studio/versions.html", {"draft": get_draft(request, name)})


@require_POST
def restore(request: HttpRequest, name: str, number: int) -> HttpResponse:
    draft = get_draft(request, name)
    version = get_object_or_404(draft.versions, number=number)
    with suppress(services.StaleError):
        services.save_scenario(draft=draft, scenario=read_draft(version.source))
        messages.success(request, _("The draft is now as version %(number)d was.") % {"number": number})
    return redirect(draft)


@require_POST
def withdraw(request: HttpRequest, name: str) -> HttpResponse:
    services.withdraw(draft=get_draft(request, name))
    messages.success(request, _("Trainees can no longer start it. Their results are kept."))
    return redirect("studio:versions", name)


@require_POST
def discard(request: HttpRequest, name: str) -> HttpResponse:
    try:
        services.discard(draft=get_draft(request, name))
    except ProtectedError:
        messages.error(request, _("A scenario that has been published can be withdrawn, but not deleted."))
    return redirect("studio:home")
