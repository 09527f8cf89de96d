from contextlib import suppress
from typing import Any

from django.contrib import messages
from django.db.models import ProtectedError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from accounts.access import signed_in
from signalling.drafting.content import content_of
from signalling.drafting.templates import TEMPLATES, template
from signalling.drafting.vocabulary import vocabulary
from signalling.files import MAX_BYTES, FileProblems, decode
from simulator.studio.selectors import in_words
from simulator.yards import services
from simulator.yards.access import get_plan_to_change, may_change
from simulator.yards.lines import get_offer

_MOST_PROBLEMS = 30
_LONGEST_TO_MEND = 200_000


@require_POST
def add(request: HttpRequest) -> HttpResponse:
    user, name = signed_in(request), request.POST.get("template", "")
    try:
        if copied := request.POST.get("copy"):
            offer = get_offer(user, copied)
            return redirect(services.add_plan(author=user, content=offer.content))
        return redirect(
            services.add_plan(author=user, content=template(name if name in TEMPLATES else "blank", gettext))
        )
    except FileProblems as error:
        messages.error(request, error.problems[0].message.render(gettext))
        return redirect("yards:home")


@never_cache
@require_safe
def edit(request: HttpRequest, name: str) -> HttpResponse:
    user = signed_in(request)
    plan = get_offer(user, name).plan
    if plan is None or not may_change(user, plan):
        return redirect("yards:drawing", name)
    data = {"content": plan.content, "vocabulary": vocabulary(gettext)}
    editing = {"name": plan.name, "revision": plan.revision, "publishes": user.teaches}
    return render(
        request, "yards/planner.html", {"name": name, "title": str(plan), "data": {**data, "editing": editing}}
    )


@never_cache
@require_http_methods(["GET", "POST"])
def import_file(request: HttpRequest) -> HttpResponse:
    """Text with a problem comes back to be mended."""
    user, text, context = signed_in(request), request.POST.get("text", ""), dict[str, Any]()
    if request.method == "POST":
        try:
            if upload := request.FILES.get("file"):
                text = decode(upload.read(MAX_BYTES + 1))
            content, source = services.read_import(text, however_laid="anyway" in request.POST)
            return redirect(services.add_plan(author=user, content=content, source=source))
        except FileProblems as error:
            lines = dict(enumerate(text.splitlines(), start=1))
            problems = in_words(error.problems[:_MOST_PROBLEMS])
            context["problems"] = [{**each, "source": lines.get(each["line"], "")} for each in problems]
            with suppress(FileProblems):
                context["can_open"] = len(text) <= _LONGEST_TO_MEND and bool(content_of(text))
    return render(request, "yards/import.html", {**context, "text": text if len(text) <= _LONGEST_TO_MEND else ""})


@never_cache
@require_safe
def versions(request: HttpRequest, name: str) -> HttpResponse:
    plan = get_plan_to_change(signed_in(request), name)
    return render(request, "yards/versions.html", {"name": name, "title": str(plan), "plan": plan})


@require_POST
def restore(request: HttpRequest, name: str, number: int) -> HttpResponse:
    plan = get_plan_to_change(signed_in(request), name)
    version = get_object_or_404(plan.versions, number=number)
    with suppress(services.StaleError):
        services.save_source(plan=plan, content=content_of(version.source), source=version.source)
        messages.success(request, gettext("The draft is now as version %(number)d was.") % {"number": number})
    return redirect(plan)


@require_POST
def withdraw(request: HttpRequest, name: str) -> HttpResponse:
    services.withdraw(plan=get_plan_to_change(signed_in(request), name))
    messages.success(request, gettext("The line is no longer on offer. Runs and scenarios on it are kept."))
    return redirect("yards:versions", name)


@require_POST
def discard(request: HttpRequest, name: str) -> HttpResponse:
    try:
        services.discard(plan=get_plan_to_change(signed_in(request), name))
    except ProtectedError:
        messages.error(request, gettext("A line that has been published can be withdrawn, but not deleted."))
    return redirect("yards:home")
