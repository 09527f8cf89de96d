from training.exams.models.attempts import GRACE, Attempt, AttemptQuestion
from training.exams.models.audit import AuditEntry
from training.exams.models.outages import Outage, Pulse, served_until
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
    "Outage",
    "Paper",
    "PaperVersion",
    "Pulse",
    "Ruling",
    "Seat",
    "SeatEvent",
    "Showing",
    "Sitting",
    "served_until",
]
