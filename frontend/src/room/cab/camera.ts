/** Perspective from the Loco Pilot's seat. Distances on the ground are metres: across to the right, up, and ahead. */

import { type Stretch, signOf } from "../line";
import type { Cab } from "./view";

export const [WIDTH, HEIGHT, HORIZON] = [1400, 420, 230];
export const NEAREST_M = 4;
const FOCAL_LENGTH = 1150;
const EYE_M = 3;
const BETWEEN_TRACKS_M = 5.3;
const HEADLIGHT_M = 220;

export class Camera {
  readonly sign: number;
  private readonly level: number;

  constructor(
    private readonly cab: Cab,
    readonly reachM: number,
    road: Stretch[],
  ) {
    this.sign = signOf(cab.direction);
    const under = road.find(([, , toM]) => toM >= reachM) ?? road.at(-1);
    this.level = under ? levelAt(under, reachM) : 0;
  }

  across(level: number): number {
    return (level - this.level) * BETWEEN_TRACKS_M * this.sign;
  }

  /** Pixels to a metre at that distance. */
  scale(ahead: number): number {
    return FOCAL_LENGTH / ahead;
  }

  point(across: number, up: number, ahead: number): [number, number] {
    return [WIDTH / 2 + across * this.scale(ahead), HORIZON + (EYE_M - up) * this.scale(ahead)];
  }

  /** Makes the origin that spot on the ground, and the unit a metre. */
  transform(across: number, ahead: number): string {
    return `translate(${this.point(across, 0, ahead).join(" ")}) scale(${this.scale(ahead)})`;
  }

  /** How well a lamp shows, from 0 to 1. */
  glow(ahead: number): number {
    return Math.max(0, 1 - (ahead / this.cab.visibility_m) ** 4);
  }

  /** How well anything without a light of its own shows. */
  clarity(ahead: number): number {
    const lit = this.cab.night ? Math.max(0, 0.85 - ahead / HEADLIGHT_M) : 1;
    return Math.max(0, 1 - (ahead / this.cab.visibility_m) ** 1.5) * lit;
  }
}

export function levelAt([fromM, fromLevel, toM, toLevel]: Stretch, m: number): number {
  return fromLevel + (toLevel - fromLevel) * Math.min(1, Math.max(0, (m - fromM) / (toM - fromM)));
}
