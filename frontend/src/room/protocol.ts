/** Version 1 of the room's socket, described in docs/rooms.md. */

import type { YardPicture } from "../yard/picture";
import type { Edit } from "./edits";
import type { StationView } from "./station/view";

export interface Clock {
  now_ms: number;
  paused: boolean;
  speed: number;
}

export interface Goal {
  text: string;
  met: boolean;
  points_to: string | null;
}

export interface View extends StationView {
  started_at_ms: number;
  weather: "clear" | "fog";
  incidents: string[];
  goals: Goal[];
  guide: Goal[];
  attention: string[];
}

export interface Picture {
  post: "sm";
  yard: YardPicture;
}

export interface About {
  run: { title: string; briefing: string; mode: "practice" | "assessment"; role: string; speeds: number[] };
  picture: Picture;
}

export interface Reply {
  ok: boolean;
  reasons: { text: string; rule: string }[];
}

export type Incoming =
  | ({ type: "snapshot"; number: number; clock: Clock; view: View } & About)
  | { type: "change"; number: number; clock: Clock; edits: Edit[] }
  | ({ type: "reply"; id: string } & Reply)
  | { type: "error"; code: string; message: string; id?: string }
  | { type: "finished" }
  | { type: "pong" };

export type Request =
  | { type: "command"; command: string }
  | { type: "clock"; paused?: boolean; speed?: number }
  | { type: "skip" }
  | { type: "finish" };
