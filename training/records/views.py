from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from accounts.access import require_instructor, signed_in
from accounts.forms import PeopleFilter
from simulator.selectors import scenarios_on_offer
from training.exams.offers import papers_on_offer
from training.records.courses.selectors import duties_of
from training.records.selectors import own_records, records_of
from training.review.views.base import page_of


@never_cache
@require_safe
def home(request: HttpRequest) -> HttpResponse:
    user = signed_in(request)
    context = {
        "scenarios": scenarios_on_offer(user),
        "duties": [duty for duty in duties_of(user, viewer=user) if not duty.done_on],
        "offers": papers_on_offer(user),
        "page": page_of(request, own_records(user), 10),
    }
    return render(request, "records/home.html", context)


@never_cache
@require_safe
def results(request: HttpRequest) -> HttpResponse:
    user = require_instructor(request)
    filters = PeopleFilter(user, request.GET)
    page = page_of(request, records_of(filters.people(), viewer=user), 50)
    return render(request, "records/results.html", {"filters": filters, "page": page})
