"""Proving a plan in the background, and publishing it once it is proved."""

from contextlib import suppress
from time import monotonic
from typing import Any

from django.db import transaction
from django.db.models import Max
from django.utils import timezone
from django.utils.translation import gettext

from signalling.files import FileProblems, Problem
from signalling.plan.line import Line
from signalling.plan.reader import read_line
from signalling.proof import Outcome, prove
from signalling.text import Text, _
from simulator.figures.selectors import rules_in_force
from simulator.wording import for_reader, for_storage
from simulator.yards.models import Plan, Proof, Version

_REPORT_EVERY_S = 0.5
_CUT_SHORT = _("The proof was cut short. Start it again.")


class _ReplacedError(Exception):
    """Another proof has been asked for, or the plan has gone."""


def ask_for_proof(*, plan: Plan, publishes: bool) -> Proof:
    """Raises ``FileProblems`` if the plan does not build. Queue ``tasks.prove_plan`` with what it gives."""
    routes = len(read_line(plan.source, rules_in_force()).routes)
    if not routes:
        raise FileProblems([Problem(_("There is no route to prove yet. Place some signals."))])
    with transaction.atomic():
        Plan.objects.select_for_update().get(pk=plan.pk)
        Proof.objects.filter(plan=plan).delete()
        return Proof.objects.create(plan=plan, source=plan.source, publishes=publishes, total=routes)


def run_proof(*, proof_id: int) -> None:
    unfinished = Proof.objects.filter(pk=proof_id, outcome__isnull=True)
    if (proof := unfinished.first()) is None:
        return
    reported_at = 0.0

    def report(done: int, total: int) -> None:
        nonlocal reported_at
        if monotonic() - reported_at >= _REPORT_EVERY_S:
            reported_at = monotonic()
            if not unfinished.update(done=done, total=total, heard_at=timezone.now()):
                raise _ReplacedError

    try:
        with suppress(_ReplacedError):
            line = read_line(proof.source, rules_in_force())
            _finish(proof, line, prove(line, progress=report))
    finally:
        unfinished.update(outcome=for_storage(_unproved(_CUT_SHORT)))


@transaction.atomic
def _finish(proof: Proof, line: Line, outcome: Outcome) -> None:
    plan = Plan.objects.select_for_update().filter(pk=proof.plan_id).first()
    stored = for_storage({"proved": outcome.proved, "message": outcome.text, "counterexample": _state(line, outcome)})
    is_latest = Proof.objects.filter(pk=proof.pk, outcome__isnull=True).update(outcome=stored)
    if plan and is_latest and outcome.proved and proof.publishes:
        version = plan.versions.first()
        if version is None or version.source != proof.source:
            number = (plan.versions.aggregate(last=Max("number"))["last"] or 0) + 1
            version = Version.objects.create(
                plan=plan, number=number, source=proof.source, title_wording=line.file.title
            )
        Plan.objects.filter(pk=plan.pk).update(published=version)


def _state(line: Line, outcome: Outcome) -> dict[str, Any] | None:
    """The offending state, as flags and stretches for the plan."""
    if (found := outcome.counterexample) is None:
        return None
    edges = [(line.graph.edges[name], part) for name, part in found.edges.items() if name in line.graph.edges]  # type: ignore[index]
    return {
        "rule": found.citation,
        "at_m": line.stations[found.station].at,
        "steps": found.steps or (),
        "flagged": {
            **dict.fromkeys(found.elements, "error"),
            **{name: lie or "undetected" for name, lie in found.points.items()},
            **dict.fromkeys(found.occupied, "occupied"),
            **dict.fromkeys(found.signals_off, "off"),
        },
        "marks": [{"road": e.road, "at_m": e.low_m, "to_m": e.high_m, "kind": part} for e, part in edges if e.road],
    }


def _unproved(message: Text) -> dict[str, Any]:
    return {"proved": False, "message": message, "counterexample": None}


def proof_state(plan: Plan) -> dict[str, Any]:
    proof = Proof.objects.filter(plan=plan).first()
    silent = {**_unproved(_CUT_SHORT), "message": _CUT_SHORT.render(gettext)}
    plan.refresh_from_db()
    return {
        "published": plan.published and plan.published.number,
        "ahead": plan.is_ahead,
        "proof": proof
        and {
            "current": proof.source == plan.source,
            "done": proof.done,
            "total": proof.total,
            "outcome": None if proof.is_running else for_reader(proof.outcome) or silent,
        },
    }
