from datetime import timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from simulator.models import Debrief, Mode
from training.exams.models import Showing, Sitting
from training.records.citations import paragraphs_in
from training.records.models import Assignment, Course


@pytest.mark.parametrize(
    ("citation", "paragraphs"),
    [
        ("GR 9.02(1), GR 9.02(3)", ["GR 9.02"]),
        ("GR 3.38(1); SR 3.38.1 (South Central Railway)", ["GR 3.38", "SR 3.38.1"]),
        ("IRISET S-1 8.1, 14.1(c); IRSEM 7.1.10", ["IRISET S-1 8.1", "IRISET S-1 14.1", "IRSEM 7.1.10"]),
        ("IRSEM 7.8.9, Table 3, note 2(ii); 7.7.5(c)", ["IRSEM 7.8.9", "IRSEM 7.7.5"]),
        ("G.R. 3.70", ["GR 3.70"]),
        ("Form T/369(3b)", ["Form T/369(3b)"]),
        ("", []),
    ],
)
def test_the_paragraphs_of_a_citation(citation, paragraphs):
    assert list(paragraphs_in(citation)) == paragraphs


def test_the_map_puts_scenarios_and_papers_together_and_forgets_old_mistakes(
    trainee, classmate, sit, pass_scenario, staff, batch
):
    def rows():
        page = staff.get(f"/batches/{batch.pk}/progress/").context["page"]
        return [(row.citation, [cell and cell.percent for cell in row.cells]) for row in page]

    findings = [
        {"citation": "Secret 8.1(a)", "kept": False, "title": "Overlap"},
        {"citation": "Secret 8.1(a)", "kept": True, "title": "Overlap"},
        {"citation": "GR 3.80(2)", "kept": True, "title": "Speed"},
    ]
    Debrief.objects.filter(run=pass_scenario(trainee)).update(content={"findings": findings})
    sit(trainee, "180 m")
    sit(classmate, "400 m")
    assert rows() == [("Secret 8.1", [0, 50]), ("GR 3.80", [None, 100])]
    for _again in range(4):
        sit(trainee, "180 m")
    assert rows()[0] == ("Secret 8.1", [0, 100])


def test_rules_to_revise_wait_for_the_keys(trainee, sit, exam, client_for):
    sit(trainee, "400 m", at=exam)
    assert len(client_for(trainee).get("/record/").context["rules"]) == 1
    Sitting.objects.update(show_keys=Showing.HELD)
    assert client_for(trainee).get("/record/").context["rules"] == []


def test_a_course_is_set_and_ticked_off(trainee, weekly, sit, pass_scenario, staff, batch, client_for):
    def states():
        return [duty.state for duty in client_for(trainee).get("/record/").context["duties"]]

    pass_scenario(trainee, days_ago=1)
    staff.post("/courses/new/", {"name": "Refresher", "exercises": ["scenario:first-train", "paper:weekly"]})
    today = timezone.localdate()
    work = {"course": Course.objects.get().pk, "due_on": today, "without_help": "on"}
    assert "has passed" in staff.post(f"/batches/{batch.pk}/work/", work | {"due_on": "2001-01-01"}).text
    for _twice in range(2):
        staff.post(f"/batches/{batch.pk}/work/", work)
    pass_scenario(trainee, mode=Mode.PRACTICE)
    sit(trainee, "180 m", "axle counter")
    assert states() == ["due", "done"]
    assert len(client_for(trainee).get("/").context["duties"]) == 1
    Assignment.objects.update(due_on=today - timedelta(days=1))
    assert states() == ["overdue", "late"]
    pass_scenario(trainee)
    assert staff.get(batch.get_absolute_url()).text.count("1 of 1 have passed") == 2


def test_an_instructor_reaches_only_their_own_batches(trainee, classmate, other_instructor, batch, staff, client_for):
    tails = ("", "progress/", "competencies/", "work/", "roster/")
    paths = [*(f"/batches/{batch.pk}/{tail}" for tail in tails), f"/people/{trainee.pk}/"]
    assert {staff.get(path).status_code for path in paths} == {200}
    assert {client_for(other_instructor).get(path).status_code for path in paths} == {404}
    assert {client_for(classmate).get(path).status_code for path in paths} == {403, 404}
    staff.post("/batches/add/", {"name": "Night"})
    assert [(each.name, each.size) for each in staff.get("/batches/").context["page"]] == [("Night", 0), ("Morning", 2)]
    staff.post(f"/batches/{batch.pk}/trainees/{trainee.pk}/remove/")
    assert staff.get(paths[-1]).status_code == 404


def test_no_page_makes_a_query_for_each_trainee(batch, make_person, define, sit, pass_scenario, staff):
    competency = define("scenario:first-train", "paper:weekly", exams_only=False)
    batch.assignments.create(exercise="paper:weekly", due_on=timezone.localdate())
    paths = [*(f"/batches/{batch.pk}/{tail}" for tail in ("", "progress/", "competencies/")), "/falling-due/?days=400"]

    def queries_with(number):
        person = make_person(number, batch=batch)
        sit(person, "180 m", "axle counter")
        pass_scenario(person)
        person.roads.create(section="A to B")
        staff.post(f"/batches/{batch.pk}/competencies/{competency.pk}/", {"issue": person.pk})
        with CaptureQueriesContext(connection) as queries:
            assert all(number.title() in staff.get(path).text for path in paths)
        return len(queries)

    assert queries_with("first") == queries_with("second")
