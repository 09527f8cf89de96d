"""What ``show fog`` reports. Fog signalmen go by the designation of their signal, and others by their role."""

from typing import Any

from signalling.fog import ground
from signalling.fog.records import Flagman, Job
from signalling.world import World


def summary(world: World) -> dict[str, Any]:
    fog, designation = world.state.fog, world.line.designation

    def name(flagman: Flagman) -> str:
        return designation(flagman.role.rpartition(".")[0]) if flagman.job is Job.FOG else flagman.role

    out = {name(each): each for each in fog.flagmen.values()}
    turns = [turn for office in fog.offices.values() for turn in office.turns]
    return {
        "weather": world.state.weather,
        "detonators": sorted(each.spot.at_m for each in fog.detonators),
        "out": list(out),
        "in_place": [
            key for key, each in out.items() if not each.owes_word and ground.down_m(world, each) == each.orders
        ],
        "walking": [key for key, each in out.items() if each.walk.until_ms > world.state.now_ms],
        "told": [key for key, each in out.items() if not each.owes_word and ground.down_m(world, each)],
        "spent": [key for key, each in out.items() if each.reported == [] and not ground.down_m(world, each)],
        "recalled": [key for key, each in out.items() if each.recalled],
        "lifted": [key for key, each in out.items() if each.recalled and _has_lifted(world, each)],
        "entered": [designation(turn.signal) for turn in turns if turn.entered.get("issued") == turn.issued],
        "back": [designation(turn.signal) for turn in turns if turn.back_ms is not None],
        "accounted_for": [
            designation(turn.signal) for turn in turns if turn.entered.get("returned", -1) == turn.returned
        ],
        "withdrawn": [case.lot.made for office in fog.offices.values() for case in office.cases if case.withdrawn],
        "obstructions": list(fog.obstructions),
        "banners": [key for key, each in out.items() if each.banner_up],
        "heard": [train for train, each in fog.footplates.items() if each.bangs_m],
        "cautioned": [train for train, each in fog.footplates.items() if each.warned_m is not None],
        "flagged": [train for train, each in fog.footplates.items() if each.flagged_by],
        "waved": [train for each in fog.caution_signals for train in each.sightings],
        "reported": [train for train, each in fog.footplates.items() if each.reported],
        "disabled": [train for train, each in fog.footplates.items() if each.stoppage and not each.stoppage.over],
    }


def _has_lifted(world: World, flagman: Flagman) -> bool:
    """A fog signalman lifts all. Anybody else leaves the group, and picks up the single one (GR 6.03(1))."""
    down_m, group_m = ground.down_m(world, flagman), [] if flagman.job is Job.FOG else flagman.orders[1:]
    return len(down_m) == len(group_m) and all(at_m >= group_m[0] for at_m in down_m)
