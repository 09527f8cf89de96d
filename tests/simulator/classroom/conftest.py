import pytest

from simulator.classroom.sharing import open_room, take_post
from simulator.library import bundled_scenario


@pytest.fixture
def shared_room(trainee):
    return open_room(host=trainee, scenario=bundled_scenario("station-to-station"), seed=0)


@pytest.fixture
def team(shared_room, trainee, classmate, make_person, batch):
    """The runs of the Station Masters in advance and in rear, and of the Loco Pilot."""
    people = {"B.sm": trainee, "A.sm": classmate, "T1.lp": make_person("pilot", batch=batch)}
    return [take_post(room=shared_room, trainee=person, role=role) for role, person in people.items()]
