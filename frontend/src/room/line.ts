/** The whole line, and the motion of trains along it (signalling/posts/whole_line.py). */

import type { Aspect, Direction } from "../yard/picture";

/** Reach is chainage, signed so that it grows in the direction of travel. */
export type Motion = [sinceMs: number, reachM: number, speed: number, rate: number, finalSpeed: number];
export type Stretch = [fromM: number, fromLevel: number, toM: number, toLevel: number];

export interface LinePicture {
  rails: Stretch[];
  stations: { name: string; m: number }[];
  signals: { id: string; name: string; m: number; level: number; direction: Direction }[];
}

export interface LineTrain {
  number: string;
  direction: Direction;
  length_m: number;
  level: number;
  motion: Motion;
  limit_kmh: number;
}

export interface LineView {
  aspects: Record<string, Aspect>;
  trains: Record<string, LineTrain>;
}

export const signOf = (direction: Direction) => (direction === "up" ? 1 : -1);

/** The speed changes steadily to the final speed, and then holds. */
export function carryOn([sinceMs, reachM, speed, rate, finalSpeed]: Motion, atMs: number) {
  const seconds = Math.max(0, atMs - sinceMs) / 1000;
  const changing = rate ? Math.min(seconds, (finalSpeed - speed) / rate) : 0;
  const now = speed + rate * changing;
  return { reachM: reachM + ((speed + now) / 2) * changing + now * (seconds - changing), kmh: Math.max(0, now * 3.6) };
}
