"""The one door to what a role can see, whichever post it is."""

from typing import Any

from signalling.assessor.findings import Goal
from signalling.ids import Role, StationId
from signalling.plan.line import Line
from signalling.posts import station_master, yard
from signalling.text import _
from signalling.world import World


def picture_for(line: Line, role: Role, language: str) -> dict[str, Any]:
    """What never changes during a run."""
    return {"post": "sm", "yard": yard.yard(line, StationId(role.partition(".")[0]), language)}


def view_for(world: World, role: Role, *, with_help: bool) -> dict[str, Any]:
    """What changes. ``attention`` names each thing that is calling for the person, such as a buzzer."""
    state = world.state
    goals, guide = (state.brief.goals, state.brief.guide) if state.brief else ([], [])
    return {
        **station_master.view(world, StationId(role.partition(".")[0])),
        "started_at_ms": state.started_at_ms,
        "weather": state.weather,
        "incidents": [incident.text for incident in state.incidents],
        "goals": [_goal(goal) for goal in goals],
        "guide": [_goal(step) for step in guide] if with_help else [],
    }


def _goal(goal: Goal) -> dict[str, Any]:
    met = goal.met_ms is not None
    text = _("Deal with whatever else arises.") if goal.secret and not met else {"$wording": goal.text}
    return {"text": text, "met": met, "points_to": goal.points_to}
