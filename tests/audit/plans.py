"""Bundled and small plans as plain data, with ways to change one thing."""

import copy
from functools import cache

from signalling.audit import audit_layout
from signalling.drafting.content import content_of
from signalling.lines import bundled_line
from signalling.plan.checks import check_layout
from signalling.plan.schema import LineFile

GROUPS = ("signals", "points", "tracks", "gates", "boards", "notices", "sidings")

#  Two-aspect signals on a single line, which are given for Up trains only.
#                      /----- loop -----(S5)--\
#  >--(O/W)-----(S1)--+------ main -----(S3)---+-----(S7)---->
#     2400      2980  3100              3900  4000   4180
_TWO_ASPECT = """
format: 1
name: older
title: Older
speed_kmh: 90
signalling: lower-quadrant
roads:
  - {id: main, name: Main, level: 1, from: 0, to: 20000, begins: boundary, ends: boundary}
  - {id: loop, name: Loop, level: 0, from: 3120, to: 4000, begins: sand-hump, ends: sand-hump}
sections: [{from: X, to: Y, instrument: token}]
stations:
  - id: X
    name: X
    at: 3500
    signals:
      - {id: O, kind: outer, direction: up, road: main, at: 2400}
      - {id: W, kind: warner, direction: up, road: main, at: 2400}
      - {id: S1, kind: home, direction: up, road: main, at: 2980}
      - {id: S3, kind: starter, direction: up, road: main, at: 3900}
      - {id: S5, kind: starter, direction: up, road: loop, at: 3900}
      - {id: S7, kind: advanced-starter, direction: up, road: main, at: 4180}
    points:
      - {id: 101, from: {road: main, at: 3100}, to: {road: loop, at: 3180}}
      - {id: 102, from: {road: loop, at: 3920}, to: {road: main, at: 4000}}
    tracks:
      - {id: MT, road: main, from: 2400, to: 4400}
      - {id: LT, road: loop, from: 3120, to: 4000}
    boards: [{id: SLB, kind: shunting-limit, direction: down, road: main, at: 2800}]
    notices:
      - {id: GW, kind: goods-warning, direction: up, road: main, at: 1000}
      - {id: PW, kind: passenger-warning, direction: up, road: main, at: 1400}
  - id: Y
    name: Y
    class: C
    at: 12000
    signals:
      - {id: W, kind: warner, direction: up, road: main, at: 10800}
      - {id: S1, kind: home, direction: up, road: main, at: 12000}
"""


@cache
def _content(name):
    return content_of(_TWO_ASPECT if name == "older" else bundled_line(name).source)


class Drawing:
    """Each change returns the drawing, so changes can be chained."""

    def __init__(self, name):
        self.content = copy.deepcopy(_content(name))

    def place(self, name):
        places = (*self.content["stations"], *self.content.get("sections", ()))
        return next(each for each in places if name == (each.get("id") or each["from"] + each["to"]))

    def _find(self, name):
        place, _dot, own = name.partition(".")
        groups = [self.place(place).get(group, []) for group in GROUPS] if own else [self.content["roads"]]
        return next((group, each) for group in groups for each in group if each["id"] == (own or name))

    def set(self, name, /, **keys):
        """``name`` is an element, a place or a road; or nothing, for the line. A key of ``None`` is removed."""
        entry = self.content if not name else self.place(name) if name.isupper() and "." not in name else None
        entry = entry or self._find(name)[1]
        entry.update({key.rstrip("_"): value for key, value in keys.items()})
        for key in [key for key, value in entry.items() if value is None]:
            del entry[key]
        return self

    def move(self, name, at):
        return self.set(name, at=at)

    def remove(self, *names):
        for group, entry in map(self._find, names):
            group.remove(entry)
        return self

    def add(self, place, group, name, /, **keys):
        holder = self.place(place) if place else self.content
        holder.setdefault(group, []).append({"id": name} | {key.rstrip("_"): value for key, value in keys.items()})
        return self

    def post(self, name, group, kind, road, at, direction="up"):
        place, _dot, own = name.partition(".")
        return self.add(place, group, own, kind=kind, road=road, at=at, direction=direction)

    def slope(self, start, end, one_in, slope="falling"):
        return self.set("", gradients=[{"from": start, "to": end, "slope": slope, "one_in": one_in}])

    def spur(self, place, group, at, length, **keys):
        """A dead end that leaves the main line at ``at`` and faces Up trains."""
        self.add("", "roads", "spur", name="Spur", level=0, from_=at + 20, to=at + length, ends="buffer-stop")
        self.add(place, group, "SP", from_={"road": "main", "at": at}, to={"road": "spur", "at": at + 20})
        self._find(f"{place}.SP")[1].update(keys)
        return self

    def findings(self, figures=None):
        file = LineFile.model_validate(self.content)
        assert [str(text) for _at, text in check_layout(file)] == []
        return audit_layout(file, figures)
