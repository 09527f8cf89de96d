/** A question as it is being written. It has the keys of the file format, and only the server judges it. */

export type LocalText = string | Record<string, string>;

/** An option, an accepted answer, a pair, a key point or an image. */
export interface Row {
  text?: LocalText;
  correct?: boolean;
  weight?: string;
  feedback?: LocalText;
  value?: string;
  tolerance?: string;
  min?: string;
  max?: string;
  prompt?: LocalText;
  answer?: LocalText;
  phrases?: string[];
  contradictions?: string[];
  marks?: string;
  data?: string;
  alt?: LocalText;
}

/** What a whole question and one gap of a cloze have in common. */
export interface Key {
  type: string;
  options?: Row[];
  answers?: Row[];
  shuffle?: boolean;
  case_sensitive?: boolean;
  unit?: string;
  other_units?: Record<string, string>;
  marks?: string;
}

export interface Content extends Key {
  level: string;
  text: LocalText;
  name?: string;
  source?: string;
  explanation?: LocalText;
  images?: Row[];
  explanation_images?: Row[];
  answer?: boolean;
  feedback_true?: LocalText;
  feedback_false?: LocalText;
  pairs?: Row[];
  distractors?: LocalText[];
  items?: LocalText[];
  partial_credit?: boolean;
  gaps?: Key[];
  points?: Row[];
  needed?: string;
  model_answer?: LocalText;
  line?: string;
  station?: string;
  pick?: string;
  task?: string;
  drawing?: string;
  provide?: string[];
  markers?: boolean;
  faults?: { element?: string; at?: string; remove?: boolean }[];
  count?: string;
  route?: string;
  columns?: string[];
  scenario?: string;
  seed?: string;
  generator?: string;
}

export interface KeyProps<Value = Content> {
  value: Value;
  change(patch: Partial<Value>): void;
}

const blanks = (count: number): Row[] => Array.from({ length: count }, () => ({}));
const COMMON = ["level", "text", "name", "source", "explanation", "images", "explanation_images"] as const;
const EMPTY_KEYS: Record<string, Partial<Content>> = {
  single: { options: blanks(4) },
  multiple: { options: blanks(4) },
  short: { answers: blanks(1) },
  numeric: { answers: blanks(1) },
  match: { pairs: blanks(3) },
  order: { items: ["", "", ""] },
  plan: { task: "signal", line: "two-loops", station: "B" },
};

export const emptyKey = (type: string): Key => ({ type, ...EMPTY_KEYS[type] });

/** The same question with another type. Options carry over; `earlier` is what that type's key was before. */
export function retyped(content: Content, type: string, earlier?: Content): Content {
  const options = content.options &&
    EMPTY_KEYS[type]?.options && { options: content.options, shuffle: content.shuffle };
  const common = Object.fromEntries(COMMON.map((name) => [name, content[name]]));
  return { ...emptyKey(type), ...earlier, ...options, ...common } as Content;
}

export function wording(text: LocalText | undefined, language: string): string {
  return typeof text === "object" ? (text[language] ?? "") : language === "en" ? (text ?? "") : "";
}

export function reworded(text: LocalText | undefined, language: string, words: string): LocalText {
  const all = Object.entries({ ...(typeof text === "object" ? text : { en: text ?? "" }), [language]: words });
  const kept = Object.fromEntries(all.filter(([, each]) => each !== ""));
  return Object.keys(kept).some((code) => code !== "en") ? kept : (kept.en ?? "");
}

function isBlank(value: unknown): boolean {
  if (typeof value === "string") return value.trim() === "";
  if (typeof value === "object" && value !== null) return Object.values(value).every(isBlank);
  return value === undefined || value === null;
}

/** Rows left empty, and boxes left empty, are no part of the question. */
export function tidied(value: unknown): unknown {
  if (Array.isArray(value)) return value.filter((each) => !isBlank(each)).map(tidied);
  if (typeof value !== "object" || value === null) return value;
  const filled = Object.entries(value).filter(([, each]) => !isBlank(each));
  return Object.fromEntries(filled.map(([name, each]) => [name, tidied(each)]));
}

export const patched = <Item>(items: Item[], index: number, item: Item) =>
  items.map((each, place) => (place === index ? item : each));
