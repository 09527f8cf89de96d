"""What the tests of rooms do in the stack's own database."""

from accounts.models import User
from signalling import saving
from signalling.scenario.staging import read_scenario
from simulator.classroom.sharing import open_room, take_post
from simulator.library import bundled_scenario
from simulator.models import Run
from simulator.rooms.store import line_of, rebuild
from simulator.services import start_run


def start_team_and_lone_run(person_ids):
    advance, rear, lone = (User.objects.get(pk=each) for each in person_ids)
    room = open_room(host=advance, scenario=bundled_scenario("station-to-station"), seed=0)
    team = [take_post(room=room, trainee=who, role=role) for who, role in ((advance, "B.sm"), (rear, "A.sm"))]
    return [str(run.pk) for run in (*team, start_run(trainee=lone, scenario=bundled_scenario("precedence"), seed=0))]


def as_stored(run_id):
    """Had two owners written, the stored world would not be the one that all its commands give from the start."""
    run = Run.objects.select_related("railway__snapshot").get(pk=run_id)
    railway, commands = run.railway, list(run.railway.commands.all())
    afresh = read_scenario(railway.scenario.text).stage(line_of(railway), railway.seed)
    for role in afresh.world.state.brief.roles if railway.shared else ():
        afresh.command(f"hand-over {role} staff")
    for command in commands:
        afresh.run_until(command.at_ms)
        afresh.command(command.text)
    afresh.run_until(railway.clock_ms)
    return {
        "commands": [each.client_id for each in commands if each.by_id == run.trainee_id],
        "replays_alike": saving.digest(afresh.world) == saving.digest(rebuild(railway, commands).world),
        "covered": any(each.text == f"hand-over {run.role} staff" for each in commands),
    }
