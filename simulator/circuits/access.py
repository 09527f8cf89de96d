"""A worksheet or a relay view is its owner's alone. An exercise may also be read by the owner's instructors."""

from django.db.models import QuerySet
from django.http import HttpRequest
from django.shortcuts import get_object_or_404

from accounts.access import people_visible_to, signed_in
from accounts.models import User
from simulator.circuits.models import Exercise


def exercises_visible_to(user: User) -> QuerySet[Exercise]:
    return Exercise.objects.filter(owner__in=people_visible_to(user))


def get_exercise(request: HttpRequest, exercise_id: int) -> Exercise:
    return get_object_or_404(exercises_visible_to(signed_in(request)), pk=exercise_id)


def get_own_exercise(request: HttpRequest, exercise_id: int) -> Exercise:
    return get_object_or_404(Exercise, owner=signed_in(request), pk=exercise_id)
