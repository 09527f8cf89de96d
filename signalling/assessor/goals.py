"""Goals and the steps of a guide: conditions on what ``show`` reports, which stay met once they are met."""

import json

from signalling.assessor.findings import Condition
from signalling.inspection import inspect
from signalling.world import World


def holds(world: World, condition: Condition) -> bool:
    value = inspect(world, condition.subject).get(condition.field)
    spelt = value if isinstance(value, str) else json.dumps(value)
    return spelt.lower() in map(str.lower, condition.values)


def note_progress(world: World) -> None:
    brief, now_ms = world.state.brief, world.state.now_ms
    if brief is None:
        return
    for goal in brief.goals:
        if goal.met_ms is None and holds(world, goal.condition):
            goal.met_ms = now_ms
    for step in brief.guide:
        if step.met_ms is None:
            if not holds(world, step.condition):
                break
            step.met_ms = now_ms
    if all(goal.met_ms is not None for goal in brief.goals):
        # A trainee who got there another way is not sent back for the steps that they skipped.
        for step in brief.guide:
            step.met_ms = now_ms if step.met_ms is None else step.met_ms
