/** The Station Master's page on fog and detonators (signalling/posts/fog.py). */

import { usePost } from "../post";

export interface Approach {
  signal: string;
  title: string;
  out: boolean;
}

export interface Turn {
  signal: string;
  title: string;
  sent_ms: number;
  back_ms: number | null;
  /** By the number of the train. */
  used: Record<string, number>;
  entered: { issued?: number; returned?: number };
  open: boolean;
}

interface FogView {
  year: number;
  notices: string[];
  has_test_object: boolean;
  last_look: { at_ms: number; seen: boolean } | null;
  approaches: Approach[];
  cases: { made: number; extended: number; count: number; withdrawn: boolean }[];
  turns: Turn[];
  obstructions: { name: string; title: string }[];
}

export function useFog() {
  const { view, act } = usePost<unknown, { fog: FogView }>();
  return { fog: view.fog, act };
}
