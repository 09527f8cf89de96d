/** What is on a signal's post, measured from its foot. */

import { type Aspect, isDistant, type Signal } from "./picture";

export const LAMP = 12;
export const STEM = 7;
const SUBSIDIARY = 17;
const INDICATOR = 14;

export interface Lamp {
  colour: "red" | "yellow" | "green";
  litAt: Aspect[];
}

const RED: Lamp = { colour: "red", litAt: ["red"] };
const YELLOW: Lamp = { colour: "yellow", litAt: ["yellow", "double-yellow"] };
const GREEN: Lamp = { colour: "green", litAt: ["green"] };
const TOP_YELLOW: Lamp = { colour: "yellow", litAt: ["double-yellow"] };

/** From the bottom of the head to the top. */
export function lampsFor(distant: boolean, aspects: number): Lamp[] {
  if (distant) return [YELLOW, GREEN, TOP_YELLOW];
  if (aspects === 2) return [RED, GREEN];
  return aspects === 3 ? [RED, YELLOW, GREEN] : [RED, YELLOW, GREEN, TOP_YELLOW];
}

export const lampsOf = (signal: Signal) => lampsFor(isDistant(signal), signal.aspects);

/** The lettered plate or lamp on the post, if it has one. */
export function markerOf(signal: Signal): string | null {
  if (isDistant(signal)) return "P";
  if (signal.kind === "ib") return "IB";
  return signal.semi_automatic ? "A" : null;
}

export const indicatorSides = (signal: Signal) => [...new Set(signal.routes.flatMap((route) => route.indicator ?? []))];

/** From the foot upwards: its marker, then the signals under it, then its own head. */
export function partsOf(signal: Signal, all: Signal[]) {
  const under = all.filter((each) => each.under === signal.id);
  const first = STEM + (markerOf(signal) ? LAMP + 1 : 0);
  const start = first + under.length * SUBSIDIARY;
  const end = start + (signal.kind === "shunt" ? 1 : lampsOf(signal).length) * LAMP;
  return {
    under: under.map((each, index) => ({ signal: each, at: first + index * SUBSIDIARY + LAMP / 2 })),
    start,
    end,
    length: end + (indicatorSides(signal).length ? INDICATOR : 2),
  };
}
