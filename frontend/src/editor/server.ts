import { request } from "../shared/http";
import type { YardPicture } from "../yard/picture";
import { type Content, tidied } from "./content";

export interface Start {
  id: string;
  content: Content | null;
  topic: string;
  based_on: number;
  unreviewed: boolean;
  copy_of: string;
  draft_key: string;
  topics: [string, string][];
  types: Record<string, string>;
  levels: [string, string][];
  lines: string[];
  design: Record<"plans" | "kinds" | "columns", [string, string][]>;
  limits: { images: number; image_bytes: number };
  urls: Record<"new" | "trial" | "save" | "picture" | "plan" | "scenarios", string>;
}

export interface Work {
  id: string;
  content: Content;
  topic: string;
  based_on: number;
  note: string;
  approved: boolean;
}

export interface Trial {
  problems?: string[];
  question?: { type: string; text: string; input: object };
  marked?: { percent: number; doubtful: boolean; review: string; explanation: string };
}

export interface Conflict {
  number: number;
  author: string;
  changes: string[];
  url: string;
}

export interface Plan {
  line: string;
  station: string;
  stations: [string, string][];
  yard: YardPicture;
  /** The element that each designation stands for. */
  names: Record<string, string>;
}

export const start: Start = JSON.parse(document.getElementById("start")?.textContent ?? "");

const sendable = (content: Content, id: string) => ({ ...(tidied(content) as object), id });

/** Images are large and the browser has them already, so they stay out of a request made at every keystroke. */
export function tryOut(content: Content, seed: number, language: string, response: unknown) {
  const bare = sendable({ ...content, images: [], explanation_images: [] }, start.id);
  return request<Trial>("POST", start.urls.trial, { content: bare, seed, language, response });
}

export function save({ id, content, topic, ...rest }: Work) {
  // An unchanged topic is not sent, so that saving cannot undo somebody else's move.
  const moved = topic !== start.topic || !start.based_on;
  const body = { ...rest, content: sendable(content, id), topic: moved ? topic : "", copy_of: start.copy_of };
  return request<{ url?: string; problems?: string[]; conflict?: Conflict }>("POST", start.urls.save, body);
}

export async function fitPicture(file: File): Promise<{ data?: string; problems?: string[] }> {
  const token = document.querySelector<HTMLMetaElement>('meta[name="csrf-token"]')?.content ?? "";
  const headers = { "X-CSRFToken": token, "Content-Type": "application/octet-stream" };
  return (await fetch(start.urls.picture, { method: "POST", headers, body: file })).json();
}

export const fetchPlan = (line: string, station: string) =>
  request<Plan>("GET", `${start.urls.plan}?${new URLSearchParams({ line, station })}`);

export const fetchScenarios = async () =>
  (await request<{ scenarios: [string, string][] }>("GET", start.urls.scenarios)).scenarios;
