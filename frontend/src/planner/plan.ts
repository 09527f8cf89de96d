/** A line file as plain data. Entries may have keys that are not named here, and every edit keeps them. */

export type Direction = "up" | "down";
export type Wording = string | Record<string, string>;

export interface Entry {
  [key: string]: unknown;
}
export interface Span extends Entry {
  from: number;
  to: number;
}
export interface Road extends Span {
  id: string;
  name: Wording;
  level: number;
  direction?: Direction | undefined;
  begins?: string | undefined;
  ends?: string | undefined;
}
export interface Position extends Entry {
  road: string;
  at: number;
}
/** A signal or a board. */
export interface Post extends Position {
  id: string;
  kind: string;
  direction: Direction;
}
export interface Points extends Entry {
  id: string;
  from: Position;
  to: Position;
}
export interface Track extends Span {
  id: string;
  road: string;
}
export interface Gate extends Entry {
  id: string;
  at: number;
  roads: string[];
}
/** A station or a section. */
export interface Place extends Entry {
  signals?: Post[];
  boards?: Post[];
  notices?: Post[];
  out_of_use?: Post[];
  sidings?: Points[];
  cabins?: (Entry & { at: number })[];
  halts?: (Span & { roads: string[] })[];
  indicators?: Entry[];
  points?: Points[];
  tracks?: Track[];
  gates?: Gate[];
}
export interface Station extends Place {
  id: string;
  name: Wording;
  at: number;
}
export interface Section extends Place {
  from: string;
  to: string;
  instrument: string;
}
export interface Plan extends Entry {
  roads: Road[];
  stations: Station[];
  sections?: Section[];
  gradients?: Span[];
}

export interface Field {
  key: string;
  label: string;
  type: string;
  required: boolean;
  default: unknown;
  least: number | null;
  most: number | null;
  options: { value: string; label: string }[];
  parts: Field[];
  /** For a signal's key, the kinds to which it applies, if not to all. */
  kinds: string[] | null;
}
/** From `signalling.drafting.vocabulary`. */
export interface Vocabulary {
  fields: Record<string, Field[]>;
  /** The lists that each kind of entry may have. */
  holds: Record<string, string[]>;
  signals: Record<string, { letter: string; lamps: string; arm: string; in_section: boolean }>;
  /** The systems of signalling that have arms. */
  semaphores: string[];
}

export const POSTS = ["signals", "boards", "notices", "out_of_use"] as const;
export const EQUIPMENT = ["tracks", "points", "sidings", "gates", "cabins", "halts", "indicators", ...POSTS] as const;

export const placesOf = (plan: Plan): Place[] => [...plan.stations, ...(plan.sections ?? [])];
export const placeId = (place: Place): string => String(place.id ?? `${place.from}${place.to}`);
export const roadNamed = (plan: Plan, id: string) => plan.roads.find((road) => road.id === id);
export const postsOf = (place: Place): Post[] => POSTS.flatMap((group) => place[group] ?? []);
export const connectionsOf = (place: Place): Points[] => [...(place.points ?? []), ...(place.sidings ?? [])];
export const pointsOf = (plan: Plan): Points[] => placesOf(plan).flatMap(connectionsOf);

export function roadAt(plan: Plan, level: number, at: number): Road | undefined {
  return plan.roads.find((road) => road.level === level && road.from <= at && at <= road.to);
}

export function nearest<T>(among: readonly T[], distance: (each: T) => number): T | undefined {
  return among.reduce<T | undefined>(
    (best, each) => (best === undefined || distance(each) < distance(best) ? each : best),
    undefined,
  );
}

export const stationNear = (plan: Plan, at: number) => nearest(plan.stations, (station) => Math.abs(station.at - at));

export function sectionSpan(plan: Plan, section: Section): [number, number] {
  const at = (id: string) => plan.stations.find((station) => station.id === id)?.at ?? 0;
  return [at(section.from), at(section.to)];
}

export function sectionAt(plan: Plan, at: number): Section | undefined {
  return plan.sections?.find((section) => {
    const [from, to] = sectionSpan(plan, section);
    return from < at && at < to;
  });
}

/** The language whose wording is shown, and so the one that an edit replaces. */
export function languageOf(wording: Record<string, string>): string {
  const page = document.documentElement.lang;
  return [page, page.split("-")[0] ?? "", "en"].find((code) => code in wording) ?? Object.keys(wording)[0] ?? "en";
}

export function worded(wording: unknown): string {
  if (typeof wording !== "object" || wording === null) return String(wording ?? "");
  const wordings = wording as Record<string, string>;
  return wordings[languageOf(wordings)] ?? "";
}
