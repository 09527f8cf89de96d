/** A scenario file (docs/scenarios.md), and what the server says of it (simulator/studio/selectors.py). */

import type { LinePicture, LineView } from "../room/line";
import type { Lie, YardPicture } from "../yard/picture";

export type Wording = string | Record<string, string>;
export type Values = Record<string, string>;

export interface Trigger {
  when: string | null;
  after: string | number;
  do: string[];
}

export interface Goal {
  text: Wording;
  when: string;
  in_turn: boolean;
  secret: boolean;
}

export type SolutionStep = string | { do: string; why: Wording | null };

export interface Variant {
  given: Values;
  solution: SolutionStep[];
}

/** The file has other keys too, which go back to the server as they came. */
export interface Content {
  title: Wording;
  summary: Wording;
  briefing: Wording;
  line: string;
  role: string;
  pass_mark: number | string;
  minutes: number | string;
  vary: Values[][];
  stage: string[];
  triggers: Trigger[];
  goals: Goal[];
  solution: SolutionStep[];
  variants: Variant[];
}

export interface Option {
  value: string;
  label: string;
}

export interface Slot {
  label: string;
  input: "choice" | "number" | "time" | "text" | "flag" | "fixed";
  among: string;
  options: Option[];
  key: string;
  optional: boolean;
  default: string;
  phrase: string | null;
}

export interface VerbForm {
  post: string;
  verb: string;
  label: string;
  slots: Slot[];
}

export interface Thing extends Option {
  id: string;
  kind: string;
  place: string;
  faults: Option[];
}

export interface Shortcut {
  among: string;
  adds: "stage" | "later" | "when" | "goal";
  label: string;
  text: string;
}

export interface Vocabulary {
  lines: Option[];
  picture: LinePicture;
  yards: YardPicture[];
  elements: Thing[];
  lists: Record<string, Option[]>;
  train_faults: Option[];
  forms: VerbForm[];
  fields: Record<string, Slot[]>;
  shortcuts: Shortcut[];
}

export interface Scene {
  line: LineView;
  now_ms: number;
  lies: Record<string, Lie | null>;
  occupied: string[];
  faulty: string[];
  trains: Option[];
  roles: Option[];
  posts: Option[];
  mistakes: { role: string; label: string; commands: string[] }[];
}

export interface Problem {
  /** Such as `stage.2`, counting from 1. */
  at: string;
  message: string;
}

export interface DraftState {
  revision: number;
  content: Content;
  scene: Scene;
  problems: Problem[];
  variations: number;
  published: number | null;
  ahead: boolean;
  trial: { url: string; score: number | null; passed: boolean | null } | null;
}
