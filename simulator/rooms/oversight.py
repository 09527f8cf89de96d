"""What an instructor sees: any post, and behind it the truth. Nothing here may reach a trainee."""

from signalling.assessor.score import own_findings
from signalling.commands.standing_in import OTHER_VOICES, title_of
from signalling.field.equipment import Fault
from signalling.ids import Role, gateman, loco_pilot, station_master
from signalling.posts import whole_line
from signalling.posts.seen import view_for
from signalling.world import World
from simulator.rooms.recording import Recording
from simulator.rooms.seat import View, Viewpoint
from simulator.wording import WORDING, for_storage


def posts_on(world: World) -> list[Role]:
    """Those that have a screen."""
    trains = (name for name, train in world.state.trains.items() if train.hauled)
    return [*map(station_master, world.line.stations), *map(loco_pilot, trains), *map(gateman, world.graph.gates)]


def overseen(recording: Recording, viewpoint: Viewpoint, *, present: bool) -> View:
    world, seat = recording.simulation.world, recording.seats[viewpoint.run_id]
    state = world.state
    assert state.brief
    own = viewpoint.role == seat.role
    view = seat.view if own else {**view_for(world, viewpoint.role, with_help=False), "company": []}
    findings = own_findings(state, seat.role)
    oversight = {
        "present": present,
        "line": whole_line.view(world),
        "goals": [
            {"text": {WORDING: goal.text}, "met": goal.met_ms is not None} for goal in state.brief.goals_of(seat.role)
        ],
        "findings": {
            f"{each.rule} {each.subject}": {
                name: getattr(each, name) for name in ("at_ms", "citation", "title", "severity", "kept", "done")
            }
            for each in findings
        },
        "faults": _faults(world),
        "posts": [
            {"role": role, "title": title_of(world, role), "worker": recording.worker_at(role)}
            for role in dict.fromkeys([seat.role, viewpoint.role, *posts_on(world)])
        ],
        "voices": [{"id": name, "title": title} for name, title in OTHER_VOICES.items()],
    }
    return {**view, "oversight": for_storage(oversight)}


def _faults(world: World) -> list[View]:
    state = world.state
    failed = [(name.removesuffix(f".{fault}"), fault) for name, fault in state.faults.items()]
    for name, train in state.trains.items():
        if train.hauled and not train.tail_lamp:
            failed.append((name, Fault.TAIL_LAMP if train.whole else Fault.PARTED))
    return [{"element": name, "kind": fault} for name, fault in failed]
