/** What is on a signal's post, measured from its foot. */

import { type Aspect, isDistant, type Signal } from "./picture";

export const LAMP = 12;
export const STEM = 7;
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

/** The lettered plates on the post. */
export const markersOf = (signal: Signal): string[] => (isDistant(signal) ? ["P"] : []);

export const indicatorSides = (signal: Signal) => [...new Set(signal.routes.flatMap((route) => route.indicator ?? []))];

export const headStart = (signal: Signal) => STEM + (markersOf(signal).length + (signal.calling_on ? 1.4 : 0)) * LAMP;

export const headLength = (signal: Signal) =>
  headStart(signal) + lampsOf(signal).length * LAMP + (indicatorSides(signal).length ? INDICATOR : 2);
