import type { Flag, Mark } from "./overlays";
import type { Plan, Vocabulary } from "./plan";

export interface Finding {
  key: string;
  rule: string;
  severity: "error" | "advice";
  element: string;
  message: string;
  found_m: number | null;
  needed_m: number | null;
  place: Mark;
}

export interface Audit {
  drawable: boolean;
  workable: boolean;
  errors: number;
  advice: number;
  findings: Finding[];
}

export interface Counterexample {
  rule: string;
  at_m: number;
  steps: string[];
  flagged: Record<string, Flag>;
  marks: Mark[];
}

export interface Standing {
  published: number | null;
  ahead: boolean;
  proof: {
    current: boolean;
    done: number;
    total: number;
    outcome: { proved: boolean; message: string; counterexample: Counterexample | null } | null;
  } | null;
}

export interface Editing {
  name: string;
  revision: number;
  publishes: boolean;
}

/** What the page comes with: an audit to look at, or a plan to edit. */
export interface Opening {
  content: Plan;
  vocabulary: Vocabulary;
  audit?: Audit;
  editing?: Editing;
}
