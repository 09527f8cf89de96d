/** The books on the desk (signalling/posts/paperwork.py). */

import { usePost } from "../post";

export interface Option {
  id: string;
  title: string;
}

export interface Book {
  number: string;
  title: string;
  colour: "blue" | "green" | "red" | "black";
  /** One with no choices takes a number. */
  blanks: { key: string; label: string; choices: Option[] | null }[];
  print: string;
}

export interface Job {
  label: string;
  command: string;
}

interface Paperwork {
  forms: { signals: Option[]; books: Book[] };
  papers: { serial: number; issued_ms: number; form: string; signal: string; fate: string }[];
  register: { at_ms: number; element: string; title: string; rectified_ms: number | null }[];
  notices: { element: string; text: string; jobs: Job[] }[];
  gear_jobs: Record<string, Job[]>;
  memos: Job[];
}

export const usePaperwork = (): Paperwork => usePost<unknown, Paperwork>().view;
