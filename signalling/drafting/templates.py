"""What a new plan can start from, besides a copy of another line."""

from typing import Any

from signalling.drafting.content import Content, content_of
from signalling.lines import bundled_line
from signalling.text import Translate, _

TEMPLATES = {
    "single-line": (
        _("A station on a single line"),
        _("A bare main line between two signalled stations, worked by tokenless instruments. Draw your yard at B."),
    ),
    "double-line": (
        _("A station on a double line"),
        _("Bare Up and Down lines between two signalled stations, worked by block panels. Draw your yard at B."),
    ),
    "blank": (_("An empty sheet"), _("Nothing but one station office. Lay every line yourself.")),
}
_MADE_FROM = {"single-line": "single-tokenless", "double-line": "double-distant"}


def template(name: str, translate: Translate = str) -> Content:
    own: dict[str, Any] = {"id": "B", "name": _("New station").render(translate), "class": "B"}
    heading = {"format": 1, "name": "new-line", "title": _("New line").render(translate)}
    if name not in _MADE_FROM:
        return {**heading, "speed_kmh": 100, "roads": [], "stations": [{**own, "at": 5000}]}
    line = content_of(bundled_line(_MADE_FROM[name]).source)
    stations = [{**own, "at": each["at"]} if each["id"] == own["id"] else each for each in line["stations"]]
    used = {track["road"] for station in stations for track in station.get("tracks", ())}
    roads = [road for road in line["roads"] if road["id"] in used]
    return {**line, **heading, "roads": roads, "stations": stations}
