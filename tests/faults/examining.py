"""What the exam tests do inside the stack."""

from accounts.models import User
from training.exams.models import Attempt, AuditEntry, Ruling, Sitting
from training.exams.services.attempts import hand_in, start_at_seat
from training.questions.models import QuestionVersion
from training.review.access import get_cohort
from training.review.models import Regrade
from training.review.services.regrades import answers_behind
from training.review.services.rulings import order_regrade


def deadlines(sitting_id):
    attempts = Attempt.objects.filter(seat__sitting=sitting_id, handed_in_at=None)
    return [attempt.deadline.timestamp() for attempt in attempts]


def award_a_question_to_all(sitting_id):
    """Everyone hands in blank, and a regrade then gives each of them one mark."""
    sitting = Sitting.objects.get(pk=sitting_id)
    hand = sitting.seats.first().drawn
    sitting.seats.update(drawn=hand)
    for seat in sitting.seats.all():
        hand_in(attempt_id=start_at_seat(seat_id=seat.pk).pk)
    cohort = get_cohort(User.objects.get(staff_number="admin"), f"exam-{sitting_id}")
    version = QuestionVersion.objects.get(pk=hand[0]["version_id"])
    return order_regrade(cohort=cohort, version=version, ruling=Ruling(drop=Ruling.Drop.AWARD), reason="Unfair").pk


def regraded(regrade_id):
    regrade = Regrade.objects.get(pk=regrade_id)
    return {
        "finished": regrade.finished_at is not None,
        "moves": regrade.moves.count(),
        "entries": AuditEntry.objects.filter(sitting=regrade.sitting, kind="regraded").count(),
        "scores": set(Attempt.objects.filter(seat__sitting=regrade.sitting).values_list("score", flat=True)),
    }


def seats_in_order_of_regrading(regrade_id):
    return list(answers_behind(Regrade.objects.get(pk=regrade_id)).values_list("attempt__seat", flat=True))
