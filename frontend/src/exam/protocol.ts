/** The shapes of the exam API and socket: see docs/exams.md. */

export interface Wording {
  text: string;
  input: unknown;
}

export interface Question extends Wording {
  number: number;
  section: number;
  type: string;
  marks: string;
  penalty: string;
  language: string;
  translations: Record<string, Wording>;
}

export interface Entry {
  response: unknown;
  for_review: boolean;
}

export interface Answer extends Entry {
  number: number;
  revision: number;
  visited: boolean;
}

export interface Save extends Entry {
  number: number;
  revision: number;
  writer: string;
  sequence: number;
}

export interface Receipt {
  writer: string;
  sequence: number;
  stale: boolean;
  answer: Answer;
}

export interface ClockReading {
  open: boolean;
  remaining_ms: number;
}

export interface Progress extends ClockReading {
  answers: Answer[];
}

export interface Attempt extends Progress {
  id: string;
  /** Null for practice. */
  seat: number | null;
  title: string;
  name: string;
  staff_number: string;
  sections: string[];
  questions: Question[];
}

export type ToServer = ({ type: "save" } & Save) | { type: "visit"; number: number };

export type FromServer =
  | ({ type: "progress" } & Progress)
  | ({ type: "pong" } & ClockReading)
  | ({ type: "receipt" } & Receipt)
  | { type: "visited"; number: number }
  | { type: "error"; code: string; message: string };
