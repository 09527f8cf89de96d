"""The pages that list or sum up people's records, as the newest batch and the administrator see them."""

import time
from statistics import median

from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext

from accounts.models import Batch, Role, User
from benchmarks.zone.records import PAPER

TRAINEE = """/ /record/ /study/ /papers/{paper}/ /attempts/{attempt}/result/ /class/
    /api/v1/attempts/ /api/v1/runs/ /api/v1/papers/"""
STAFF = """/ /results/ /batches/ /batches/{batch}/ /batches/{batch}/progress/ /batches/{batch}/work/
    /people/ /people/{person}/ /falling-due/ /papers/ /papers/{paper}/details/ /questions/ /class/
    /exams/ /exams/new/ /exams/{exam}/ /exams/{exam}/candidates/ /api/v1/exams/{exam}/board/
    /review/ /review/exam-{exam}/ /review/exam-{exam}/marking/ /review/exam-{exam}/analysis/
    /review/exam-{exam}/results.csv /review/practice-{paper}/ /api/v1/attempts/ /api/v1/runs/"""


Visit = tuple[int, int, int]
"""Queries, milliseconds and kilobytes as sent."""


def visit_all(rounds: int) -> dict[str, Visit]:
    members = Batch.objects.filter(name__startswith="Zone").latest("pk").members
    trainee = members.filter(role=Role.TRAINEE).earliest("pk")
    exam = trainee.seats.earliest("pk").sitting_id
    attempt = trainee.attempts.get(seat=None).pk
    names = {"paper": PAPER, "attempt": attempt, "batch": trainee.batches.get().pk, "person": trainee.pk, "exam": exam}
    staff = members.get(role=Role.INSTRUCTOR), User.objects.filter(role=Role.ADMINISTRATOR).earliest("pk")
    visits = {}
    for person in (trainee, *staff):
        client = Client(headers={"Host": "localhost", "Accept-Encoding": "gzip"})
        client.force_login(person, "django.contrib.auth.backends.ModelBackend")
        for page in (STAFF if person.teaches else TRAINEE).split():
            visits[f"{person.role} {page}"] = _visit(client, page.format_map(names), rounds)
    return visits


def _visit(client: Client, path: str, rounds: int) -> Visit:
    """The first request fills the caches, and is not counted."""
    if (status := client.get(path).status_code) != 200:
        raise RuntimeError(f"{path} was answered with {status}.")
    seconds, counts = [], []
    for _round in range(rounds):
        with CaptureQueriesContext(connection) as queries:
            began = time.perf_counter()
            size = len(client.get(path).getvalue())
            seconds.append(time.perf_counter() - began)
        counts.append(len(queries))
    # The least, because now and then a request also looks for corrected translations.
    return min(counts), round(1000 * median(seconds)), round(size / 1000)
