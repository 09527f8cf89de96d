"""One sheet for each station."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace

from signalling.drafting.wording import INSTRUMENTS
from signalling.drawing import extents
from signalling.drawing.bands import draw_band
from signalling.drawing.extents import Extent
from signalling.drawing.lettering import Letterer
from signalling.drawing.posts import draw_posts
from signalling.drawing.rails import draw_rails
from signalling.drawing.scene import Scene
from signalling.drawing.shapes import FAINT, MUTED, TINT, Disc, Label, Sheet, Stroke, shortened, text_width
from signalling.ids import Direction
from signalling.plan.line import Line
from signalling.plan.reader import UnworkableLine
from signalling.plan.schema import LineFile, SignalKind
from signalling.text import DEFAULT_LANGUAGE, Text, Translate, _, in_language

_MARGIN = 28
_DISTANCES = {Direction.UP: _("Up distances (m)"), Direction.DOWN: _("Down distances (m)")}
_SLOPES = {"rising": _("Rising 1 in {number}"), "falling": _("Falling 1 in {number}")}
_KEY = _("Not to scale. Chainages are in metres. Up trains run to the right. Signal overlaps are tinted.")
_UNFINISHED = _("This plan cannot be worked yet, so its overlaps and block sections are not marked.")


def draw(build: Callable[[], Line], translate: Translate = str, language: str = DEFAULT_LANGUAGE) -> dict[str, Sheet]:
    """By station. Unfinished signalling is drawn too. Raises ``FileProblems`` if the track is unsound."""
    line = None
    try:
        line = build()
        file = line.file
    except UnworkableLine as unfinished:
        file = unfinished.file
    return {each.id: _sheet(Scene(file, each), line, translate, language) for each in file.stations}


def _sheet(scene: Scene, line: Line | None, translate: Translate, language: str) -> Sheet:
    station = scene.station
    sheet = Sheet(f"{shortened(in_language(station.name, language))} ({station.id})")
    pen = Letterer(sheet)
    sheet.shapes += _tints(scene, line) if line else ()
    draw_posts(scene, pen, translate)
    draw_rails(scene, pen, translate, language)
    pen.place_labels()

    yard = [label.box for label in sheet.labels]
    top, bottom = min(box[1] for box in yard), max(scene.depth + 50, *(box[3] for box in yard)) + 14
    foot, marked = bottom, set[int]()
    for name, band in _bands(scene, line):
        listed = list(band)
        foot = draw_band(sheet, scene, foot, name, listed, translate)
        marked |= {at for extent in listed for at in extent.ends_m if scene.shows(at)}
    sheet.shapes[:0] = (Stroke(((scene.x(at), -20), (scene.x(at), foot)), 0.5, FAINT) for at in sorted(marked))

    notes = [each.render(translate) for each in _notes(scene, line, language)]
    for number, words in enumerate(notes):
        sheet.labels.append(
            Label(words, text_width(words, 11) / 2, foot + 20 + 18 * number, 11, MUTED, flush_left=True)
        )
    sheet.labels.append(Label(sheet.title, scene.width / 2, top - 46, 22, bold=True))
    sheet.labels.append(
        Label(_subtitle(scene.file, scene, language).render(translate), scene.width / 2, top - 20, 12, MUTED)
    )
    return _framed(sheet)


def _tints(scene: Scene, line: Line) -> Iterator[Stroke]:
    routes = (route for route in line.routes.values() if route.station == scene.station.id)
    connections = {f"{place.id}.{points.id}": points for place, points in scene.entries("points")}
    for edge in dict.fromkeys(edge for route in routes for edge in extents.overlap_edges(line, route)):
        if points := connections.get(edge.turnout or ""):
            (x1, y1), (x2, y2) = sorted((scene.x(end.at), scene.y(end.road)) for end in (points.start, points.end))
            toe = (x1, y1) if scene.x(edge.low_m) == x1 else (x2, y2)
            yield Stroke((toe, ((x1 + x2) / 2, (y1 + y2) / 2)), 9, TINT)
        elif edge.road in scene.roads:
            yield Stroke(tuple((scene.x(at), scene.y(edge.road)) for at in (edge.low_m, edge.high_m)), 9, TINT)


def _bands(scene: Scene, line: Line | None) -> Iterator[tuple[Text, Iterable[Extent]]]:
    station = scene.station
    posts = [entry for group in ("signals", "notices") for _place, entry in scene.entries(group)]
    shared = {entry.at for group in ("gates", "boards") for _place, entry in scene.entries(group)}
    for way, name in _DISTANCES.items():
        own = [post for post in posts if post.direction is way and post.kind is not SignalKind.SHUNT]
        entered = {post.road for post in own if post.kind is SignalKind.HOME}
        toes = [end.at for points in station.points for end in (points.start, points.end) if end.road in entered]
        outermost = {min(toes), max(toes)} if toes else set()
        yield name, extents.distances({post.at for post in own} | shared | outermost)
    if line:
        yield _("Signal overlaps"), extents.signal_overlaps(line, station)
        yield _("Block overlaps"), extents.block_overlaps(line, station)
        yield _("Block sections"), extents.block_sections(line, station)
    yield _("Station section"), extents.station_sections(scene.file, station)
    yield _("Station limits"), extents.station_limits(station)
    yield (
        _("Gradients, going Up"),
        (Extent(e.start, e.end, _SLOPES[e.slope].fill(number=e.one_in)) for e in scene.file.gradients),
    )


def _subtitle(file: LineFile, scene: Scene, language: str) -> Text:
    words = _("Signal interlocking plan. {line}. Class {station_class}, {speed} km/h.")
    title = shortened(in_language(file.title, language), 80)
    return words.fill(line=title, station_class=scene.station.station_class, speed=file.speed_kmh)


def _notes(scene: Scene, line: Line | None, language: str) -> Iterator[Text]:
    for section in scene.sections:
        other = next(
            each
            for each in scene.file.stations
            if each.id in (section.start, section.end) and each is not scene.station
        )
        words = _(
            "To {name} ({code}), at {at}: {working}.",
            code=other.id,
            at=other.at,
            working=INSTRUMENTS[section.instrument],
        )
        yield words.fill(name=shortened(in_language(other.name, language)))
    yield _KEY if line else _UNFINISHED


def _framed(sheet: Sheet) -> Sheet:
    """Moved so that everything lies inside a border."""
    corners = [corner for label in sheet.labels for corner in (label.box[:2], label.box[2:])]
    corners += [point for shape in sheet.shapes if isinstance(shape, Stroke) for point in shape.points]
    xs, ys = zip(*corners, strict=True)
    dx, dy = _MARGIN - min(xs), _MARGIN - min(ys)
    width, height = round(max(xs) + dx + _MARGIN), round(max(ys) + dy + _MARGIN)
    shapes = [
        replace(each, x=each.x + dx, y=each.y + dy)
        if isinstance(each, Disc)
        else replace(each, points=tuple((x + dx, y + dy) for x, y in each.points))
        for each in sheet.shapes
    ]
    border = Stroke(((8, 8), (width - 8, 8), (width - 8, height - 8), (8, height - 8), (8, 8)), 1)
    labels = [replace(label, x=label.x + dx, y=label.y + dy) for label in sheet.labels]
    return Sheet(sheet.title, width, height, [*shapes, border], labels)
