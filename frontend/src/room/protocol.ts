/** Version 1 of the room's socket, described in docs/rooms.md. */

import type { Edit } from "./edits";
import type { LinePicture } from "./line";

export interface Clock {
  now_ms: number;
  paused: boolean;
  /** Paused by an instructor. */
  held: boolean;
  speed: number;
  /** False also while a demonstration waits for its commentary to be read. */
  running: boolean;
}

export interface Goal {
  text: string;
  met: boolean;
  points_to: string | null;
}

export type Worker = "trainee" | "instructor" | "staff";

export interface View {
  /** Who is working this post. */
  worker: Worker;
  /** The other trainees in a shared room. */
  company: { post: string; name: string; worker: Worker }[];
  /** The last thing that an instructor said to this post, in another's voice. */
  call: { number: number; speaker: string; text: string } | null;
  started_at_ms: number;
  weather: "clear" | "mist" | "fog";
  incidents: string[];
  goals: Goal[];
  guide: Goal[];
  attention: string[];
  commentary?: { text: string | null; number: number; count: number; over: boolean };
}

export interface Picture {
  post: "sm" | "lp" | "cabinman" | "gateman" | "guard" | "fogman";
  /** The station or train whose post it is. */
  holder: string;
  line: LinePicture;
}

export interface About {
  run: {
    id: string;
    staged_ms: number;
    title: string;
    briefing: string;
    mode: "watch" | "practice" | "assessment";
    role: string;
    speeds: number[];
    shared: boolean;
    can_rewind: boolean;
  };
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
  | { type: "hint" }
  | { type: "skip" }
  | { type: "finish" }
  // The rest are an instructor's.
  | { type: "steer"; command: string }
  | { type: "hold"; held: boolean }
  | { type: "take-over" | "hand-back" };
