from django import forms
from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from accounts.models import User
from simulator.wording import reader_language
from training.authoring import selectors
from training.authoring.access import for_instructors
from training.authoring.formats.draft import TopicName
from training.authoring.forms import BankFilter, Selection, TopicForm
from training.authoring.services import bank as services
from training.questions.services import approve

PAGE_SIZE = 25


@for_instructors
def bank(request: HttpRequest, user: User) -> HttpResponse:
    if request.method == "POST":
        return _act(request, user)
    filters = BankFilter(request.GET)
    page = Paginator(filters.questions(), PAGE_SIZE).get_page(request.GET.get("page"))
    context = {
        "filters": filters,
        "page": page,
        "rows": [
            (each, selectors.topic_title(each.topic), selectors.summary(selectors.head_of(each).definition))
            for each in page
        ],
        "selection": Selection(auto_id=False),
        "unreviewed": selectors.find_questions(state="unreviewed").count(),
    }
    return render(request, "authoring/bank.html", context)


def _act(request: HttpRequest, user: User) -> HttpResponse:
    one = request.POST.get("approve")
    form = Selection({"versions": [one], "action": "approve"} if one else request.POST)
    if not _is_valid(request, form):
        return redirect(request.get_full_path())
    versions = [version.pk for version in form.cleaned_data["versions"]]
    match form.cleaned_data["action"]:
        case "approve":
            count = approve(versions=versions, by=user)
            message = ngettext("%d key has been approved.", "%d keys have been approved.", count)
        case "withdraw":
            count = services.withdraw(versions=versions)
            message = ngettext("%d question has been withdrawn.", "%d questions have been withdrawn.", count)
        case "restore":
            count = services.restore(versions=versions)
            message = ngettext("%d question has been restored.", "%d questions have been restored.", count)
        case "reserve":
            count = services.set_reserved(versions=versions, reserved=True)
            message = ngettext("%d question is now kept for exams.", "%d questions are now kept for exams.", count)
        case "release":
            count = services.set_reserved(versions=versions, reserved=False)
            message = ngettext("%d question is no longer reserved.", "%d questions are no longer reserved.", count)
        case _:
            count = services.move(versions=versions, topic=form.cleaned_data["to"])
            message = ngettext("%d question has been moved.", "%d questions have been moved.", count)
    if one and count:
        # The row itself shows the approval, and the instructor goes on from there.
        return redirect(f"{request.get_full_path()}#version-{versions[0]}")
    messages.success(request, message % count)
    return redirect(request.get_full_path())


@for_instructors
def topics(request: HttpRequest, user: User) -> HttpResponse:
    if request.method != "POST":
        rows = [(topic, selectors.topic_title(topic)) for topic in selectors.topics_with_counts()]
        return render(request, "authoring/topics.html", {"rows": rows})
    if _is_valid(request, form := TopicForm(request.POST)):
        topic, title = form.cleaned_data["topic"], form.cleaned_data["title"]
        if topic is None:
            services.add_topic(name=TopicName(title))
            messages.success(request, _("The topic has been added."))
        elif "remove" not in request.POST:
            services.rename_topic(topic=topic, title=title, language=reader_language())
            messages.success(request, _("The topic has been renamed."))
        elif services.remove_topic(topic=topic):
            messages.success(request, _("The topic has been removed."))
        else:
            messages.error(request, _("Move the topic's questions elsewhere first, withdrawn ones included."))
    return redirect("authoring:topics")


def _is_valid(request: HttpRequest, form: forms.Form) -> bool:
    for errors in form.errors.values():
        messages.error(request, str(errors[0]))
    return form.is_valid()
