"""Lines, their ends, points, joints, gates and buildings."""

from signalling.drafting.wording import value_name
from signalling.drawing.lettering import Letterer
from signalling.drawing.scene import Scene
from signalling.drawing.shapes import BLUE, FAINT, INK, MUTED, PAPER, Label, Point, Stroke, rectangle, shortened
from signalling.plan.schema import Ending, Place, RoadEntry
from signalling.text import Translate, _, in_language

_RAIL = 2.2
# From the end of the rail, outwards and down.
_ENDINGS: dict[Ending, tuple[tuple[Point, ...], ...]] = {
    Ending.BUFFER_STOP: (((6, -8), (0, -8), (0, 8), (6, 8)),),
    Ending.SAND_HUMP: (((0, -6), (22, -6), (22, 6), (0, 6), (0, -6)), *(((n, 6), (n + 5, -6)) for n in (2, 8, 14))),
    Ending.TRAP: (((0, 0), (16, -11)),),
    Ending.BOUNDARY: (((5, 0), (10, 0)), ((15, 0), (20, 0))),
}
_ENDING_WORDS = {Ending.SAND_HUMP: _("Sand hump"), Ending.TRAP: _("Trap")}
_SIDINGS = {"catch": _("{points}, catch siding"), "slip": _("{points}, slip siding")}


def draw_rails(scene: Scene, pen: Letterer, translate: Translate, language: str) -> None:
    for _place, points in (*scene.entries("points"), *scene.entries("sidings")):
        (x1, y1), (x2, y2) = ((scene.x(end.at), scene.y(end.road)) for end in (points.start, points.end))
        pen.draw(Stroke(((x1, y1), (x2, y2)), _RAIL))
        kind = _SIDINGS.get(getattr(points, "siding", None) or "")
        pen.write(
            Label(
                kind.fill(points=points.id).render(translate) if kind else points.id,
                (x1 + x2) / 2,
                (y1 + y2) / 2,
                bold=True,
            )
        )
    for _place, track in scene.entries("tracks"):
        y = scene.y(track.road)
        pen.draw(
            *(
                Stroke(((scene.x(at), y - 5), (scene.x(at), y + 5)))
                for at in (track.start, track.end)
                if scene.shows(at)
            )
        )
        left, right = scene.x(track.start), scene.x(track.end)
        long = _("{track}, {metres} m", track=track.id, metres=track.end - track.start).render(translate)
        side = -1 if scene.roads[track.road].direction == "down" else 1
        pen.write(Label(long if right - left > 110 else track.id, (left + right) / 2, y + 12 * side, 9, BLUE))
    for road in scene.roads.values():
        _road(scene, pen, road, translate, language)
    for _place, gate in scene.entries("gates"):
        rows, x = [scene.y(road) for road in gate.roads], scene.x(gate.at)
        top, bottom = min(rows) - 34, max(rows) + 34
        pen.draw(*(Stroke(((x + side, top), (x + side, bottom))) for side in (-6, 6)))
        pen.draw(*(Stroke(((x - 12, y), (x + 12, y)), 2.5) for y in (top + 10, bottom - 10)))
        words = _("{gate}, interlocked, {at}") if gate.interlocked else _("{gate}, not interlocked, {at}")
        pen.write(Label(words.fill(gate=gate.id, at=gate.at).render(translate), x, top - 10, 10))
    for _place, halt in scene.entries("halts"):
        left, right, rows = scene.x(halt.start), scene.x(halt.end), [scene.y(road) for road in halt.roads]
        pen.draw(*(rectangle((left, y + 5, right, y + 11), FAINT) for y in rows))
        pen.write(Label(shortened(in_language(halt.name, language)), (left + right) / 2, max(rows) + 22, 10))
    toes = {points.id: points.start for points in scene.station.points}
    served: dict[str, Place] = {**toes, **{signal.id: signal for signal in scene.station.signals}}
    for indicator in scene.station.indicators:
        if place := served.get(indicator.of):
            x, y = scene.x(place.at), scene.y(place.road) + 12
            pen.draw(rectangle((x - 4, y - 4, x + 4, y + 4), PAPER))
            pen.write(Label(f"{indicator.id} {value_name(indicator.kind).render(translate)}", x, y + 14, 9, MUTED))
    buildings = [(_("Station Master").render(translate), scene.station.at)]
    buildings += [(shortened(in_language(cabin.name, language)), cabin.at) for cabin in scene.station.cabins]
    for name, at in buildings:
        pen.draw(
            rectangle((scene.x(at) - 16, -74, scene.x(at) + 16, -60), PAPER),
            Stroke(((scene.x(at) - 16, -74), (scene.x(at) + 16, -60)), 0.8),
        )
        pen.write(Label(f"{name}, {at}", scene.x(at), -84, 10))


def _road(scene: Scene, pen: Letterer, road: RoadEntry, translate: Translate, language: str) -> None:
    left, right, y = scene.x(road.start), scene.x(road.end), scene.y(road.id)
    pen.draw(Stroke(((left, y), (right, y)), _RAIL))
    for at, ending, x, way in ((road.start, road.begins, left, -1), (road.end, road.ends, right, 1)):
        if shown := ending if scene.shows(at) else Ending.BOUNDARY:
            pen.draw(*(Stroke(tuple((x + way * out, y + down) for out, down in line), 1.5) for line in _ENDINGS[shown]))
            if words := _ENDING_WORDS.get(shown):
                pen.write(Label(words.render(translate), x + way * 34, y + 15, 9, MUTED))
    x = scene.x(scene.station.at) if road.start < scene.station.at < road.end else (left + right) / 2
    for way in [road.direction.sign] if road.direction else [-1, 1]:
        tip = x + way * 24
        pen.draw(Stroke(((tip, y), (tip - way * 10, y - 4), (tip - way * 10, y + 4)), 1, fill=INK))
    pen.write(Label(shortened(in_language(road.name, language)), x, y + (14 if road.direction == "down" else -14), 11))
