/** A control table and its proof, as simulator/circuits sends them. */

import type { Lie, YardPicture } from "../yard/picture";

export type Cells = Record<string, string>;

export interface Column {
  key: string;
  heading: string;
  /** The others follow from the plan, and nobody edits them. */
  read: boolean;
}

export interface Derived {
  columns: Column[];
  rows: Cells[];
  plans: Record<string, YardPicture>;
}

export interface Counterexample {
  text: string;
  citation: string;
  station: string;
  elements: string[];
  steps: string[] | null;
  signals_off: string[];
  points: Record<string, Lie | null>;
  locked: string[];
  occupied: string[];
  gates_closed: string[];
  edges: Record<string, "route" | "overlap">;
}

export interface Proof {
  own: boolean;
  outdated: boolean;
  running: boolean;
  done: number;
  total: number;
  outcome: { proved: boolean; message: string; counterexample: Counterexample | null; as_derived: number } | null;
}

/** Rows count from 1. A remark with no row is about one that is missing. */
export interface Remark {
  row: number | null;
  message: string;
  route?: string;
  column?: string;
}

export interface Worksheet {
  rows: Cells[];
  revision: number;
  proof: Proof | null;
  problems: Remark[];
  differences: Remark[];
}
