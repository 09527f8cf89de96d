/** New rails and stations. These change the plan given, and return the new entry, or why there is none. */

import { gettext } from "../shared/i18n";
import { closeEnds } from "./edits";
import { freeId, unused } from "./naming";
import type { Spot } from "./PlanCanvas";
import {
  type Entry,
  type Plan,
  type Position,
  pointsOf,
  postsOf,
  type Road,
  roadAt,
  type Station,
  sectionAt,
  stationNear,
} from "./plan";

export type Made = Entry | string;

const LEAD_M = 80;
const APPROACH_M = 4000;

export const noLine = () => gettext("There is no line there. Point at a line.");
export const betweenStations = () => gettext("Place it between two stations.");
export const ordered = (a: Spot, b: Spot): [number, number] => [Math.min(a.at, b.at), Math.max(a.at, b.at)];

function lay(
  plan: Plan,
  stem: string,
  name: (number: number) => string,
  road: Omit<Road, "id" | "name">,
): Road | string {
  const [from, to] = [Number(road.from), Number(road.to)];
  if (plan.roads.some((each) => each.level === road.level && each.from < to && from < each.to)) {
    return gettext("A line is there already. Draw on an empty row.");
  }
  const id = unused(plan.roads, (n) => `${stem}-${n}`);
  const laid = { id, name: name(Number(id.split("-").at(-1))), ...road } as Road;
  plan.roads.push(laid);
  return laid;
}

export function layMainLine(plan: Plan, { level }: Spot, direction: string): Made {
  const offices = plan.stations.map((station) => station.at);
  const [from, to] = [Math.max(0, Math.min(...offices) - APPROACH_M), Math.max(...offices) + APPROACH_M];
  const name = { up: gettext("Up main"), down: gettext("Down main") }[direction] ?? gettext("Main line");
  return lay(plan, "main", () => name, {
    level,
    from,
    to,
    direction: direction || undefined,
    begins: "boundary",
    ends: "boundary",
  });
}

export function laySiding(plan: Plan, a: Spot, b: Spot): Made {
  const [from, to] = ordered(a, b);
  const road = { level: a.level, from, to, begins: "buffer-stop", ends: "buffer-stop" };
  return lay(plan, `${stationNear(plan, from)?.id}-line`, (number) => gettext("Line {number}", { number }), road);
}

function connect(plan: Plan, from: Position, to: Position): Made {
  const station = stationNear(plan, from.at);
  if (!station) return gettext("Place a station first.");
  const points = { id: freeId(station, (n) => String(100 + n)), from, to };
  station.points = [...(station.points ?? []), points];
  closeEnds(plan);
  return points;
}

function connectOutlying(plan: Plan, from: Position, to: Position): Made {
  const section = sectionAt(plan, from.at);
  if (!section) return betweenStations();
  const release = section.instrument === "token" ? "token" : "key";
  const siding = { id: freeId(section, (n) => `GF${n}`), name: gettext("Outlying siding"), release, from, to };
  section.sidings = [...(section.sidings ?? []), siding];
  closeEnds(plan);
  return siding;
}

export function layPoints(plan: Plan, a: Spot, b: Spot, kind: string): Made {
  const [first, second] = [roadAt(plan, a.level, a.at), roadAt(plan, b.level, b.at)];
  if (!first || !second) return noLine();
  if (first === second) return gettext("Points join two lines. End them on the line above or below.");
  return (kind === "outlying" ? connectOutlying : connect)(
    plan,
    { road: first.id, at: a.at },
    { road: second.id, at: b.at },
  );
}

/** A line beside another, with a connection at each end and a short dead end beyond it. */
export function layLoop(plan: Plan, a: Spot, b: Spot): Made {
  const [from, to] = ordered(a, b);
  const beside = plan.roads
    .filter((road) => Math.abs(road.level - a.level) === 1 && road.from < from && to < road.to)
    .sort((one, other) => other.to - other.from - (one.to - one.from))[0];
  if (!beside) return gettext("Draw a loop on the row next to a longer line.");
  if (to - from < 3 * LEAD_M) return gettext("That is too short for a loop.");
  const { direction } = beside;
  const endings = {
    begins: direction === "up" ? "trap" : "sand-hump",
    ends: direction === "down" ? "trap" : "sand-hump",
  };
  const name = (number: number) => gettext("Loop {number}", { number });
  const loop = lay(plan, `${stationNear(plan, from)?.id}-loop`, name, {
    level: a.level,
    from,
    to,
    direction,
    ...endings,
  });
  if (typeof loop === "string") return loop;
  const taken = (at: number) =>
    pointsOf(plan).some((p) => [p.from, p.to].some((end) => end.road === beside.id && end.at === at));
  for (const [end, inward] of [
    [from, 1],
    [to, -1],
  ] as const) {
    let toe = end - inward * 20;
    while (taken(toe)) toe += inward * 30;
    connect(plan, { road: beside.id, at: toe }, { road: loop.id, at: toe + inward * LEAD_M });
  }
  return loop;
}

/** The yard of another station, moved along the line. */
function copyYard(plan: Plan, model: Station, id: string, at: number): Station {
  const [station, shift] = [structuredClone(model), at - model.at];
  const ends = (station.points ?? []).flatMap((points) => [points.from, points.to]);
  const renamed = new Map<string, string>();
  for (const road of plan.roads.filter(
    (road) => road.begins !== "boundary" && road.ends !== "boundary" && ends.some((end) => end.road === road.id),
  )) {
    const stem = `${id}-${road.id.replace(`${model.id}-`, "")}`;
    renamed.set(
      road.id,
      unused(plan.roads, (n) => (n > 1 ? `${stem}-${n}` : stem)),
    );
    plan.roads.push({
      ...structuredClone(road),
      id: renamed.get(road.id) ?? stem,
      from: road.from + shift,
      to: road.to + shift,
    });
  }
  const road = (old: string) => renamed.get(old) ?? old;
  for (const each of [...postsOf(station), ...ends])
    Object.assign(each, { road: road(each.road), at: each.at + shift });
  for (const each of station.tracks ?? [])
    Object.assign(each, { road: road(each.road), from: each.from + shift, to: each.to + shift });
  for (const each of station.gates ?? [])
    Object.assign(each, { roads: each.roads.map(road), at: each.at + shift, station: undefined });
  for (const cabin of station.cabins ?? []) cabin.at += shift;
  return station;
}

/** It is joined by sections to the stations on either side, and the main lines are made long enough to reach it. */
export function placeStation(plan: Plan, { at }: Spot, instrument: string, copied: boolean): Made {
  const [model, divided] = [stationNear(plan, at), sectionAt(plan, at)];
  if (model && Math.abs(model.at - at) < 1000) return gettext("Station {id} is there already.", { id: model.id });
  const letter = (n: number) => (n <= 26 ? String.fromCharCode(64 + n) : `Z${n}`);
  const skip = model && model.at < at ? model.id.charCodeAt(0) - 64 : 0;
  const id = unused(plan.stations, (n) => letter(n + skip));
  const name = gettext("Station {id}", { id });
  const station: Station = { ...(copied && model ? copyYard(plan, model, id, at) : {}), id, name, at };
  plan.stations = [...plan.stations, station].sort((a, b) => a.at - b.at);
  const [before, after] = [-1, 1].map((step) => plan.stations[plan.stations.indexOf(station) + step]);
  plan.sections ??= [];
  if (divided) {
    plan.sections.push({ from: id, to: divided.to, instrument: divided.instrument });
    divided.to = id;
    return station;
  }
  if (before) plan.sections.push({ from: before.id, to: id, instrument });
  if (after) plan.sections.unshift({ from: id, to: after.id, instrument });
  for (const road of plan.roads) {
    if (road.begins === "boundary" && !before) road.from = Math.max(0, Math.min(road.from, at - APPROACH_M));
    if (road.ends === "boundary" && !after) road.to = Math.max(road.to, at + APPROACH_M);
  }
  return station;
}
