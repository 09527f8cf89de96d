"""A web process's hold on its railways. A lease only keeps others from taking over; safety rests on the fence."""

from datetime import timedelta
from uuid import UUID

from django.db.models.functions import Now

from simulator.models import Lease, Railway

LEASE = timedelta(seconds=4)
RENEW_EVERY_S = 1.0
_FORGOTTEN_AFTER = timedelta(days=1)


class LeasedError(Exception):
    def __init__(self, owner: str) -> None:
        self.owner = owner


def require_not_leased(holder: str, wanted_by: str) -> None:
    if holder not in ("", wanted_by) and Lease.objects.filter(owner=holder, until__gt=Now()).exists():
        raise LeasedError(holder)


def require_free(railway_id: UUID, wanted_by: str) -> None:
    """It takes no lock, so it never waits for an owner that has stalled in the middle of a write."""
    for holder in Railway.objects.filter(pk=railway_id).values_list("owner", flat=True):
        require_not_leased(holder, wanted_by)


def renew(owner: str) -> bool:
    """False if it had lapsed, so that any of the owner's railways may have been taken."""
    if Lease.objects.filter(owner=owner, until__gt=Now()).update(until=Now() + LEASE):
        return True
    Lease.objects.filter(until__lt=Now() - _FORGOTTEN_AFTER).delete()
    Lease.objects.update_or_create(owner=owner, defaults={"until": Now() + LEASE})
    return False


def give_up(owner: str) -> None:
    Lease.objects.filter(owner=owner).delete()
