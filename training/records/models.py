from training.records.competencies.models import Certificate, Competency, Evidence
from training.records.courses.models import Assignment, Course
from training.records.figures.models import Proposal
from training.records.roads.models import Road, Trip
from training.records.rosters.models import RosterImport

__all__ = [
    "Assignment",
    "Certificate",
    "Competency",
    "Course",
    "Evidence",
    "Proposal",
    "Road",
    "RosterImport",
    "Trip",
]
