"""Goals and the steps of a guide: conditions on what ``show`` reports, which stay met once they are met."""

import json

from signalling.assessor.findings import Condition
from signalling.errors import NotUnderstood
from signalling.inspection import field_of
from signalling.world import World


def holds(world: World, condition: Condition) -> bool:
    try:
        value = field_of(world, condition.subject, condition.field)
    except NotUnderstood:
        return False  # A train that a trigger has still to place.
    if condition.test in "<>":
        limit = float(condition.values[0])
        return isinstance(value, int | float) and (value < limit if condition.test == "<" else value > limit)
    members = value if isinstance(value, list) else [value]
    spelt = {(each if isinstance(each, str) else json.dumps(each, default=str)).lower() for each in members}
    return spelt.isdisjoint(map(str.lower, condition.values)) is (condition.test == "!=")


def note_progress(world: World) -> None:
    brief, now_ms = world.state.brief, world.state.now_ms
    if brief is None:
        return
    for role in brief.roles:
        last_met = True
        for goal in brief.goals_of(role):
            if goal.met_ms is None and (last_met or not goal.in_turn) and holds(world, goal.condition):
                goal.met_ms, goal.met_by = now_ms, brief.worker_at(role)
            last_met = goal.met_ms is not None
    for step in brief.guide:
        if step.met_ms is None:
            if not holds(world, step.condition):
                break
            step.met_ms = now_ms
    if all(goal.met_ms is not None for goal in brief.goals):
        # A trainee who got there another way is not sent back for the steps that they skipped.
        for step in brief.guide:
            step.met_ms = now_ms if step.met_ms is None else step.met_ms
