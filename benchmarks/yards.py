"""A line file for one station of any size: a double line, with a ladder of loops on each side."""

import json
from typing import Any

ROUTES_A_LOOP = 4
_STEP_M = 140
_BERTH_M = 760
_OUTSIDE_M = 3000


def large_yard(routes: int = 400) -> str:
    """At least that many routes. JSON is YAML, so this is a line file."""
    loops = max(1, -(-routes // (2 * ROUTES_A_LOOP)) - 1)
    length_m = 2 * (_OUTSIDE_M + loops * _STEP_M) + _BERTH_M
    up, down = _side("up", loops, length_m), _side("down", loops, length_m)
    station = {"id": "B", "name": "Bada Yard", "at": length_m // 2}
    station |= {part: up[part] + down[part] for part in ("signals", "points", "tracks")}
    heading = {"format": 1, "name": "large-yard", "title": "A generated yard", "speed_kmh": 110}
    return json.dumps({**heading, "roads": up["roads"] + down["roads"], "stations": [station]}, indent=1)


def _side(direction: str, loops: int, length_m: int) -> dict[str, list[dict[str, Any]]]:
    """Distances are measured the way that trains run, so the two sides are one design turned round."""
    up, side = direction == "up", direction[0].upper()
    parts: dict[str, list[dict[str, Any]]] = {"roads": [], "signals": [], "points": [], "tracks": []}

    def place(road: int, metres: int) -> dict[str, Any]:
        return {"road": f"{side}{road}", "at": metres if up else length_m - metres}

    def span(start_m: int, end_m: int) -> dict[str, int]:
        return {"from": start_m, "to": end_m} if up else {"from": length_m - end_m, "to": length_m - start_m}

    def lay(road: int, start_m: int, end_m: int, *endings: str) -> None:
        begins, ends = endings if up else endings[::-1]
        name = f"{direction.title()} loop {road}" if road else f"{direction.title()} main"
        entry = {"id": f"{side}{road}", "name": name, "level": -road if up else road + 1, "direction": direction}
        parts["roads"].append({**entry, "begins": begins, "ends": ends, **span(start_m, end_m)})

    def signal(name: str, kind: str, road: int, metres: int) -> None:
        parts["signals"].append({"id": side + name, "kind": kind, "direction": direction, **place(road, metres)})

    def track(name: str, road: int, start_m: int, end_m: int) -> None:
        parts["tracks"].append({"id": f"{side}{name}T", "road": f"{side}{road}", **span(start_m, end_m)})

    berth_m = _OUTSIDE_M + loops * _STEP_M
    starter_m, home_m, leaves_m = berth_m + _BERTH_M, _OUTSIDE_M - 200, length_m - _OUTSIDE_M + 200
    lay(0, 0, length_m, "boundary", "boundary")
    signal("D", "distant", 0, home_m - 2000)
    signal("ID", "inner-distant", 0, home_m - 1000)
    signal("H", "home", 0, home_m)
    signal("C", "calling-on", 0, home_m)
    signal("AS", "advanced-starter", 0, leaves_m)
    track("HA", 0, home_m - 65, home_m)
    track("H", 0, home_m, _OUTSIDE_M - 20)
    track("AS", 0, leaves_m, leaves_m + 185)
    for road in range(loops + 1):
        inset_m = _OUTSIDE_M + (road - 1) * _STEP_M
        start_m, end_m = (inset_m + 20, length_m - inset_m - 20) if road else (_OUTSIDE_M - 20, leaves_m)
        if road:
            lay(road, start_m, end_m, "trap", "sand-hump")
            for name, toe_m, heel_m in (("A", inset_m, inset_m + 80), ("B", end_m + 20, end_m - 60)):
                ends = {"from": place(road - 1, toe_m), "to": place(road, heel_m)}
                parts["points"].append({"id": f"{side}{100 + road}{name}", **ends})
        signal(f"S{road}", "starter", road, starter_m)
        track(f"{road}A", road, start_m, berth_m)
        track(f"L{road}", road, berth_m, starter_m)
        track(f"{road}B", road, starter_m, end_m)
    return parts
