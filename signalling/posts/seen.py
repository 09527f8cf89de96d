"""The one door to what a role can see, whichever post it is."""

from collections.abc import Callable
from typing import Any

from signalling import words
from signalling.assessor.findings import Brief, Goal
from signalling.ids import CabinId, Role, StationId, TrainId
from signalling.plan.line import Line
from signalling.posts import (
    cabinman,
    fog_signalman,
    gateman,
    guard,
    loco_pilot,
    on_foot,
    station_master,
    whole_line,
    yard,
)
from signalling.text import _
from signalling.world import World

_VIEWS: dict[str, Callable[[World, Any], dict[str, Any]]] = {
    "sm": station_master.view,
    "lp": loco_pilot.view,
    "cabinman": cabinman.view,
    "gateman": gateman.view,
    "guard": guard.view,
    "fogman": fog_signalman.view,
}


def picture_for(line: Line, role: Role, language: str) -> dict[str, Any]:
    """What never changes during a run."""
    holder, _dot, post = role.rpartition(".")
    picture = {"post": post, "holder": holder, "line": whole_line.picture(line, language)}
    if post == "cabinman":
        return {**picture, **cabinman.picture(line, CabinId(holder), language)}
    if post != "sm":
        return picture
    books = {"bell_codes": list(words.BELL_CODES.items()), "entry_kinds": list(words.ENTRY_KINDS.items())}
    return {**picture, **books, "yard": yard.yard(line, StationId(holder), language)}


def next_look_ms(world: World, role: Role) -> int | None:
    """When the view may next change with no event to cause it."""
    holder, _dot, post = role.rpartition(".")
    return loco_pilot.next_look_ms(world, TrainId(holder)) if post == "lp" else on_foot.next_look_ms(world, role)


def view_for(world: World, role: Role, *, with_help: bool) -> dict[str, Any]:
    """What changes. ``attention`` names each thing that is calling for the person, such as a buzzer.

    ``passing`` holds what changes all the time and is no event in itself, such as the motion of a train.
    """
    state, (holder, _dot, post) = world.state, role.rpartition(".")
    brief, own = state.brief or Brief(role, 0, []), _VIEWS[post](world, holder)
    calls = [call for call in brief.calls if call.to == role]
    return {
        **own,
        "attention": [*own["attention"], *([f"call {len(calls)}"] if calls else [])],
        "call": {"number": len(calls), "speaker": calls[-1].speaker, "text": calls[-1].text} if calls else None,
        "worker": brief.worker_at(role),
        "started_at_ms": state.started_at_ms,
        "weather": state.weather,
        "incidents": [incident.text for incident in state.incidents],
        "goals": [_goal(goal) for goal in brief.goals_of(role)],
        "guide": [_goal(step) for step in brief.guide] if with_help and role == brief.role else [],
    }


def _goal(goal: Goal) -> dict[str, Any]:
    met = goal.met_ms is not None
    text = _("Deal with whatever else arises.") if goal.secret and not met else {"$wording": goal.text}
    return {"text": text, "met": met, "points_to": goal.points_to}
