/** The shapes of the exam API and socket: see docs/exams.md. */

export interface Question {
  number: number;
  type: string;
  text: string;
  marks: string;
  penalty: string;
  input: unknown;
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

export interface Sitting extends Progress {
  id: string;
  title: string;
  name: string;
  staff_number: string;
  questions: Question[];
}

export type ToServer = ({ type: "save" } & Save) | { type: "visit"; number: number };

export type FromServer =
  | ({ type: "progress" } & Progress)
  | ({ type: "pong" } & ClockReading)
  | ({ type: "receipt" } & Receipt)
  | { type: "visited"; number: number }
  | { type: "error"; code: string; message: string };
