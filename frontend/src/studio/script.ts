/** Lines of a script, taken apart into the fields of a form and put together again. */

import type { Slot, Values, VerbForm } from "./protocol";

export interface Command {
  role: string;
  form: VerbForm;
  /** One for each slot of the form. */
  values: string[];
}

export interface Condition {
  subject: string;
  field: string;
  test: string;
  value: string;
}

export const postOf = (role: string) => role.split(".").at(-1)?.toLowerCase() ?? "";

export const fill = (text: string, values: Values) =>
  text.replace(/\{([a-z_]+)\}/g, (blank, name: string) => (Object.hasOwn(values, name) ? `${values[name]}` : blank));

export const varies = (text: string) => /\{[a-z_]+\}/.test(text);

/** Null unless the form can hold every word, so that opening a line in a form never changes what it means. */
export function readCommand(text: string, forms: VerbForm[]): Command | null {
  const words = text.trim().split(/\s+/);
  const role = words[0]?.includes(".") ? (words.shift() ?? "") : "";
  const verb = words.shift()?.toLowerCase();
  const form = forms.find((each) => each.post === postOf(role) && each.verb === verb);
  if (!form) return null;
  const take = ({ key }: Slot) => {
    const at = words.findIndex((word) => (key ? word.startsWith(`${key}=`) : !word.includes("=")));
    return at < 0 ? "" : (words.splice(at, 1)[0] ?? "").slice(key ? key.length + 1 : 0);
  };
  const values = form.slots.map(take);
  return words.length ? null : { role, form, values };
}

export function writeCommand({ role, form, values }: Command): string {
  const words = form.slots.map(({ key }, index) => {
    const value = values[index]?.replace(/\s+/g, "");
    return value && key ? `${key}=${value}` : value;
  });
  return [role, form.verb, ...words].filter(Boolean).join(" ");
}

export function readCondition(text: string): Condition {
  const [, subject = "", field = "", test = "=", value = ""] = /^(\S+) +([a-z_]+)(=|!=|<|>)(\S*)$/.exec(text) ?? [];
  return { subject, field, test, value };
}

export const writeCondition = ({ subject, field, test, value }: Condition) => `${subject} ${field}${test}${value}`;

/** With nothing to put in its place, the item is dropped. */
export const replaced = <Item>(items: Item[], index: number, ...others: Item[]) => [
  ...items.slice(0, index),
  ...others,
  ...items.slice(index + 1),
];
