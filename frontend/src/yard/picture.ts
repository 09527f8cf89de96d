/** A yard as the server describes it (signalling/posts/yard.py), and what its panel is showing. */

import type { Figure } from "./Figure";

export type Direction = "up" | "down";
export type Lie = "normal" | "reverse";
export type Aspect = "red" | "yellow" | "double-yellow" | "green" | "dark";
export type Side = "left" | "right";

export interface EdgeEnd {
  m: number;
  level: number;
  ending: "boundary" | "sand-hump" | "trap" | "buffer-stop" | null;
}

export interface Edge {
  id: string;
  from: EdgeEnd;
  to: EdgeEnd;
  road: string | null;
  track: string | null;
  turnout: string | null;
  leg_of: { points: string; lie: Lie }[];
  block: string | null;
}

export interface Signal {
  id: string;
  name: string;
  title: string;
  kind: string;
  direction: Direction;
  m: number;
  level: number;
  aspects: number;
  /** For a calling-on or shunt signal, the stop signal whose post it shares. */
  under: string | null;
  semi_automatic: boolean;
  routes: { line: string; title: string; indicator: Side | null }[];
  /** For a post that is not a multiple-aspect colour light: how it looks at rest, and the names of all on it. */
  figure?: Figure;
  plate?: string;
}

/** An indicator, or a signal that is out of use. */
export interface Fitting {
  id: string;
  name: string;
  title: string;
  direction: Direction;
  m: number;
  level: number;
  figure: Figure;
  /** The Station Master can turn it. */
  worked: boolean;
}

export interface Block {
  id: string;
  instrument: string;
  direction: Direction;
  sending: boolean;
  neighbour: { id: string; name: string };
  side: Side;
  signal: string;
}

export interface Section {
  id: string;
  instrument: string;
  neighbour: { id: string; name: string };
  side: Side;
  outward: string;
  inward: string;
}

export interface Gate {
  id: string;
  name: string;
  m: number;
  in_yard: boolean;
}

export interface Board {
  id: string;
  kind: "shunting-limit" | "block-section-limit";
  direction: Direction;
  m: number;
  level: number;
}

export interface YardPicture {
  station: { id: string; name: string; class: string; at_m: number };
  limits_m: [number, number];
  roads: { id: string; name: string; level: number; direction: Direction | null }[];
  edges: Edge[];
  tracks: { id: string; name: string; berthing: boolean; sanded?: boolean }[];
  points: { id: string; name: string }[];
  signals: Signal[];
  gates: Gate[];
  boards: Board[];
  fittings?: Fitting[];
  cabins?: { id: string; name: string; m: number }[];
  sections: Section[];
  /** Those with a block panel. */
  blocks: Block[];
}

export interface SignalIndication {
  aspect: Aspect;
  figure?: Figure;
  /** Its arm and light in words. */
  reads?: string;
  route_indicator?: boolean;
  route?: string | null;
  locked?: boolean;
  hand_signal?: "stop" | "proceed" | null;
  flickering?: boolean;
  a_marker?: boolean;
  ag_marker?: boolean;
  alarm?: boolean;
}

export interface PointsIndication {
  /** Null while they move or have lost detection. */
  lie: Lie | null;
  locked?: boolean;
  clamped?: boolean;
  alarm?: boolean;
}

/** Whatever is left out is drawn at rest. */
export interface Indications {
  signals?: Record<string, SignalIndication>;
  points?: Record<string, PointsIndication>;
  edges?: Record<string, "route" | "overlap" | "occupied">;
  gates?: Record<string, { closed: boolean | null }>;
  fittings?: Record<string, { figure: Figure; reads: string }>;
  collars?: string[];
  night?: boolean;
}

export const isDistant = (signal: Signal) => /distant$|^repeating$/.test(signal.kind);
