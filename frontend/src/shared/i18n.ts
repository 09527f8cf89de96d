/** Translation through Django's JavaScript catalogue. Messages name their parameters: "Question {number}". */

type Values = Record<string, string | number>;

interface Catalogue {
  gettext(message: string): string;
  ngettext(singular: string, plural: string, count: number): string;
}

const catalogue = () => (globalThis as { django?: Catalogue }).django;

function fill(message: string, values: Values): string {
  return message.replace(/\{(\w+)\}/g, (placeholder, name: string) => String(values[name] ?? placeholder));
}

export function gettext(message: string, values: Values = {}): string {
  return fill(catalogue()?.gettext(message) ?? message, values);
}

/** `count` chooses the form, and is also the value of `{count}`. */
export function ngettext(singular: string, plural: string, count: number, values: Values = {}): string {
  const message = catalogue()?.ngettext(singular, plural, count) ?? (count === 1 ? singular : plural);
  return fill(message, { count, ...values });
}
