/** What a Loco Pilot sees (signalling/posts/loco_pilot.py and sights.py). */

import type { Figure } from "../../yard/Figure";
import type { Aspect, Direction, Side } from "../../yard/picture";
import type { Motion, Stretch } from "../line";
import type { Message } from "../Messages";
import { usePost } from "../post";

export interface Marker {
  letters: string;
  /** A white or yellow disc, or a lamp that is lit or dark. */
  style: "white" | "yellow" | "lit" | "dark";
}

export interface SignalSight {
  kind: "signal";
  plate: string;
  distant: boolean;
  aspects: number;
  aspect: Aspect;
  flickering: boolean;
  indicator: Side | null;
  indicator_lit: boolean;
  calling_on: boolean | null;
  markers: Marker[];
  telephone: boolean;
}

export type HandSignal = "stop" | "proceed" | "caution" | "away" | "towards" | "couple";

export type Fixture =
  | SignalSight
  | { kind: "figure" | "post"; figure: Figure; plate?: string; behind?: boolean }
  | { kind: "person"; shows: HandSignal | null }
  | { kind: "station"; name: string }
  | { kind: "gate"; closed: boolean; levels: [number, number] }
  | { kind: "board" | "stop-board"; text: string }
  | { kind: "banner-flag" }
  | { kind: "obstruction" }
  | { kind: "detonator" };

export interface TrainSight {
  kind: "train";
  opposing: boolean;
  length_m: number;
  tail_lamp: boolean;
  motion: Motion;
}

export type Sight = ((Fixture & { reach_m: number }) | TrainSight) & { level: number };

export interface Action {
  label: string;
  command: string;
}

export interface Paper {
  form: string;
  colour: string;
  lines: string[];
  signed: boolean;
  actions: Action[];
}

export interface Cab {
  number: string;
  description: string;
  direction: Direction;
  visibility_m: number;
  night: boolean;
  fog_safe_device: boolean;
  stood_since_ms: number | null;
  /** Either the handles have the train, or it is held to a speed. */
  handles: { power: number | null; brake: number | null; held_kmh: number | null };
  next_signal: { title: string; reach_m: number } | null;
  shunter: HandSignal | null;
  captions: Record<string, string>;
  papers: Paper[];
  messages: Record<string, Message>;
  sounds: Record<string, { kind: string; at_ms: number; text: string }>;
  actions: Action[];
  /** What each code means, keyed by its blasts joined with hyphens. */
  whistle_codes: Record<string, string>;
}

export interface Passing {
  motion: Motion;
  /** By reach. */
  road: Stretch[];
  sights: Record<string, Sight>;
}

export interface CabView {
  /** Null once the train has left the line. */
  cab: Cab | null;
  passing?: Passing;
}

export const useCab = () => usePost<unknown, CabView>();
