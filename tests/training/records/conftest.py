from datetime import timedelta

import pytest
from django.utils import timezone

from simulator.library import bundled_scenario
from simulator.models import Mode, Run
from simulator.services import finish_run, start_run
from tests.training.review.conftest import exam, regrade, sit, staff, versions, weekly  # noqa: F401


@pytest.fixture
def pass_scenario(db):
    """A finished run that is recorded as a pass. Keywords change the record."""

    def make(person, days_ago=0, mode=Mode.ASSESSMENT, **fields):
        run = finish_run(run_id=start_run(trainee=person, scenario=bundled_scenario("first-train"), mode=mode).pk)
        finished_at = timezone.now() - timedelta(days=days_ago)
        Run.objects.filter(pk=run.pk).update(**{"passed": True, "score": 100, "finished_at": finished_at} | fields)
        return run

    return make


@pytest.fixture
def define(instructor, batch):
    def make(*exercises, **fields):
        fields = {"name": "Station working", "months": 6, "author": instructor, "exercises": list(exercises)} | fields
        return batch.competencies.create(**fields)

    return make
