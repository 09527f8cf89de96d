"""Every route and socket, as each role and as members of another batch, on things that one batch really has.

A new route needs no entry here unless trainees may use it: it is held to be for the batch's instructors alone.
"""

import re
from datetime import date

import pytest
from asgiref.sync import sync_to_async
from django.db import transaction
from django.urls import URLResolver, get_resolver

from languages import Message
from lineclear.routing import _patterns as socket_patterns
from signalling.drafting.templates import template
from signalling.lines import bundled_line
from signalling.scenario.drafts import read_draft
from simulator.circuits.benches import start_exercise
from simulator.classroom.lessons import start_lesson
from simulator.classroom.sharing import open_room
from simulator.library import bundled_scenario
from simulator.services import finish_run, start_run
from simulator.studio.services import add_draft, publish_step
from simulator.yards.services import add_plan
from tests.studio.samples import RECEIVE
from tests.training.review.conftest import exam, regrade, sit, staff, versions, weekly  # noqa: F401
from training.authoring.models import Upload
from training.records.competencies.models import Certificate
from training.records.courses.models import Course
from training.records.figures.models import Proposal
from training.records.roads.models import Road
from training.records.rosters.models import RosterImport
from training.review.models import Regrade
from training.study.rounds import start_round

CORRECTION = {"action": "replace", "options": [0]}
ADMINISTRATOR = {"administrator"}
IN_CHARGE = {"instructor", *ADMINISTRATOR}
STAFF = {"other instructor", *IN_CHARGE}
OWNER = {"trainee"}
EVERYONE = {"classmate", "other trainee", *OWNER, *STAFF}

# Those who may get in, by the route's name.
ADMITTED = [
    # A token opens it, and no sign-in does.
    (r"metrics", set()),
    (
        r"health|catalogue|api-schema|accounts:sign-(in|out)|records:verif\w+|exams:hall",
        {"stranger", *EVERYONE},
    ),
    (r"translations:choose", {"stranger", *EVERYONE}),
    (r"home|records:own|accounts:change-password|exams:paper|simulator:start", EVERYONE),
    (r"classroom:(home|open-room|join)|api-(\w+-list|\w+-start)", EVERYONE),
    (r"circuits:(table|relays|faults|api-circuits-.*)|(tables|calculators):.*", EVERYONE),
    (r"yards:(home|add|import|edit|drawing|svg|pdf|export|audit|scenarios|start)", EVERYONE),
    (r"yards:api-plan-.*", OWNER | ADMINISTRATOR),
    # The line here is bundled, so it is nobody's to change.
    (r"yards:(versions|restore|withdraw|discard)", set()),
    (r"circuits:(exercise|api-exercise-(bench|plans))", OWNER | IN_CHARGE),
    (r"circuits:api-exercise-(reading|cause)", OWNER),
    (r"study:(round|turn)", OWNER),
    (r"study:.*", EVERYONE),
    (r"exams:(sit|seat)|review:object|simulator:room|classroom:lobby", OWNER),
    (r"api-run-(finish|rewind)|api-attempt-(?!result).*", OWNER),
    (r"exams:result|review:response-sheet|simulator:debrief|api-run-.*|api-attempt-result", OWNER | IN_CHARGE),
    (r"records:(person|road|certificate|certificate-pdf)", OWNER | IN_CHARGE),
    (r"authoring:(edit|template)|records:figure|exams:paper-details|translations:\w+", STAFF),
    (r"authoring:preview-import|records:(close-)?roster", {"instructor"}),
    (r"accounts:(add|edit)-person|records:proposal", ADMINISTRATOR),
    # The paper here is bundled, so nobody may change it, and its question is no practical.
    (r"exams:(edit|withdraw)-paper|api-paper-detail|api-practical", set()),
]


def routes(patterns, prefix="/", namespace=""):
    for pattern in patterns:
        route = prefix + str(pattern.pattern)
        if isinstance(pattern, URLResolver):
            yield from routes(pattern.url_patterns, route, f"{pattern.namespace}:" if pattern.namespace else namespace)
        else:
            yield f"{namespace}{pattern.name}", route


def admitted_to(name, route):
    return next((who for names, who in ADMITTED if re.fullmatch(names, name)), IN_CHARGE if "<" in route else STAFF)


@pytest.fixture
def clients(client_for, make_person, trainee, classmate, instructor, other_instructor, other_batch, administrator):
    people = {
        "stranger": None,
        "trainee": trainee,
        "classmate": classmate,
        "other trainee": make_person("outsider", batch=other_batch),
        "instructor": instructor,
        "other instructor": other_instructor,
        "administrator": administrator,
    }
    return lambda: {who: client_for(person) for who, person in people.items()}


@pytest.fixture
def things(trainee, instructor, batch, exam, sit, regrade, versions):  # noqa: F811
    """The value for each parameter of a route: by the start of the route and its name, or by its name alone."""
    attempt, today, key = sit(trainee, "120 m", at=exam), date(2026, 1, 1), f"exam-{exam.pk}"
    regrade(key, **CORRECTION)
    scenario = bundled_scenario("first-train")
    run = finish_run(run_id=start_run(trainee=trainee, scenario=scenario).pk)
    draft = add_draft(author=instructor, scenario=read_draft(RECEIVE))
    while not draft.versions.exists():
        publish_step(draft=draft)
        draft.refresh_from_db()
    competency = batch.competencies.create(name="Station working", months=6, author=instructor)
    road = Road.objects.create(person=trainee, section="A to B")
    held = {"person": trainee, "competency": competency, "issued_by": instructor}
    change = {"key": "halt_s", "before": 120, "value": 90, "basis": {}}
    return {
        "batch_id": batch.pk,
        "person_id": trainee.pk,
        "assignment_id": batch.assignments.create(exercise="scenario:first-train", due_on=today).pk,
        "competency_id": competency.pk,
        "course_id": Course.objects.create(name="Basics", author=instructor).pk,
        "import_id": RosterImport.objects.create(by=instructor, batch=batch, entries=[], problems=[], notes=[]).pk,
        "road_id": road.pk,
        "trip_id": road.trips.create(on=today, recorded_by=instructor).pk,
        "code": Certificate.objects.create(**held, issued_on=today, valid_until=today).code,
        "proposal_id": Proposal.objects.create(by=instructor, **change).pk,
        "/figures key": "halt_s",
        "language": "hi",
        "domain": "names",
        "/translations name": "lines",
        "/translations key": Message("Up main").key,
        "slug": "weekly",
        "/questions slug": "overlap",
        "/questions name": "csv",
        "upload_id": Upload.objects.create(owner=instructor, name="q.gift", data=b"Is it? {T}").pk,
        "sitting_id": exam.pk,
        "/api/v1/exams pk": exam.pk,
        "seat_id": attempt.seat_id,
        "attempt_id": attempt.pk,
        "/api/v1/attempts pk": attempt.pk,
        "number": 1,
        "key": key,
        "extension": "csv",
        "version_id": versions["overlap"].pk,
        "regrade_id": Regrade.objects.get().pk,
        "name": "first-train",
        "/studio name": draft.name,
        "/api/v1/drafts name": draft.name,
        "/lines name": "double-distant",
        "/lines scenario": "first-train",
        "/api/v1/plans name": add_plan(author=trainee, content=template("blank")).name,
        "/api/v1/circuits name": "double-distant",
        "exercise_id": start_exercise(
            owner=trainee, name="double-distant", line=bundled_line("double-distant"), station="B", assessed=True
        ).pk,
        "run_id": run.pk,
        "/api/v1/runs pk": run.pk,
        "topic": "overlaps",
        "board_name": "gate",
        "round_id": start_round(learner=trainee, step="drill:whistle-codes").pk,
        "lesson_id": start_lesson(instructor=instructor, batch=batch, scenario=scenario, mode="practice").pk,
        "room_id": open_room(host=trainee, scenario=bundled_scenario("station-to-station")).pk,
    }


def path_of(route, things):
    start = re.match(r"(/api/v1)?/\w*", route)[0]
    return re.sub(r"<\w+:(\w+)>", lambda part: str(things.get(f"{start} {part[1]}") or things[part[1]]), route)


def gets_in(client, path):
    for method in ("get", "post", "put", "delete"):
        with transaction.atomic():
            reply = getattr(client, method)(path)
            transaction.set_rollback(True)
        sent_to_sign_in = reply.headers.get("Location", "").startswith("/sign-in/?")
        if reply.status_code not in (403, 404, 405) and not sent_to_sign_in:
            return True
    return False


def test_each_route_admits_only_those_it_is_for(clients, things):
    everybody, wrong = clients(), {}
    for name, route in routes(get_resolver().url_patterns):
        if name != "accounts:sign-out":
            got_in = {who for who, client in everybody.items() if gets_in(client, path_of(route, things))}
            if got_in != admitted_to(name, route):
                wrong[name] = sorted(got_in)
    assert not wrong, str(wrong)


@pytest.fixture
def live(trainee, sit):  # noqa: F811
    run = start_run(trainee=trainee, scenario=bundled_scenario("first-train"))
    return {"run_id": run.pk, "attempt_id": sit(trainee, finish=False).pk, "number": 1}


@pytest.mark.django_db(transaction=True)
async def test_each_socket_admits_only_those_it_is_for(socket_for, clients, live):
    everybody, got_in = await sync_to_async(clients)(), {}
    for route in (f"/{pattern.pattern}" for pattern in socket_patterns):
        got_in[re.sub("<.*?>", "ID", route)] = admitted = set()
        for who, client in everybody.items():
            socket = socket_for(client, path_of(route, live))
            if (await socket.connect(30))[0]:
                admitted.add(who)
                await socket.disconnect(timeout=30)
    assert got_in == {
        "/ws/v1/runs/ID/": OWNER,
        "/ws/v1/runs/ID/oversight/": IN_CHARGE,
        "/ws/v1/attempts/ID/": OWNER,
        # That question is no practical. Its own tests let the candidate in.
        "/ws/v1/attempts/ID/practicals/ID/": set(),
    }
