from celery import shared_task

from training.records.figures import services as figures
from training.records.models import Proposal, RosterImport
from training.records.rosters import services as rosters


@shared_task
def import_roster(import_id: str) -> None:
    if job := RosterImport.objects.filter(pk=import_id, finished_at=None).first():
        rosters.carry_out(job)


@shared_task
def assess_proposal(proposal_id: str) -> None:
    if proposal := Proposal.objects.filter(pk=proposal_id, finished_at=None).first():
        figures.assess(proposal)


@shared_task
def tend_jobs() -> None:
    """Take up what a restart interrupted, and forget rosters that were left open."""
    for job in RosterImport.claim_stalled():
        import_roster.delay(str(job.pk))
    for proposal in Proposal.claim_stalled():
        assess_proposal.delay(str(proposal.pk))
    rosters.forget_old_imports()
