/** What the server tells an instructor besides a post's own view (simulator/rooms/oversight.py). */

import type { LineView } from "../room/line";
import type { RoomLink } from "../room/link";
import type { View, Worker } from "../room/protocol";

export interface Finding {
  at_ms: number;
  citation: string;
  title: string;
  severity: "danger" | "major" | "minor";
  kept: boolean;
  done: string;
}

export interface Oversight {
  present: boolean;
  line: LineView;
  goals: { text: string; met: boolean }[];
  findings: Record<string, Finding>;
  faults: { element: string; kind: string }[];
  posts: { role: string; title: string; worker: Worker }[];
  voices: { id: string; title: string }[];
}

export interface Tile {
  id: string;
  railway: string;
  name: string;
  role: string;
  code?: string | null;
  result: { score: number; passed: boolean } | null;
}

export interface FaultMenu {
  elements: { id: string; title: string; kind: string; faults: string[] }[];
  train_faults: string[];
  fault_names: Record<string, string>;
}

/** A trainee's run, and the socket that reaches it. */
export interface Target {
  tile: Tile;
  link: RoomLink;
}

export type Overseen = View & { oversight: Oversight };

export const overseen = (link: RoomLink) => link.view.value as Overseen | null;
export const socketPath = (tile: Tile, query: string) => `/ws/v1/runs/${tile.id}/oversight/?${query}`;
export const newestFirst = ({ findings }: Oversight) => Object.values(findings).sort((a, b) => b.at_ms - a.at_ms);

export function faultInWords(menu: FaultMenu, { line }: Oversight, { element, kind }: Oversight["faults"][number]) {
  const title = menu.elements.find(({ id }) => id === element)?.title ?? line.trains[element]?.number ?? element;
  return `${title} ${menu.fault_names[kind] ?? kind}`;
}
