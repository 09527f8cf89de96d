/** A paper as the editor holds it. Numbers stay as they were typed: the server alone reads and checks them. */

export type LocalText = string | Record<string, string> | null;

export interface Row {
  count: number | string;
  topics: string[];
  levels: string[];
  types: string[];
  source: string;
  questions: string[];
  marks: string;
  penalty: string;
}

export interface Section {
  title: LocalText;
  pass_percent: string;
  shuffle: boolean;
  blueprint: Row[];
}

export interface Draft {
  title: LocalText;
  description: LocalText;
  series: LocalText;
  minutes: number | string;
  pass_percent: string;
  practice: boolean;
  bank: string;
  approved_only: boolean;
  sections: Section[];
}

export interface Report {
  faults: { at: string; message: string }[];
  rows: { fitting: number; certain: number }[];
  out_of: string;
}

export type Choices = Record<"topics" | "levels" | "types", { value: string; label: string }[]>;

/** A new row is marked like the one before it. */
export function newRow({ marks = "1", penalty = "0" }: Partial<Row> = {}): Row {
  return { count: 10, topics: [], levels: [], types: [], source: "", questions: [], marks, penalty };
}

export function newSection(like?: Row): Section {
  return { title: null, pass_percent: "0", shuffle: true, blueprint: [newRow(like)] };
}

export function newDraft(): Draft {
  const rules = { minutes: 30, pass_percent: "60", practice: false, bank: "all", approved_only: false };
  return { title: null, description: null, series: null, ...rules, sections: [newSection()] };
}

const languageIn = (text: Record<string, string>) =>
  [document.documentElement.lang, ...Object.keys(text)].find((code) => code in text) ?? "en";

export const wordingOf = (text: LocalText) => (text && typeof text === "object" ? text[languageIn(text)] : text) ?? "";

/** Its wordings in other languages are kept. */
export function reworded(text: LocalText, wording: string): LocalText {
  return text && typeof text === "object" ? { ...text, [languageIn(text)]: wording } : wording || null;
}

/** The list with one item replaced, or removed if there is no replacement. */
export function replaced<Item>(items: Item[], place: number, ...replacement: [Item] | []): Item[] {
  return [...items.slice(0, place), ...replacement, ...items.slice(place + 1)];
}

export function movedUp<Item>(items: Item[], place: number): Item[] {
  return [...items.slice(0, place - 1), ...items.slice(place - 1, place + 1).reverse(), ...items.slice(place + 1)];
}
