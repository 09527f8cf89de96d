"""Fills an installation with one of everything, so that no page is empty. ``test_every_page`` runs it in a process.

It prints, for each person, the addresses that no link leads to, and the other looks that a route can have.
"""

import json
import re
from datetime import timedelta
from random import Random

from django.test import Client
from django.utils import timezone

from accounts.models import User
from signalling.drafting.templates import template
from signalling.lines import bundled_line
from signalling.scenario.drafts import read_draft
from simulator.circuits.benches import start_exercise
from simulator.classroom.lessons import start_lesson
from simulator.classroom.sharing import open_room
from simulator.library import bundled_scenario, bundled_scenarios
from simulator.rooms.store import progress_of, store, take_over
from simulator.services import finish_run, start_run
from simulator.studio.services import add_draft
from simulator.yards.services import add_plan
from tests.studio.samples import RECEIVE
from tests.training.questions.examples import right_response
from training.authoring.models import Upload
from training.exams.models import Paper, Showing
from training.exams.services.attempts import hand_in, start_at_seat, start_attempt
from training.exams.services.papers import add_paper
from training.exams.services.sittings import set_exam
from training.records.competencies.models import Certificate
from training.records.courses.models import Course
from training.records.figures.models import Proposal
from training.records.roads.models import Road
from training.records.rosters.models import RosterImport
from training.review.analysis.flags import FEWEST_TO_FLAG
from training.review.services.objections import make_objection
from training.study.paths import choose_path, post_of
from training.study.rounds import answer, start_round

admin, trainee = (User.objects.get(staff_number=each) for each in ("admin", "trainee"))
batch = trainee.batches.get()


def paper(name):
    return Paper.objects.get(slug=name).current


def examining():
    now, chance = timezone.now(), Random(0)
    others = [User.objects.create(staff_number=f"c{n}", name=f"Candidate {n}") for n in range(FEWEST_TO_FLAG)]
    shown = {"show_marks": Showing.AT_HAND_IN, "show_keys": Showing.AT_HAND_IN}
    rules = {"opens_at": now - timedelta(hours=1), "closes_at": now + timedelta(hours=1), **shown}
    exam = set_exam(by=admin, named=[trainee, *others], title="Final", paper_version=paper("s1-08-overlaps"), **rules)
    for seat in exam.seats.all():
        attempt = start_at_seat(seat_id=seat.pk)
        for asked in attempt.questions.all():
            if chance.random() < 0.6:
                asked.response = right_response(asked.version.definition, asked.layout)
                asked.save()
        hand_in(attempt_id=attempt.pk)
    own = trainee.attempts.get()
    make_objection(answer=own.questions.first(), grounds="Our Subsidiary Rules differ.")
    question = f"/review/exam-{exam.pk}/questions/{own.questions.first().version_id}/"
    client, ruling = Client(HTTP_HOST="127.0.0.1"), {"action": "award", "reason": "It is unclear."}
    client.force_login(admin, backend="django.contrib.auth.backends.ModelBackend")
    basis = re.search(r'name="previewed" value="(.*?)"', client.post(f"{question}regrade/", ruling).text)[1]
    regraded = client.post(f"{question}regrade/", ruling | {"previewed": basis}).url
    unsat = set_exam(by=admin, batches=[batch], title="Refresher", paper_version=paper("s1-11-isolation"), **rules)
    every_type = hand_in(attempt_id=start_attempt(candidate=trainee, paper=paper("every-type")).pk)
    sitting = start_attempt(candidate=trainee, paper=paper("every-type"))
    copy = add_paper(definition=paper("s1-11-isolation").definition, by=admin).paper
    upload = Upload.objects.create(owner=admin, name="q.gift", data=b"Is it? {T}")
    return {
        "admin": [
            f"/review/exam-{exam.pk}/",
            f"/exams/{exam.pk}/",
            f"/exams/{unsat.pk}/cancel/",
            f"/attempts/{own.pk}/questions/1/mark/",
            f"/questions/import/{upload.pk}/",
            f"/papers/{copy.slug}/edit/",
            regraded,
        ],
        "trainee": [
            *(f"/attempts/{each.pk}/result/" for each in (own, every_type)),
            # The query makes each a new page.
            *(f"/attempts/{sitting.pk}/?{each.number}#{each.number}" for each in sitting.questions.all()),
        ],
    }


def records():
    today = timezone.localdate()
    competency = batch.competencies.create(name="Station working", months=6, author=admin)
    words = {"holder": trainee.name, "title": competency.name, "issued_on": today, "valid_until": today}
    certificate = Certificate.objects.create(person=trainee, competency=competency, issued_by=admin, **words)
    Road.objects.create(person=trainee, section="A to B").trips.create(on=today, recorded_by=admin)
    batch.assignments.create(exercise="scenario:first-train", due_on=today)
    Course.objects.create(name="Basics", author=admin)
    roster = RosterImport.objects.create(by=admin, batch=batch, entries=[], problems=[], notes=[])
    proposal = Proposal.objects.create(by=admin, key="halt_s", before=120, value=90, basis={})
    return {
        "admin": [roster.get_absolute_url(), proposal.get_absolute_url(), f"/people/{trainee.pk}/"],
        "stranger": [f"/verify/{certificate.code}/"],
    }


def simulating():
    run = start_run(trainee=trainee, scenario=bundled_scenario("automatic-by-day"), seed=0)
    recording = take_over(run.pk)
    recording.simulation.command("T1.lp drive 60")
    recording.simulation.run_until(recording.simulation.now_ms + 200_000)
    store(progress_of(recording, with_snapshot=True))
    finish_run(run_id=run.pk)
    draft, plan = (
        add_draft(author=admin, scenario=read_draft(RECEIVE)),
        add_plan(author=admin, content=template("single-line")),
    )
    line = bundled_line("double-distant")
    exercise = start_exercise(owner=admin, name="double-distant", line=line, station="B", assessed=False)
    lesson = start_lesson(instructor=admin, batch=batch, scenario=bundled_scenario("first-train"), mode="practice")
    station = trainee.runs.get(finished_at=None)
    by_post = {post_of(each): each for each in bundled_scenarios().values()}
    posts = [start_run(trainee=trainee, scenario=each) for each in by_post.values()]
    room = open_room(host=trainee, scenario=bundled_scenario("station-to-station"))
    return {
        "admin": [
            f"/class/lessons/{lesson.pk}/",
            f"/class/runs/{station.pk}/",
            f"/class/runs/{station.pk}/projector/",
            exercise.get_absolute_url(),
            f"/studio/{draft.name}/versions/",
            f"/lines/{plan.name}/versions/",
        ],
        "trainee": [*(each.get_absolute_url() for each in (station, *posts)), f"/class/rooms/{room.pk}/"],
    }


def studying():
    choose_path(learner=trainee, name="loco-pilot")
    drill, revision = (start_round(learner=trainee, step=each) for each in ("drill:aspects", "revision:"))
    for turn in drill.turns.all():
        answer(turn=turn, response=None)
    turns = [f"{each.get_absolute_url()}1/" for each in (drill, revision)]
    return {"trainee": [drill.get_absolute_url(), *turns, "/rules/", "/rules/?q=LSS", "/rules/cite/?c=GR+9.02"]}


def main():
    addresses = {"admin": [], "trainee": [], "stranger": []}
    for made in (examining(), records(), simulating(), studying()):
        for person, more in made.items():
            addresses[person] += more
    print(json.dumps(addresses))
