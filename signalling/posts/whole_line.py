"""The whole line as it truly is. No post sees this: it is kept for the debrief."""

from typing import Any

from signalling.field import limits
from signalling.field.motion import Motion
from signalling.field.train import Train
from signalling.ids import panel_name
from signalling.plan.line import Line
from signalling.text import in_language
from signalling.world import World


def picture(line: Line, language: str) -> dict[str, Any]:
    graph = line.graph
    roads = [[road.start, road.level, road.end, road.level] for road in line.file.roads]
    turnouts = [[e.low_m, e.levels[0], e.high_m, e.levels[1]] for e in graph.edges.values() if e.turnout]
    places = [(each.name, each.at) for each in line.stations.values()]
    places += [(each.name, sum(each.platform_m) // 2) for each in graph.halts.values()]
    return {
        "rails": roads + turnouts,
        "stations": [{"name": in_language(name, language), "m": at_m} for name, at_m in places],
        "signals": [
            {
                "id": signal.id,
                "name": panel_name(signal.id),
                "m": signal.at_m,
                "level": graph.edges[signal.in_rear].levels[0],
                "direction": signal.direction,
            }
            for signal in graph.signals.values()
            if not signal.subsidiary and not signal.under
        ],
    }


def view(world: World) -> dict[str, Any]:
    return {
        "aspects": {name: lamps.aspect for name, lamps in world.state.lamps.items()},
        "trains": {name: _train(world, train) for name, train in world.state.trains.items()},
    }


def motion_of(motion: Motion) -> list[float]:
    """``[since_ms, reach_m, speed, rate, final_speed]``, from which a screen carries the train on."""
    return [motion.since_ms, *(round(x, 4) for x in (motion.reach_m, motion.speed, motion.rate, motion.final_speed))]


def _train(world: World, train: Train) -> dict[str, Any]:
    return {
        "number": train.number,
        "direction": train.direction,
        "length_m": train.length_m,
        "level": round(sum(world.graph.edges[train.edges[-1]].levels) / 2),
        "motion": motion_of(train.motion),
        "limit_kmh": limits.in_force(world, train).kmh,
    }
