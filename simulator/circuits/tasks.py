from celery import shared_task

from simulator.circuits import worksheets


@shared_task
def prove_worksheet(worksheet_id: int, number: int) -> None:
    worksheets.run_proof(worksheet_id, number)
