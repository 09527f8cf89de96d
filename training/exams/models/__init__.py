from training.exams.models.attempts import GRACE, Attempt, AttemptQuestion
from training.exams.models.audit import AuditEntry
from training.exams.models.papers import Paper, PaperVersion
from training.exams.models.rulings import Ruling
from training.exams.models.seats import Seat, SeatEvent
from training.exams.models.sittings import Entry, Showing, Sitting

__all__ = [
    "GRACE",
    "Attempt",
    "AttemptQuestion",
    "AuditEntry",
    "Entry",
    "Paper",
    "PaperVersion",
    "Ruling",
    "Seat",
    "SeatEvent",
    "Showing",
    "Sitting",
]
