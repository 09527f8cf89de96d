"""The fixed picture of a station's panel, derived from the line file."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import takewhile
from typing import Any

from signalling import words
from signalling.ids import Direction, EdgeId, Lie, PointsId, StationId, TrackId, panel_name
from signalling.plan.control_table import Route
from signalling.plan.graph import Edge, Signal, follow
from signalling.plan.line import Line
from signalling.posts import lineside, signal_posts
from signalling.text import in_language

Picture = dict[str, Any]


def yard(line: Line, station: StationId, language: str) -> Picture:
    """Positions are chainages in metres and the levels of the line file. The screen chooses the scale."""
    graph, entry = line.graph, line.stations[station]
    signals = [signal for signal in graph.signals.values() if signal.station == station]
    edges = panel_edges(line, station)
    tracked = [edge for edge in edges if edge.track]
    sanded = {edge.track for edge in tracked if edge.sanded}
    on_panel = {edge.track for edge in tracked}
    roads = {edge.road for edge in tracked}
    return {
        "station": {
            "id": station,
            "name": in_language(entry.name, language),
            "class": entry.station_class,
            "at_m": entry.at,
        },
        "limits_m": [min(edge.low_m for edge in tracked), max(edge.high_m for edge in tracked)]
        if tracked
        else [entry.at, entry.at],
        "roads": [
            {"id": road.id, "name": in_language(road.name, language), "level": road.level, "direction": road.direction}
            for road in line.file.roads
            if road.id in roads
        ],
        "edges": [_edge(line, edge) for edge in edges],
        "tracks": [
            {"id": track, "name": panel_name(track), "berthing": track in line.berths, "sanded": track in sanded}
            for track in graph.tracks
            if track in on_panel
        ],
        "points": [
            {"id": points.id, "name": panel_name(points.id)}
            for points in graph.points.values()
            if points.station == station
        ],
        "signals": [_signal(line, signal) for signal in signals],
        "gates": [
            {"id": gate.id, "name": panel_name(gate.id), "m": gate.at_m, "interlocked": gate.interlocked}
            | {"in_yard": gate.place == station}
            for gate in graph.gates.values()
            if gate.station == station
        ],
        "boards": [
            {"id": board.id, "kind": board.kind, "direction": board.direction, "m": board.at_m}
            | {"level": graph.edges[board.in_rear].levels[0]}
            for board in graph.boards.values()
            if board.station == station
        ],
        "fittings": [
            {"id": each.id, "title": each.title, "m": each.at_m, "level": each.level, "figure": each.figure}
            | {"direction": each.facing or Direction.UP, "worked": each.worked, "name": panel_name(each.id)}
            for each in lineside.fittings(line, signal_posts.ON_A_PANEL)
            if each.place == station
        ],
        "cabins": [
            {"id": cabin.id, "name": in_language(cabin.name, language), "m": cabin.at} for cabin in entry.cabins
        ],
        "sections": [
            {
                "id": section.id,
                "instrument": section.instrument,
                "neighbour": {"id": other, "name": in_language(line.stations[other].name, language)},
                "side": "left" if line.stations[other].at < entry.at else "right",
                "outward": section.outward(station).id,
                "inward": section.inward(station).id,
            }
            for section in line.sections_at[station]
            for other in [section.other(station)]
        ],
        "blocks": [
            {
                "id": block.id,
                "instrument": block.instrument,
                "direction": block.direction,
                "sending": block.sender == station,
                "neighbour": {"id": other, "name": in_language(line.stations[other].name, language)},
                "side": "left" if line.stations[other].at < entry.at else "right",
                "signal": block.last_stop_signal if block.sender == station else block.first_stop_signal,
            }
            for block in line.blocks.values()
            if station in (block.sender, block.receiver) and block.counted
            for other in [block.receiver if block.sender == station else block.sender]
        ],
    }


@lru_cache(maxsize=256)
def panel_edges(line: Line, station: StationId) -> list[Edge]:
    """The station's own track, the plain line out to its farthest signals, and the approaches in automatic block."""
    graph = line.graph
    own = {edge for edge in graph.edges.values() if edge.track and graph.tracks[edge.track] == station}
    places = [signal.at_m for signal in graph.signals.values() if signal.station == station]
    low_m, high_m = min(places, default=0), max(places, default=0)
    roads = {edge.road for edge in own}
    plain = (edge for edge in graph.edges.values() if edge.road in roads and not edge.track)
    shown = own | {edge for edge in plain if edge.low_m <= high_m and low_m <= edge.high_m}
    repeated = set(_repeated_tracks(line, station))
    return [edge for edge in graph.edges.values() if edge in shown or edge.track in repeated]


def _repeated_tracks(line: Line, station: StationId) -> Iterator[TrackId]:
    """Those of the signalling section that ends at each Home, and of the one that the last stop signal leads into."""
    graph = line.graph
    for route in line.routes.values():
        approaching = route.lineside and route.exit and graph.signals[route.exit].station == station
        if approaching or route.station == station:
            yield from (track for track in route.tracks if graph.tracks[track] not in line.stations)


def _edge(line: Line, edge: Edge) -> Picture:
    legs = [way for end in edge.ends.values() for way in end.exits if way.points and not way.facing]
    return {
        "id": edge.id,
        "from": {"m": edge.low_m, "level": edge.levels[0], "ending": edge.ends[Direction.DOWN].ending},
        "to": {"m": edge.high_m, "level": edge.levels[1], "ending": edge.ends[Direction.UP].ending},
        "road": edge.road,
        "track": edge.track,
        "turnout": edge.turnout,
        "leg_of": [{"points": way.points, "lie": way.lie} for way in legs],
        "block": next(
            (
                block.id
                for block in line.blocks.values()
                if block.counted and edge.id in block.edge_set and not edge.track
            ),
            None,
        ),
    }


def _signal(line: Line, signal: Signal) -> Picture:
    routes = {route.destination: route for route in reversed(line.routes_of[signal.id])}
    drawn = signal_posts.is_drawn(line, signal) and not signal.under
    return {
        **(_drawn_post(line, signal) if drawn else {}),
        "id": signal.id,
        "name": panel_name(signal.id),
        "title": words.element_name(line, signal.id),
        "kind": signal.kind,
        "direction": signal.direction,
        "m": signal.at_m,
        "level": line.graph.edges[signal.in_rear].levels[0],
        "aspects": signal.aspects,
        "under": signal.under,
        "semi_automatic": signal.semi_automatic,
        "also_distant": signal.also_distant,
        "routes": [
            {"line": name, "title": words.destination_name(line, routes[name]), "indicator": routes[name].indicator}
            for name in dict.fromkeys(route.destination for route in line.routes_of[signal.id])
        ],
    }


def _drawn_post(line: Line, top: Signal) -> Picture:
    figure = signal_posts.drawn(signal_posts.at_rest(line, top), signal_posts.ON_A_PANEL)
    return {"figure": figure, "plate": signal_posts.plate(line, top)}


def edges_of(line: Line, route: Route) -> tuple[list[Edge], list[Edge]]:
    """The edges that light up for a route, and for its overlap."""
    lies, post = route.all_points, line.graph.signals[route.post]
    ways = follow(line.graph.edges[post.in_rear], route.direction, lambda points: lies.get(points, Lie.NORMAL))
    edges = list(takewhile(lambda edge: edge.track in route.all_tracks, (way.edge for way in ways)))
    end_m = post.reach_m + route.length_m
    in_route = [edge for edge in edges if edge.start_m(route.direction) < end_m]
    return in_route, edges[len(in_route) :]


def cut_off(line: Line, station: StationId, lies: dict[PointsId, Lie | None]) -> Iterator[EdgeId]:
    """Legs that the points do not lead onto, as far as their track circuit goes. A panel leaves these dark."""
    for edge in panel_edges(line, station):
        for direction, end in edge.ends.items():
            for leg in end.exits:
                if leg.facing and leg.points and lies.get(leg.points) is leg.lie.opposite:
                    yield leg.edge.id
                    for way in follow(leg.edge, direction, lambda _points: None):
                        if way.points or way.edge.track != leg.edge.track:
                            break
                        yield way.edge.id
