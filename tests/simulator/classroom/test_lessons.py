import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from simulator.access import runs_overseen_by
from simulator.classroom.models import Lesson
from simulator.classroom.selectors import what_can_fail
from simulator.classroom.sharing import take_post
from simulator.library import bundled_scenarios
from simulator.models import Railway, Run
from simulator.rooms.oversight import overseen
from simulator.rooms.seat import Viewpoint
from simulator.rooms.steering import steer
from simulator.rooms.store import take_over

ONE_FOR_EACH_LINE = {scenario.file.line: name for name, scenario in bundled_scenarios().items()}


@pytest.fixture
def begin(client_for, instructor, batch, trainee, classmate):
    wanted = {"batch": batch.pk, "scenario": "station-to-station", "mode": "practice", "rooms": "alike"}
    return lambda person=instructor, **changed: client_for(person).post("/class/lessons/", wanted | changed)


@pytest.mark.parametrize(("rooms", "seeds"), [("alike", 1), ("varied", 2)])
def test_one_exercise_starts_for_the_whole_batch_and_only_once(begin, client_for, trainee, classmate, rooms, seeds):
    assert begin(rooms=rooms).status_code == 302
    assert "already in an exercise" in begin().text
    assert sorted(Run.objects.values_list("trainee", flat=True)) == [trainee.pk, classmate.pk]
    assert Railway.objects.values("seed").distinct().count() == seeds
    assert trainee.runs.get().get_absolute_url() in client_for(trainee).get("/class/").text


def test_teams_are_dealt_and_the_last_may_be_short(begin, make_person, batch):
    for name in ("third", "fourth"):
        make_person(name, batch=batch)
    assert "only one post" in begin(rooms="teams", scenario="first-train").text
    begin(rooms="teams")
    teams = [sorted(railway.runs.values_list("role", flat=True)) for railway in Railway.objects.all()]
    assert sorted(teams) == [["A.sm", "B.sm", "T1.lp"], ["B.sm"]]


def test_ending_marks_those_who_came_and_gives_the_absent_no_result(begin, client_for, instructor, trainee):
    wall = begin().url
    trainee.runs.update(opened=True)
    for _again in range(2):
        client_for(instructor).post(f"{wall}end/")
    assert list(Run.objects.results().values_list("trainee", "score")) == [(trainee.pk, 0)]
    assert (Run.objects.count(), Railway.objects.count()) == (1, 1)
    assert client_for(instructor).get(wall).context["data"]["tiles"][0]["result"] == {"score": 0, "passed": False}
    assert begin().status_code == 302


def test_a_class_is_only_for_the_instructors_of_its_batch(begin, client_for, trainee, other_instructor):
    assert begin(trainee).status_code == 403
    assert (begin(other_instructor).status_code, Lesson.objects.count()) == (200, 0)
    wall = begin().url
    for person, status in [(trainee, 403), (other_instructor, 404)]:
        client = client_for(person)
        assert (client.get(wall).status_code, client.post(f"{wall}end/").status_code) == (status, status)
        assert wall not in client.get("/class/").text


def test_a_room_with_somebody_from_another_batch_is_not_overseen(
    shared_room, trainee, instructor, make_person, other_batch
):
    own = take_post(room=shared_room, trainee=trainee, role="B.sm")
    assert list(runs_overseen_by(instructor)) == [own]
    take_post(room=shared_room, trainee=make_person("stranger", batch=other_batch), role="A.sm")
    assert not runs_overseen_by(instructor)


def test_the_wall_makes_no_query_for_each_trainee(begin, client_for, instructor, make_person, batch):
    def queries():
        client, wall = client_for(instructor), begin().url
        with CaptureQueriesContext(connection) as captured:
            client.get(wall)
        count = len(captured)
        client.post(f"{wall}end/")
        return count

    few = queries()
    make_person("third", batch=batch)
    assert queries() == few


@pytest.mark.parametrize("name", ONE_FOR_EACH_LINE.values(), ids=ONE_FOR_EACH_LINE)
def test_every_post_can_be_looked_at_and_every_kind_of_fault_injected_and_repaired(start, instructor, name):
    run = start(name)
    recording = take_over(run.pk)

    def truth(role=run.role):
        return overseen(recording, Viewpoint(run.pk, role, oversees=True), present=False)["oversight"]

    assert all(truth(post["role"])["posts"] for post in truth()["posts"])
    menu = {
        (each["kind"], fault): each["id"] for each in what_can_fail(run.railway)["elements"] for fault in each["faults"]
    }
    for (kind, fault), element in menu.items():
        assert steer(recording, instructor.pk, f"fail-{kind}-{fault}", f"fail {element} {fault}")["ok"]
        assert {"element": element, "kind": fault} in truth()["faults"]
        steer(recording, instructor.pk, f"repair-{kind}-{fault}", f"repair {element}")
        assert element not in [each["element"] for each in truth()["faults"]]
