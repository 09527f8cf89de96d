/** What a Station Master sees (signalling/posts/station_master.py). */

import type { Direction, Indications, PointsIndication, SignalIndication, YardPicture } from "../../yard/picture";
import type { Face } from "../instruments/face";
import type { Message } from "../Messages";
import { type Post, usePost } from "../post";
import type { Job } from "./paperwork";

export interface SignalView extends SignalIndication {
  automatic: boolean;
  release_due_ms: number | null;
  overlap_due_ms: number | null;
  calling_on_due_ms: number | null;
  buzzer: boolean;
}

export interface BlockView {
  state: "closed" | "line-clear" | "train-on-line" | "closing" | "cancelling";
  line_free: boolean;
  snk: boolean;
  snoek: boolean | null;
  lcb_key_in: boolean | null;
  co_op: boolean;
  cancel_due_ms: number | null;
  buzzer: boolean;
  enquiry: { train: string | null; private_number: number | null; refused: boolean } | null;
}

export interface Train {
  id: string;
  number: string;
  description: string;
  direction: Direction;
  bound_for: string | null;
  shunting: boolean;
}

export type Duty = "maintainer" | "controller" | "register";

export interface StationView {
  key_in: boolean;
  signals: Record<string, SignalView>;
  points: Record<
    string,
    PointsIndication & { buzzer: boolean; crank_handle: "in" | "free" | "out"; crank_handle_due_ms: number | null }
  >;
  edges: NonNullable<Indications["edges"]>;
  blocks: Record<string, BlockView>;
  sections: Record<string, Face>;
  gates: Record<string, { closed: boolean | null }>;
  collars: string[];
  /** The station is being worked non-interlocked. */
  overhaul: boolean;
  /** Trains that can be seen standing at approach signals. */
  waiting: Record<string, string>;
  /** What an element's menu has besides the usual. */
  menus: Record<string, Job[]>;
  slides: Record<string, { title: string; out: boolean }>;
  siding_keys: Record<string, { title: string; out: boolean; emergency_out: boolean; buzzer: boolean }>;
  sent_keys: Record<string, { title: string; out: boolean }>;
  next_private_numbers: number[];
  counters: Record<string, number>;
  private_numbers: number[];
  trains: Train[];
  messages: Record<string, Message>;
  errands: { element: string; text: string; due_ms: number }[];
  reported: Record<string, Partial<Record<Duty, number>>>;
}

interface StationPicture {
  yard: YardPicture;
  bell_codes: [beats: string, meaning: string][];
  entry_kinds: [kind: string, title: string][];
}

export type Station = Post<StationPicture, StationView>;

export const useStation = (): Station => usePost();
