/** What each tool makes of one place, or of two. Pointer and form both come through here. */

import { gettext } from "../shared/i18n";
import type { Edited } from "./edits";
import { itemsOf, jointKey } from "./items";
import { addJoint } from "./joints";
import {
  betweenStations,
  layLoop,
  layMainLine,
  layPoints,
  laySiding,
  type Made,
  noLine,
  ordered,
  placeStation,
} from "./laying";
import { freeId, unused } from "./naming";
import type { Spot } from "./PlanCanvas";
import {
  type Field,
  nearest,
  type Plan,
  type Position,
  type Post,
  roadAt,
  sectionAt,
  stationNear,
  type Vocabulary,
} from "./plan";

export interface Tool {
  name: string;
  label: string;
  hint: string;
  /** What it asks for: a row or a line, and one chainage or two. Points ask for two lines. */
  asks: "row" | "line" | "lines" | "chainage";
  spans?: boolean;
  sided?: boolean;
  kinds?: Field["options"];
  make(plan: Plan, a: Spot, b: Spot, kind: string): Made;
}

export function use(tool: Tool, before: Plan, a: Spot, b: Spot, kind: string): Edited | string {
  if (tool.spans && a.at === b.at) return gettext("The two ends need different chainages.");
  const plan = structuredClone(before);
  const made = tool.make(plan, a, b, kind);
  if (typeof made === "string") return made;
  return { plan, key: itemsOf(plan).find((item) => item.entry === made || item.key === made.key)?.key ?? null };
}

function erect(
  plan: Plan,
  spot: Spot,
  group: "signals" | "boards" | "notices",
  kind: string,
  letter: string,
  inSection = false,
): Made {
  const road = roadAt(plan, spot.level, spot.at);
  const owner = (inSection && sectionAt(plan, spot.at)) || stationNear(plan, spot.at);
  if (!road || !owner) return road ? gettext("Place a station first.") : noLine();
  const direction = (kind !== "shunt" && group !== "boards" && road.direction) || spot.side;
  const id = freeId(owner, (n) => `${letter}${2 * n - (direction === "up" ? 1 : 0)}`);
  const post: Post = { id, kind, direction, road: road.id, at: spot.at };
  owner[group] = [...(owner[group] ?? []), post];
  return post;
}

function setEnding(plan: Plan, spot: Spot, _other: Spot, kind: string): Made {
  const ends = plan.roads
    .filter((road) => road.level === spot.level)
    .flatMap((road) => [
      { road, key: "begins", at: road.from },
      { road, key: "ends", at: road.to },
    ]);
  const end = nearest(ends, (each) => Math.abs(each.at - spot.at));
  if (!end) return noLine();
  if (!end.road[end.key]) return gettext("Points lead on from that end. Lengthen the line past them first.");
  end.road[end.key] = kind;
  return end.road;
}

function placeGate(plan: Plan, { at }: Spot): Made {
  const roads = plan.roads.filter((road) => road.from < at && at < road.to).map((road) => road.id);
  const station = stationNear(plan, at);
  const inYard =
    station?.tracks?.some((track) => track.from <= at && at <= track.to) || Math.abs((station?.at ?? 0) - at) < 1000;
  const owner = (!inYard && sectionAt(plan, at)) || station;
  if (!roads.length || !owner) return noLine();
  const gate = { id: freeId(owner, (n) => `LC${n}`), at, roads };
  owner.gates = [...(owner.gates ?? []), gate];
  return gate;
}

function placeCabin(plan: Plan, { at }: Spot): Made {
  const station = stationNear(plan, at);
  if (!station) return gettext("Place a station first.");
  const number = (station.cabins?.length ?? 0) + 1;
  const cabin = { id: freeId(station, (n) => `cabin-${n}`), name: gettext("Cabin {number}", { number }), at };
  station.cabins = [...(station.cabins ?? []), cabin];
  return cabin;
}

function placeHalt(plan: Plan, a: Spot, b: Spot): Made {
  const [[from, to], section] = [ordered(a, b), sectionAt(plan, a.at)];
  const roads = plan.roads.filter((road) => road.from < from && to < road.to).map((road) => road.id);
  if (!section || !roads.length) return section ? noLine() : betweenStations();
  const named = [...plan.stations, ...(plan.sections ?? []).flatMap((each) => each.halts ?? [])];
  const id = unused(named, (n) => `H${n}`);
  const halt = { id, name: gettext("Halt {name}", { name: id }), from, to, roads };
  section.halts = [...(section.halts ?? []), halt];
  return halt;
}

function placeIndicator(plan: Plan, { level, at }: Spot, _other: Spot, kind: string): Made {
  const [station, road] = [stationNear(plan, at), roadAt(plan, level, at)];
  const toes = (station?.points ?? []).flatMap(({ id, from, to }) => [from, to].map((end) => ({ ...end, id })));
  const candidates: (Position & { id: string })[] = kind === "shunting-permitted" ? (station?.signals ?? []) : toes;
  const served = nearest(
    candidates.filter((each) => each.road === road?.id),
    (each) => Math.abs(each.at - at),
  );
  if (!station || !served) return gettext("That line has no points or signal for it to work with.");
  const indicator = { id: freeId(station, (n) => `I${n}`), kind, of: served.id };
  station.indicators = [...(station.indicators ?? []), indicator];
  return indicator;
}

function placeJoint(plan: Plan, { level, at }: Spot): Made {
  const road = roadAt(plan, level, at);
  if (road) addJoint(plan, road, at);
  return road ? { key: jointKey(road.id, at) } : noLine();
}

function grade(plan: Plan, a: Spot, b: Spot, slope: string): Made {
  const [from, to] = ordered(a, b);
  const gradient = { from, to, slope, one_in: 400 };
  plan.gradients = [...(plan.gradients ?? []), gradient];
  return gradient;
}

export function toolsFor(vocabulary: Vocabulary): Tool[] {
  const options = (group: string, key: string) =>
    vocabulary.fields[group]?.find((field) => field.key === key)?.options ?? [];
  const limits = options("boards", "kind");
  const sides = gettext("Click above a line for Up trains, or below it for Down trains.");
  return [
    {
      name: "main",
      label: gettext("Main line"),
      hint: gettext("Click an empty row to run a line through every station."),
      asks: "row",
      kinds: [{ value: "", label: gettext("Both ways") }, ...options("roads", "direction")],
      make: (plan, a, _b, kind) => layMainLine(plan, a, kind),
    },
    {
      name: "loop",
      label: gettext("Loop"),
      hint: gettext("Drag along the row next to a line, or click the two ends. It comes with its points."),
      asks: "row",
      spans: true,
      make: layLoop,
    },
    {
      name: "siding",
      label: gettext("Track"),
      hint: gettext("Drag along an empty row, or click the two ends. Then join it up with points."),
      asks: "row",
      spans: true,
      make: laySiding,
    },
    {
      name: "points",
      label: gettext("Points or crossover"),
      hint: gettext("Drag from one line to the next, or click the two ends."),
      asks: "lines",
      spans: true,
      kinds: [
        { value: "station", label: gettext("Worked from the station") },
        { value: "outlying", label: gettext("Outlying siding") },
      ],
      make: layPoints,
    },
    {
      name: "ending",
      label: gettext("Sand hump or trap"),
      hint: gettext("Click near the end of a line."),
      asks: "line",
      kinds: options("roads", "ends").toSorted(
        (a, b) => Number(a.value === "boundary") - Number(b.value === "boundary"),
      ),
      make: setEnding,
    },
    {
      name: "signal",
      label: gettext("Signal"),
      hint: sides,
      asks: "line",
      sided: true,
      kinds: options("signals", "kind"),
      make: (plan, a, _b, kind) =>
        erect(plan, a, "signals", kind, vocabulary.signals[kind]?.letter ?? "S", vocabulary.signals[kind]?.in_section),
    },
    {
      name: "board",
      label: gettext("Board"),
      hint: sides,
      asks: "line",
      sided: true,
      kinds: [...limits, ...options("notices", "kind")],
      make: (plan, a, _b, kind) =>
        limits.some((each) => each.value === kind)
          ? erect(plan, a, "boards", kind, "LB")
          : erect(plan, a, "notices", kind, "WB"),
    },
    {
      name: "joint",
      label: gettext("Joint"),
      hint: gettext("Click a line to end a track circuit there."),
      asks: "line",
      make: placeJoint,
    },
    {
      name: "gate",
      label: gettext("Gate"),
      hint: gettext("Click where the road crosses."),
      asks: "chainage",
      make: placeGate,
    },
    {
      name: "gradient",
      label: gettext("Gradient"),
      hint: gettext("Drag along the slope, or click its two ends."),
      asks: "chainage",
      spans: true,
      kinds: options("gradients", "slope"),
      make: grade,
    },
    {
      name: "cabin",
      label: gettext("Cabin"),
      hint: gettext("Click where it stands. A station with cabins is worked by levers."),
      asks: "chainage",
      make: placeCabin,
    },
    {
      name: "indicator",
      label: gettext("Indicator"),
      hint: gettext("Click the line near its points or signal."),
      asks: "line",
      kinds: options("indicators", "kind"),
      make: placeIndicator,
    },
    {
      name: "halt",
      label: gettext("Halt"),
      hint: gettext("Drag along its platform, or click the two ends."),
      asks: "chainage",
      spans: true,
      make: placeHalt,
    },
    {
      name: "station",
      label: gettext("Station"),
      hint: gettext("Click where its office stands."),
      asks: "chainage",
      kinds: [
        { value: "copy", label: gettext("A copy of the nearest") },
        { value: "bare", label: gettext("With no yard") },
      ],
      make: (plan, a, _b, kind) =>
        placeStation(
          plan,
          a,
          plan.sections?.[0]?.instrument ?? (plan.roads.some((road) => road.direction) ? "block-panel" : "token"),
          kind === "copy",
        ),
    },
  ];
}
