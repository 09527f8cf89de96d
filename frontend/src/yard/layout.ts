/** From chainages and levels to places on the screen. */

import { headLength } from "./heads";
import { type Box, centredOn, labelWidth, type Point, Space } from "./labels";
import type { Edge, EdgeEnd, Signal, YardPicture } from "./picture";

const PIXELS_A_METRE = 0.58;
const ROW = 64;
const MARGIN = 54;
const SLOT = 90;
const EDGE_OF_SCREEN = 14;
export const POST_HEIGHT = 19;

export interface Layout {
  width: number;
  height: number;
  at(place: { m: number; level: number }): Point;
  /** By element id. */
  labels: Map<string, Box>;
  heads: Map<string, Box>;
}

/** Signals stand on the left of their track, and Up trains run to the right. */
export const forward = (signal: { direction: string }) => (signal.direction === "up" ? 1 : -1);

export const posts = (yard: YardPicture) =>
  yard.signals.filter((signal) => !yard.signals.some((above) => above.calling_on === signal.id));

export function layOut(yard: YardPicture): Layout {
  const { x, width } = chainageScale(yard);
  const levels = yard.edges.flatMap((edge) => [edge.from.level, edge.to.level]);
  const top = Math.min(...levels);
  const at = (place: { m: number; level: number }) => ({ x: x(place.m), y: MARGIN + (place.level - top) * ROW });
  const space = new Space();
  const heads = new Map(posts(yard).map((signal) => [signal.id, headBox(signal, at(signal))]));
  for (const box of heads.values()) space.take(box);
  for (const edge of yard.edges) {
    space.takeLine(at(edge.from), at(edge.to));
    for (const end of [edge.from, edge.to].filter((each) => each.ending)) space.take(centredOn(at(end), 16, 18));
  }

  const labels = new Map<string, Box>();
  for (const signal of posts(yard)) labels.set(signal.id, signalLabel(space, signal, at(signal)));
  for (const { id, name } of yard.points) {
    const edges = yard.edges.filter((edge) => edge.turnout === id);
    labels.set(id, pointsLabel(space, name, middle(edges, at)));
  }
  for (const track of yard.tracks) {
    const edges = yard.edges.filter((edge) => edge.track === track.id && edge.road);
    const road = yard.roads.find((each) => each.id === edges[0]?.road);
    const { x, y } = middle(edges, at);
    const away = road?.direction === "down" ? -13 : 13;
    const places: [Point, Point] = [
      { x, y: y + away },
      { x, y: y - away },
    ];
    labels.set(track.id, space.place(trackTitle(yard, track.id), places));
  }
  return { width, height: 2 * MARGIN + (Math.max(...levels) - top) * ROW, at, labels, heads };
}

/** A berthing track also carries the name of its line. */
export function trackTitle(yard: YardPicture, id: string): string {
  const track = yard.tracks.find((each) => each.id === id);
  const road = yard.roads.find((each) => yard.edges.some((edge) => edge.track === id && edge.road === each.id));
  return track?.berthing && road ? `${road.name} · ${track.name}` : (track?.name ?? id);
}

/** The station is in proportion. Beyond it, each signal gets one short slot however far out it stands. */
function chainageScale(yard: YardPicture): { x(m: number): number; width: number } {
  const [low, high] = yard.limits_m;
  const outside = [...new Set(yard.signals.map((signal) => signal.m))].sort((a, b) => a - b);
  const before = outside.filter((m) => m < low);
  const knots = [...before, low, high, ...outside.filter((m) => m > high)];
  const station = (high - low) * PIXELS_A_METRE;
  const xs = knots.map((_, index) => EDGE_OF_SCREEN + 34 + index * SLOT + (index > before.length ? station - SLOT : 0));
  const width = (xs.at(-1) ?? 0) + 34 + EDGE_OF_SCREEN;
  const x = (m: number) => {
    const next = knots.findIndex((knot) => knot >= m);
    if (next < 0) return width - EDGE_OF_SCREEN;
    const [m0, m1, x0, x1] = [knots[next - 1], knots[next] ?? m, xs[next - 1], xs[next] ?? 0];
    if (m === m1) return x1;
    return m0 === undefined || x0 === undefined ? EDGE_OF_SCREEN : x0 + ((x1 - x0) * (m - m0)) / (m1 - m0);
  };
  return { x, width };
}

function headBox(signal: Signal, foot: Point): Box {
  const [way, length] = [forward(signal), headLength(signal)];
  return centredOn({ x: foot.x + (way * length) / 2, y: foot.y - way * POST_HEIGHT }, length + 4, 18);
}

function signalLabel(space: Space, signal: Signal, foot: Point): Box {
  const way = forward(signal);
  const y = foot.y - way * POST_HEIGHT;
  return space.place(signal.name, [
    { x: foot.x - way * (labelWidth(signal.name) / 2 + 3), y },
    { x: foot.x + way * 14, y: y - way * 17 },
  ]);
}

function pointsLabel(space: Space, name: string, { x, y }: Point): Box {
  const marks = 14;
  const reach = (labelWidth(name) + marks) / 2;
  const beside = [10, 14, 18, 24].flatMap((gap) => [1, -1].map((side) => ({ x: x + side * (reach + gap), y })));
  return space.place(name, [{ x: x + reach + 8, y }, ...beside], marks);
}

function middle(edges: Edge[], at: (end: EdgeEnd) => Point): Point {
  const ends = edges.flatMap((edge) => [at(edge.from), at(edge.to)]);
  const between = (values: number[]) => (Math.min(...values) + Math.max(...values)) / 2;
  return { x: between(ends.map((end) => end.x)), y: between(ends.map((end) => end.y)) };
}
