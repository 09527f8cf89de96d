"""Schemathesis makes right and wrong requests from our OpenAPI document, about things that really exist."""

import json
import re

import pytest
import schemathesis
from django.db import transaction
from django.urls import get_resolver
from hypothesis import HealthCheck, Phase, given, settings, strategies

from simulator.library import bundled_scenario
from simulator.services import start_run
from tests.lineclear.test_access import admitted_to, path_of, routes, things  # noqa: F401
from tests.training.review.conftest import exam, regrade, sit, staff, versions, weekly  # noqa: F401

ANY_PARAMETER = re.compile(r"<.+?>|\{.+?}")


def send(client, path, case):
    body = "" if isinstance(case.body, schemathesis.core.NotSet) else case.body
    with transaction.atomic():
        reply = client.generic(
            case.method,
            path,
            body if isinstance(body, bytes) else json.dumps(body, default=str),
            "application/json",
            query_params={name: value for name, value in (case.query or {}).items() if value is not None},
        )
        transaction.set_rollback(True)
    return reply.status_code


@pytest.mark.parametrize("examples", [4, pytest.param(30, marks=pytest.mark.thorough)])
def test_no_request_to_the_api_ends_in_a_server_error(client_for, trainee, instructor, things, sit, examples):  # noqa: F811
    schema = schemathesis.openapi.from_dict(client_for(None).get("/api/schema/?format=json").json())
    by_shape = {ANY_PARAMETER.sub("*", route): (name, route) for name, route in routes(get_resolver().url_patterns)}
    clients = {"trainee": client_for(trainee), "instructor": client_for(instructor)}
    attempt, run = sit(trainee, finish=False), start_run(trainee=trainee, scenario=bundled_scenario("first-train"))
    live = things | {"/api/v1/attempts pk": attempt.pk, "attempt_id": attempt.pk, "/api/v1/runs pk": run.pk}
    statuses = set()

    def fuzz(operation):
        name, route = by_shape[ANY_PARAMETER.sub("*", operation.path)]
        client = clients["trainee" if "trainee" in admitted_to(name, route) else "instructor"]
        cases = strategies.one_of(operation.as_strategy(mode) for mode in schemathesis.GenerationMode)

        @settings(
            max_examples=examples,
            derandomize=True,
            database=None,
            deadline=None,
            phases=[Phase.generate],
            suppress_health_check=list(HealthCheck),
        )
        @given(cases)
        def check(case):
            for path in {path_of(route, things), path_of(route, live), case.formatted_path}:
                statuses.add(status := send(client, path, case))
                assert status < 500

        check()

    for operation in schema.get_all_operations():
        fuzz(operation.ok())
    assert statuses >= {200, 400, 404}
