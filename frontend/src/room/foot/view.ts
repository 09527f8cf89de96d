/** What a Guard or a fog signalman sees (signalling/posts/on_foot.py, guard.py and fog_signalman.py). */

import type { Message } from "../Messages";

export interface Walk {
  from_m: number;
  to_m: number;
  since_ms: number;
  until_ms: number;
}

export interface Out {
  walk: Walk;
  walking: boolean;
  pouch: number;
  down_m: number[];
  shows: "stop" | "proceed" | null;
  recalled: boolean;
  /** What is seen or heard of each. */
  trains: Record<string, string>;
  train_beside: boolean;
}

export interface FootView {
  /** Null unless they are out with detonators. */
  out: Out | null;
  messages: Record<string, Message>;
  night: boolean;
}

export function placeM({ from_m, to_m, since_ms, until_ms }: Walk, atMs: number): number {
  const share = atMs >= until_ms ? 1 : Math.max(0, atMs - since_ms) / (until_ms - since_ms);
  return Math.round(from_m + (to_m - from_m) * share);
}
