from django.db.models import Q, QuerySet

from accounts.access import people_visible_to
from accounts.models import Batch, User


def find_people(user: User, *, search: str = "", batch: Batch | None = None) -> QuerySet[User]:
    people = people_visible_to(user)
    if search:
        people = people.filter(Q(name__icontains=search) | Q(staff_number__icontains=search))
    return people.filter(batches=batch) if batch else people
