"""Setting an exam and changing it. All of these raise ``RefusedError``, and all leave an entry in the audit trail."""

from collections.abc import Iterable
from typing import Any

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext

from accounts.models import Batch, Role, User
from signalling.text import Text, _
from training.exams.models import Attempt, Seat, Showing, Sitting
from training.exams.services.attempts import lock_seat, move_deadline
from training.exams.services.audit import record
from training.exams.services.papers import check_drawable
from training.exams.services.refusals import RefusedError
from training.exams.tasks import draw_papers_ahead


@transaction.atomic
def set_exam(
    *,
    by: User,
    batches: Iterable[Batch] = (),
    named: Iterable[User] = (),
    examiners: Iterable[User] = (),
    invigilators: Iterable[User] = (),
    **rules: Any,
) -> Sitting:
    """``rules`` are the plain fields of ``Sitting``."""
    sitting = Sitting.objects.create(**rules)
    check_drawable(sitting.paper_version.definition)
    sitting.examiners.set({by, *examiners})
    sitting.invigilators.set(invigilators)
    record(sitting, "exam-set", _("Set the exam. {rules}", rules=_described(sitting)), by=by)
    add_candidates(sitting=sitting, batches=batches, named=named, by=by)
    return sitting


@transaction.atomic
def change_exam(
    *, sitting_id: int, by: User, examiners: Iterable[User], invigilators: Iterable[User], **rules: Any
) -> Sitting:
    # No candidate starts on the old rules while they are being changed.
    list(Seat.objects.filter(sitting=sitting_id).select_for_update().order_by("pk").values_list("pk"))
    before, sitting = Sitting.objects.get(pk=sitting_id), Sitting.objects.get(pk=sitting_id)
    for field, value in rules.items():
        setattr(sitting, field, value)
    attempts = Attempt.objects.filter(seat__sitting=sitting)
    if (sitting.paper_version_id, sitting.entry) != (before.paper_version_id, before.entry):
        if attempts.exists():
            raise RefusedError(gettext("The paper and the way in cannot change once a candidate has started."))
        check_drawable(sitting.paper_version.definition)
        sitting.seats.update(drawn=None, device="")
    sitting.save()
    sitting.examiners.set({*examiners} if by.is_administrator else {by, *examiners})
    sitting.invigilators.set(invigilators)
    move_deadline(
        attempts, lambda each: each.deadline + (sitting.end_for(each.started_at) - before.end_for(each.started_at))
    )
    record(sitting, "exam-changed", _("Changed the exam. {rules}", rules=_described(sitting)), by=by)
    transaction.on_commit(draw_papers_ahead.delay, robust=True)
    return sitting


@transaction.atomic
def add_candidates(*, sitting: Sitting, batches: Iterable[Batch], named: Iterable[User], by: User) -> int:
    """Seat those named, and the trainees who are now in the batches. Returns how many of them are new."""
    batches = list(batches)
    members = User.objects.filter(batches__in=batches, role=Role.TRAINEE, is_active=True)
    wanted = {*members.values_list("pk", flat=True), *(person.pk for person in named)}
    new = sorted(wanted.difference(sitting.seats.values_list("candidate", flat=True)))
    Seat.objects.bulk_create((Seat(sitting=sitting, candidate_id=each) for each in new), ignore_conflicts=True)
    sitting.batches.add(*batches)
    if new:
        record(sitting, "candidates-added", _("Candidates entered: {count}.", count=len(new)), by=by)
        transaction.on_commit(draw_papers_ahead.delay, robust=True)
    return len(new)


@transaction.atomic
def remove_candidate(*, seat_id: int, by: User) -> None:
    seat = lock_seat(seat_id)
    if seat.attempts.exists():
        raise RefusedError(gettext("A candidate who has started cannot be removed."))
    record(seat.sitting, "candidate-removed", _("Removed {candidate}.", candidate=str(seat.candidate)), by=by)
    seat.delete()


@transaction.atomic
def release(*, sitting: Sitting, keys: bool, by: User) -> None:
    """Show the marks, and perhaps the keys, to everyone who has handed in or hands in later."""
    sitting.show_marks = Showing.AT_HAND_IN
    if keys:
        sitting.show_keys = Showing.AT_HAND_IN
    sitting.save(update_fields=["show_marks", "show_keys"])
    record(sitting, "released", _("Released the marks and the keys.") if keys else _("Released the marks."), by=by)


@transaction.atomic
def cancel_exam(*, sitting: Sitting) -> None:
    if Attempt.objects.filter(seat__sitting=sitting).exists():
        raise RefusedError(gettext("An exam that a candidate has started cannot be cancelled."))
    sitting.delete()


def _described(sitting: Sitting) -> Text:
    return _(
        "Paper: {paper}, version {version}. Open from {opens} to {closes}. Attempts: {attempts}. "
        "Marks shown: {marks}. Keys shown: {keys}.",
        paper=sitting.paper_version.title,
        version=sitting.paper_version.number,
        opens=f"{timezone.localtime(sitting.opens_at):%Y-%m-%d %H:%M}",
        closes=f"{timezone.localtime(sitting.closes_at):%Y-%m-%d %H:%M}",
        attempts=sitting.attempt_limit,
        marks=sitting.get_show_marks_display(),
        keys=sitting.get_show_keys_display(),
    )
