/** Chainages and rows to pixels. Yards and gates are drawn large, and the plain line between them small. */

import { type Plan, placesOf } from "./plan";

export const ROW = 62;
export const HEAD = 40;
const PX_PER_M = 0.5;
const SHRINK = 5;
const YARD_M = 1000;
const MARGIN_M = 10_000;

export interface Scale {
  from: number;
  to: number;
  width: number;
  height: number;
  rows: number[];
  x(at: number): number;
  y(level: number): number;
  chainage(x: number): number;
  level(y: number): number;
  /** The metres to which a pointer is rounded there. */
  step(at: number): number;
}

function zones(plan: Plan): [number, number][] {
  const round = (at: number, how: (n: number) => number) => how(at / 500) * 500;
  const wanted = placesOf(plan).flatMap((place): [number, number][] => {
    const toes = (place.points ?? []).flatMap((points) => [points.from.at, points.to.at]);
    const gates = (place.gates ?? []).map((gate): [number, number] => [gate.at - 300, gate.at + 300]);
    if (typeof place.at !== "number") return gates;
    const low = Math.min(place.at - YARD_M, ...toes.map((at) => round(at - 300, Math.floor)));
    const high = Math.max(place.at + YARD_M, ...toes.map((at) => round(at + 300, Math.ceil)));
    return [[low, high], ...gates];
  });
  const merged: [number, number][] = [];
  for (const [low, high] of wanted.sort((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last && low <= last[1]) last[1] = Math.max(last[1], high);
    else merged.push([Math.max(0, low), high]);
  }
  return merged;
}

/** With `spare`, there is room to draw beyond what is there. */
export function scaleOf(plan: Plan, zoom: number, spare: boolean): Scale {
  const margin = spare || !plan.roads.length ? MARGIN_M : 0;
  const offices = plan.stations.map((station) => station.at);
  const from = Math.max(0, Math.min(...plan.roads.map((road) => road.from), ...offices.map((at) => at - margin)));
  const to = Math.max(from + 1, ...plan.roads.map((road) => road.to), ...offices.map((at) => at + margin));
  const levels = plan.roads.length ? plan.roads.map((road) => road.level) : [1];
  const [top, bottom] = [Math.min(...levels) - Number(spare), Math.max(...levels) + Number(spare)];
  const large = zones(plan);
  const [fine, coarse] = [PX_PER_M * zoom, (PX_PER_M * zoom) / SHRINK];
  const within = (at: number) => large.reduce((sum, [low, high]) => sum + Math.max(0, Math.min(at, high) - low), 0);
  const raw = (at: number) => at * coarse + within(at) * (fine - coarse);
  const x = (at: number) => Math.round((30 + raw(at) - raw(from)) * 10) / 10;
  return {
    from,
    to,
    width: x(to) + 30,
    height: HEAD + (bottom - top + 1) * ROW + 46,
    rows: Array.from({ length: bottom - top + 1 }, (_, n) => top + n),
    x,
    y: (level) => HEAD + (level - top + 0.5) * ROW,
    level: (y) => Math.max(top, Math.min(bottom, top + Math.floor((y - HEAD) / ROW))),
    step: (at) => (large.some(([low, high]) => low <= at && at <= high) ? 10 : 20),
    chainage(px) {
      let [low, high] = [from, to];
      while (high - low > 0.5) {
        const middle = (low + high) / 2;
        [low, high] = x(middle) < px ? [middle, high] : [low, middle];
      }
      return Math.round(low);
    },
  };
}
