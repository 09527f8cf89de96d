/** From chainages and levels to places on the screen. */

import { gettext } from "../shared/i18n";
import { partsOf } from "./heads";
import { type Box, centredOn, labelWidth, type Point, Space } from "./labels";
import { boxOf, originOf } from "./mast";
import type { Board, Edge, EdgeEnd, Signal, YardPicture } from "./picture";

const PIXELS_A_METRE = 0.58;
const ROW = 64;
const MARGIN = 54;
const SLOT = 90;
const EDGE_OF_SCREEN = 14;
const ROOM_FOR_LABEL = 34;
const BEYOND_POINTS_M = 450;
const FITTING = 26;
export const POST_HEIGHT = 19;

export interface Layout {
  width: number;
  height: number;
  at(place: { m: number; level: number }): Point;
  /** By element id. */
  labels: Map<string, Box>;
  feet: Map<Signal, Point>;
}

/** Signals stand on the left of their track, and Up trains run to the right. */
export const forward = (signal: { direction: string }) => (signal.direction === "up" ? 1 : -1);

export const posts = (yard: YardPicture) => yard.signals.filter((signal) => !signal.under);

export const boardTitle = ({ kind }: Board) => (kind === "shunting-limit" ? gettext("SLB") : gettext("BSLB"));

export function layOut(yard: YardPicture): Layout {
  const { x, width } = chainageScale(yard);
  const levels = yard.edges.flatMap((edge) => [edge.from.level, edge.to.level]);
  const top = Math.min(...levels);
  const [above, below] = margins(yard, top, Math.max(...levels));
  const at = (place: { m: number; level: number }) => ({ x: x(place.m), y: above + (place.level - top) * ROW });
  const space = new Space();
  for (const edge of yard.edges) {
    space.takeLine(at(edge.from), at(edge.to));
    for (const end of [edge.from, edge.to].filter((each) => each.ending)) space.take(centredOn(at(end), 16, 18));
  }
  const feet = new Map(posts(yard).map((signal) => [signal, footOf(space, signal, yard.signals, at(signal))]));
  const height = above + below + (Math.max(...levels) - top) * ROW;
  const crossings = yard.gates.filter((gate) => gate.in_yard);
  for (const { m } of crossings) space.take({ x: x(m) - 5, y: 26, width: 10, height });

  const labels = new Map<string, Box>();
  for (const [signal, foot] of feet) labels.set(signal.id, signalLabel(space, signal, foot));
  for (const { id, name } of yard.points) {
    const edges = yard.edges.filter((edge) => edge.turnout === id);
    labels.set(id, pointsLabel(space, name, middle(edges, at)));
  }
  for (const board of yard.boards) {
    const { x, y } = at(board);
    labels.set(board.id, space.place(boardTitle(board), [{ x, y: y - forward(board) * POST_HEIGHT }]));
  }
  for (const fitting of yard.fittings ?? []) {
    const { x, y } = at(fitting);
    const beside = (side: number) => ({ x, y: y + side * forward(fitting) * POST_HEIGHT });
    const box = space.place("", [beside(-1), beside(1)], FITTING - 4, FITTING);
    labels.set(fitting.id, box);
    labels.set(`name ${fitting.id}`, space.place(fitting.name, [{ x: box.x + box.width / 2, y: box.y - 7 }]));
  }
  for (const { id, name, m } of crossings) {
    labels.set(id, space.place(name, [{ x: x(m), y: EDGE_OF_SCREEN }]));
  }
  for (const { id, name, m } of yard.cabins ?? []) {
    const along = (y: number) => [0, -30, 30, -60, 60, -90, 90].map((by) => ({ x: x(m) + by, y }));
    const places = [...along(height - EDGE_OF_SCREEN), ...along(EDGE_OF_SCREEN)] as [Point, ...Point[]];
    labels.set(`cabin ${id}`, space.place(name, places, 8, 18));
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
  return { width, height, at, labels, feet };
}

/** A bracket may stand out beyond the outermost line. */
function margins(yard: YardPicture, top: number, bottom: number): [above: number, below: number] {
  const boxes = yard.signals.flatMap((signal) =>
    signal.figure ? [boxOf(signal.figure, { x: 0, y: signal.level * ROW }, forward(signal))] : [],
  );
  return [
    Math.max(MARGIN, ...boxes.map((box) => top * ROW - box.y + 4)),
    Math.max(MARGIN, ...boxes.map((box) => box.y + box.height - bottom * ROW + 4)),
  ];
}

/** A berthing track, or that of a catch or slip siding, also carries the name of its line. */
export function trackTitle(yard: YardPicture, id: string): string {
  const track = yard.tracks.find((each) => each.id === id);
  const road = yard.roads.find((each) => yard.edges.some((edge) => edge.track === id && edge.road === each.id));
  return (track?.berthing || track?.sanded) && road ? `${road.name} · ${track.name}` : (track?.name ?? id);
}

/** The yard is in proportion. Beyond it, no gap between two things is drawn longer than one short slot. */
function chainageScale(yard: YardPicture): { x(m: number): number; width: number } {
  const ends = (edges: Edge[]) => edges.flatMap((edge) => [edge.from.m, edge.to.m]);
  const core = [yard.station.at_m, ...ends(yard.edges.filter((edge) => edge.turnout))];
  const [low, high] = [Math.min(...core) - BEYOND_POINTS_M, Math.max(...core) + BEYOND_POINTS_M];
  const places = [...yard.signals.map((signal) => signal.m), ...ends(yard.edges.filter((edge) => edge.track))];
  const knots = [...new Set([yard.station.at_m, ...places])].sort((a, b) => a - b);
  let reached = EDGE_OF_SCREEN + ROOM_FOR_LABEL;
  const xs = knots.map((m, index) => {
    const before = knots[index - 1] ?? m;
    reached += Math.min((m - before) * PIXELS_A_METRE, before < low || m > high ? SLOT : Number.POSITIVE_INFINITY);
    return reached;
  });
  const width = reached + ROOM_FOR_LABEL + EDGE_OF_SCREEN;
  const x = (m: number) => {
    const next = knots.findIndex((knot) => knot >= m);
    if (next < 0) return width - EDGE_OF_SCREEN;
    const [m0, m1, x0, x1] = [knots[next - 1], knots[next] ?? m, xs[next - 1], xs[next] ?? 0];
    if (m === m1) return x1;
    return m0 === undefined || x0 === undefined ? EDGE_OF_SCREEN : x0 + ((x1 - x0) * (m - m0)) / (m1 - m0);
  };
  return { x, width };
}

/** A signal whose head would lie across a turnout is drawn a little in rear of its place. */
function footOf(space: Space, signal: Signal, all: Signal[], { x, y }: Point): Point {
  const places = [0, 10, 20, 30, 40, 50, 60].map((back) => ({ x: x - forward(signal) * back, y }));
  const foot = places.find((place) => space.isFree(headBox(signal, all, place))) ?? { x, y };
  space.take(headBox(signal, all, foot));
  return foot;
}

function headBox(signal: Signal, all: Signal[], foot: Point): Box {
  const [way, { length }] = [forward(signal), partsOf(signal, all)];
  if (signal.figure) return boxOf(signal.figure, foot, way);
  return centredOn({ x: foot.x + (way * length) / 2, y: foot.y - way * POST_HEIGHT }, length, 16);
}

function signalLabel(space: Space, signal: Signal, foot: Point): Box {
  const way = forward(signal);
  const y = signal.figure ? originOf(signal.figure, foot, way).y : foot.y - way * POST_HEIGHT;
  const name = signal.plate ?? signal.name;
  return space.place(name, [
    { x: foot.x - way * (labelWidth(name) / 2 + 3), y },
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
