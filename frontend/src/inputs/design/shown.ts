import type { Plan, Vocabulary } from "../../planner/plan";

/** What every task is given. */
export interface Shown {
  plan: Plan;
  vocabulary: Vocabulary;
  station: string;
  /** The chainage to open on. */
  at: number;
}
