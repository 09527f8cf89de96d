"""What ``show`` reports of the paperwork on a train, a station or a piece of gear."""

from typing import Any

from signalling.desk import Task
from signalling.ids import SignalId, StationId, TrackId, TrainId
from signalling.world import World


def shown(world: World, name: str) -> dict[str, Any]:
    state = world.state
    if name in state.trains:
        # A condition has no spaces.
        forms = [(paper, paper.form.replace(" ", "")) for paper in state.papers if paper.train == name]
        return {
            "holds": [form for paper, form in forms if paper.accepted and not paper.used],
            "refused": [form for paper, form in forms if paper.refused],
            "overran": state.memories[TrainId(name)].overran,
        }
    if desk := state.desks.get(StationId(name)):
        return {"errands": sum(errand.task is not Task.MAINTAIN for errand in desk.errands)}
    desk = state.desks.get(StationId(name.partition(".")[0]))
    if desk is None:
        return {}
    notice, lamps = desk.notices.get(name), state.lamps.get(SignalId(name))
    fields: dict[str, Any] = {
        "duties_done": len(desk.failures.get(name, ())),
        "notice": notice and notice.stage,
        "test_passed": notice and notice.test_passed,
        "rectified": any(element == name for _at_ms, element in desk.rectified),
    }
    if lamps:
        fields |= {"covered": lamps.covered, "advised": any(name in each.advices for each in state.desks.values())}
    elif name in world.graph.tracks:
        fields |= {"found_clear": desk.inspected.get(TrackId(name)), "flagged": name in desk.flagged}
    return fields
