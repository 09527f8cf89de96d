"""Noticing an outage, and giving the time back.

Each web process writes the time to its own pulse every second. A pulse that has stopped means that the process, the
database or the disk was down, and whichever process finds it takes it away and moves the deadlines, in one
transaction. Until then ``served_until`` stands at that pulse, so nobody is handed in meanwhile.
"""

import logging
from datetime import datetime, timedelta
from uuid import UUID

from django.db import transaction
from django.db.models import F, Max
from django.utils import timezone

from signalling.text import _
from training.exams.models import GRACE, Attempt, AuditEntry, Outage, Pulse, Sitting

logger = logging.getLogger(__name__)

STOPPED_AFTER = timedelta(seconds=4)
# Browsers need this long to find their way back.
TO_RESUME = timedelta(seconds=15)


def beat(pulse_id: UUID) -> None:
    now = timezone.now()
    with transaction.atomic():
        pulses = list(Pulse.objects.values_list("at", flat=True))
        if any(now - at > STOPPED_AFTER for at in pulses):
            _make_good(now)
        if not Pulse.objects.filter(pk=pulse_id).update(at=now):
            Pulse.objects.create(pk=pulse_id, at=now)


def _make_good(now: datetime) -> None:
    # Processes that find one outage together queue up here, and only the first still sees it.
    pulses = Pulse.objects.select_for_update().order_by("pk")
    stopped = [pulse for pulse in pulses if now - pulse.at > STOPPED_AFTER]
    if not stopped:
        return
    Pulse.objects.filter(pk__in=[pulse.pk for pulse in stopped]).delete()
    since = min(pulse.at for pulse in stopped)
    given_until = Outage.objects.aggregate(last=Max("ended_at"))["last"] or since
    outage = Outage(began_at=max(since, given_until), ended_at=now + TO_RESUME)
    if outage.ended_at > outage.began_at:
        _give_back(outage, since)


def _give_back(outage: Outage, since: datetime) -> None:
    lost = outage.ended_at - outage.began_at
    writing = Attempt.objects.filter(handed_in_at=None, deadline__gte=since - GRACE)
    # Django forgets ``of`` unless one of the table's own columns is chosen.
    held = dict(writing.select_for_update(of=["self"]).order_by("pk").values_list("pk", "seat__sitting"))
    writing.update(deadline=F("deadline") + lost)
    message = _("The server was out of reach. Everyone who was writing got {seconds} s more.")
    for sitting in Sitting.objects.filter(pk__in=set(held.values()) - {None}):
        _record(sitting, message.fill(seconds=round(lost.total_seconds())).to_json())
    kept_open = [
        _keep_open(each, outage) for each in Sitting.objects.filter(opens_at__lt=outage.ended_at, closes_at__gt=since)
    ]
    if held or any(kept_open):
        outage.save()
        logger.warning("After an outage, %d papers were given %d s.", len(held), lost.total_seconds())


def _keep_open(sitting: Sitting, outage: Outage) -> bool:
    """Someone who could not start gets the time that they would have had. A distant close need not move for that."""
    shut_out_at = max(outage.began_at, sitting.opens_at)
    closes_at = outage.ended_at + (sitting.end_for(shut_out_at) - shut_out_at)
    if closes_at <= sitting.closes_at:
        return False
    Sitting.objects.filter(pk=sitting.pk, closes_at__lt=closes_at).update(closes_at=closes_at)
    message = _("The server was out of reach. The exam now closes at {closes}.")
    _record(sitting, message.fill(closes=f"{timezone.localtime(closes_at):%Y-%m-%d %H:%M:%S}").to_json())
    return True


def _record(sitting: Sitting, message: object) -> None:
    AuditEntry.objects.create(paper_id=sitting.paper_version.paper_id, sitting=sitting, kind="outage", message=message)
