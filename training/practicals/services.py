"""A question's layout holds its ``run``, and after hand-in its ``result``, written under the attempt's lock."""

from typing import Any

from django.db import transaction
from django.utils.translation import gettext as _

from signalling.assessor.findings import Severity
from simulator.library import bundled_scenarios
from simulator.models import Mode, Run
from simulator.services import finish_run, start_run
from simulator.wording import TEXT, WORDING
from training.exams.models import Attempt, AttemptQuestion
from training.exams.services.marks import lock_attempt, store_marks
from training.exams.services.refusals import RefusedError
from training.questions.types import Json, Practical


@transaction.atomic
def start_practical(*, question: AttemptQuestion) -> None:
    """A question has one run, so starting it again changes nothing. Raises ``RefusedError``."""
    attempt = lock_attempt(question.attempt_id)
    if not attempt.is_open or attempt.is_overdue:
        raise RefusedError(_("This paper has been handed in."))
    question.refresh_from_db(fields=["layout"])
    if "run" in question.layout:
        return
    definition = question.version.definition
    assert isinstance(definition, Practical)
    if not (scenario := bundled_scenarios().get(definition.scenario)):
        raise RefusedError(_("This question's scenario is no longer installed. Tell your instructor."))
    run = start_run(
        trainee=attempt.candidate, scenario=scenario, mode=Mode.ASSESSMENT, seed=question.layout["seed"], examined=True
    )
    question.layout["run"] = str(run.pk)
    question.save(update_fields=["layout"])


def mark_runs(attempt: Attempt, **signal: Any) -> None:
    """At hand-in. A run counts if it was started, whatever the browser last saved as the response."""
    questions = list(attempt.questions.filter(version__type="practical"))
    for question in questions:
        run_id = question.layout.get("run")
        question.response = {"started": True} if run_id else None
        if run_id:
            question.layout["result"] = _result(finish_run(run_id=run_id))
        question.save(update_fields=["layout", "response"])
    if questions:
        store_marks(attempt)


def _result(run: Run) -> Json:
    debrief = run.debrief.content
    breaches = [finding for finding in debrief["findings"] if not finding["kept"]]
    return {
        "score": run.score,
        "endangered": any(breach["severity"] == Severity.DANGER for breach in breaches),
        "goals": [{"text": goal["text"][WORDING], "met": goal["met_ms"] is not None} for goal in debrief["goals"]],
        "breaches": [
            {"citation": breach["citation"], **{name: breach[name][TEXT] for name in ("title", "done", "due")}}
            for breach in breaches
        ],
    }
