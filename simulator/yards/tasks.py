from celery import shared_task

from simulator.yards.proving import run_proof


@shared_task
def prove_plan(proof_id: int) -> None:
    run_proof(proof_id=proof_id)
