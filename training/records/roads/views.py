from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from accounts.access import get_person_to_manage, people_visible_to, require_instructor, signed_in
from training.records.roads.forms import RoadForm, TripForm
from training.records.roads.models import Road, Trip
from training.records.roads.selectors import knowledge_of


def add(request: HttpRequest, person_id: int) -> HttpResponse:
    user = require_instructor(request)
    person = get_person_to_manage(user, person_id)
    form = RoadForm(request.POST or None, instance=Road(person=person))
    if form.is_valid():
        with transaction.atomic():
            added = form.save()
            if day := form.cleaned_data["last_worked_on"]:
                added.trips.create(on=day, kind=Trip.Kind.WORKED, recorded_by=user)
        return redirect(added)
    title, back = _("A road for %(name)s") % {"name": person.name}, reverse("records:person", args=[person.pk])
    return render(request, "records/form.html", {"form": form, "title": title, "action": _("Add"), "back": back})


@never_cache
def road(request: HttpRequest, road_id: int) -> HttpResponse:
    """A person reads their own register. Somebody in charge of them writes it."""
    user = signed_in(request)
    found = get_object_or_404(Road, pk=road_id, person__in=people_visible_to(user))
    if request.method == "POST" and found.person == user:
        raise PermissionDenied
    form = TripForm(request.POST or None, instance=Trip(road=found, recorded_by=user))
    if form.is_valid():
        form.save()
        return redirect(found)
    context = {
        "known": knowledge_of(Road.objects.filter(pk=found.pk))[0],
        "trips": found.trips.select_related("recorded_by"),
        "form": None if found.person == user else form,
    }
    return render(request, "records/road.html", context)


@require_POST
def remove(request: HttpRequest, road_id: int, trip_id: int | None = None) -> HttpResponse:
    """A trip entered by mistake, or a road that has no trips left."""
    user = require_instructor(request)
    found = get_object_or_404(Road, pk=road_id, person__in=people_visible_to(user).exclude(pk=user.pk))
    if trip_id is not None:
        get_object_or_404(found.trips, pk=trip_id).delete()
    elif not found.trips.exists():
        found.delete()
        return redirect("records:person", found.person_id)
    return redirect(found)
