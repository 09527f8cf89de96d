"""Plans for the tests of drawing and importing."""

from signalling.drafting.circuits import lay_track_circuits
from signalling.drafting.content import content_of, source_of
from signalling.drafting.templates import template
from signalling.lines import bundled_line
from signalling.plan.schema import LineFile


def bundled(name):
    return content_of(bundled_line(name).source)


def with_tracks(content, place):
    entry = next(
        each
        for each in (*content["stations"], *content["sections"])
        if place == (each.get("id") or each["from"] + each["to"])
    )
    entry["tracks"] = lay_track_circuits(LineFile.model_validate(content), place)
    return content


def crossing():
    #              /------ loop ------\
    #  (D)--(H)---+------- main -------+---(H)--(D)
    content = template("single-line")
    loop = {"id": "loop", "name": "Loop", "level": 0, "from": 12500, "to": 13500}
    content["roads"].append({**loop, "begins": "sand-hump", "ends": "sand-hump"})
    posts = [("distant", "main", 11180), ("home", "main", 12180), ("calling-on", "main", 12180)]
    posts += [("starter", "main", 13370), ("starter", "loop", 13370), ("advanced-starter", "main", 13640)]

    def both_ways(letter, entries):
        return [
            {"id": f"{letter}{2 * n + side}", "kind": kind, "direction": way, "road": road, "at": abs(mirror - at)}
            for n, (kind, road, at) in enumerate(entries)
            for side, way, mirror in ((1, "up", 0), (2, "down", 26000))
        ]

    content["stations"][1] |= {
        "name": "Kesarpur",
        "signals": both_ways("S", posts),
        "notices": both_ways("WB", [("goods-warning", "main", 10780)]),
        "points": [
            {"id": "21", "from": {"road": "main", "at": 12480}, "to": {"road": "loop", "at": 12560}},
            {"id": "22", "from": {"road": "main", "at": 13520}, "to": {"road": "loop", "at": 13440}},
        ],
    }
    return with_tracks(content, "B")


def scissors(count):
    """Two lines with so many crossovers between them that the ways through double at every one."""
    ends = {"from": 0, "to": 30000, "begins": "boundary", "ends": "boundary"}
    roads = [{"id": name, "name": name, "level": level, **ends} for level, name in enumerate("ab")]
    points = [
        {
            "id": str(n),
            "from": {"road": "ab"[n % 2], "at": 2000 + 100 * n},
            "to": {"road": "ba"[n % 2], "at": 2080 + 100 * n},
        }
        for n in range(count)
    ]
    home = {"id": "S1", "kind": "home", "direction": "up", "road": "a", "at": 1000}
    starters = [
        {"id": f"S{road}", "kind": "starter", "direction": "up", "road": road, "at": 2000 + 50 * count - 10}
        for road in "ab"
    ]
    tracks = [
        {"id": "1T", "road": "a", "from": 1000, "to": starters[0]["at"]},
        {"id": "2T", "road": "b", "from": 1000, "to": starters[0]["at"]},
    ]
    tracks += [{"id": f"{road}T", "road": road, "from": starters[0]["at"], "to": 29000} for road in "ab"]
    station = {"id": "B", "name": "B", "at": 5000, "signals": [home, *starters], "points": points, "tracks": tracks}
    return source_of({"format": 1, "name": "x", "title": "x", "speed_kmh": 100, "roads": roads, "stations": [station]})
