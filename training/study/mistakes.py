"""What a learner got wrong, in a scenario or in an answer."""

import json
from collections.abc import Iterable, Iterator
from datetime import datetime
from fractions import Fraction
from hashlib import sha256
from typing import Any, NamedTuple
from uuid import UUID

from django.db.models import QuerySet

from simulator.models import Run
from simulator.wording import WORDING
from training.exams.models import AttemptQuestion, Ruling
from training.questions.models import QuestionVersion
from training.questions.types import Json
from training.study.access import ASKED_TYPES

_OF_A_FINDING = ("citation", "title", "explanation", "done", "due")


class Mistake(NamedTuple):
    key: str
    at: datetime
    question_id: int | None = None
    variant: Json | None = None
    breach: Json | None = None


def wrong_answer(version: QuestionVersion | None, layout: Json, at: datetime) -> Mistake:
    """A generator has a card for each of its variants that was missed."""
    variant = layout.get("question")
    key = f"question:{version.question_id}" if version else f"drill:{layout['question']['id']}"
    if version and variant:
        key += f":{fingerprint(variant)}"
    return Mistake(key, at, version.question_id if version else None, variant)


def fingerprint(variant: Json) -> str:
    """Of what is asked, whichever wrong options stand beside the key."""
    return sha256(json.dumps([variant["text"], variant.get("images")], sort_keys=True).encode()).hexdigest()[:16]


def breaches_in(run_ids: Iterable[UUID | str]) -> Iterator[Mistake]:
    runs: QuerySet[Any] = Run.objects.results().filter(pk__in=list(run_ids))
    rows = runs.values_list("finished_at", "examined", "scenario_name", "title_wording", "debrief__content__findings")
    for at, examined, name, title, findings in rows:
        # An examined scenario keeps its title and name back, even after the results.
        scenario = {} if examined else {"scenario": name, "scenario_title": {WORDING: title}}
        for finding in findings or ():
            if not finding["kept"]:
                breach = {part: finding.get(part, "") for part in _OF_A_FINDING} | scenario
                yield Mistake(f"rule:{finding.get('rule') or finding['citation']}", at, breach=breach)


def mistakes_among(answers: QuerySet[AttemptQuestion]) -> Iterator[Mistake]:
    """A practical gives the rules broken in its run. A question that was never opened says nothing."""
    counted = answers.filter(doubtful=False).exclude(ruling__drop__in=Ruling.Drop.values)
    practicals = []
    for answer in counted.exclude(visited=False, response__isnull=True).select_related("version", "attempt"):
        assert answer.attempt.handed_in_at
        if answer.version.type in ASKED_TYPES and Fraction(answer.awarded) < Fraction(answer.marks):
            yield wrong_answer(answer.version, answer.layout, answer.attempt.handed_in_at)
        elif "run" in answer.layout:
            practicals.append(answer.layout["run"])
    yield from breaches_in(practicals)
