/** Puts script lines into the server's words, and finds the choices for each field. */

import { gettext } from "../shared/i18n";
import type { Option, Scene, Slot, Thing, Values, VerbForm, Vocabulary, Wording } from "./protocol";
import { type Command, fill, readCommand, readCondition, writeCondition } from "./script";

export const capitalised = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);
const same = (a: string, b: string) => a.toLowerCase() === b.toLowerCase();

const languageOf = (text: Values) =>
  [document.documentElement.lang, "en"].find((code) => code in text) ?? Object.keys(text)[0] ?? "en";
export const textOf = (text: Wording) => (typeof text === "string" ? text : (text[languageOf(text)] ?? ""));
/** Its wordings in other languages stay. */
export const withText = (text: Wording, words: string) =>
  typeof text === "string" ? words : { ...text, [languageOf(text)]: words };

/** A train's number is written as its blank where it varies, so that a text stays true in every run. */
export function withBlanks(text: string, values: Values): string {
  return text.replace(/\d{4,}/g, (number) => {
    const name = Object.keys(values).find((each) => values[each] === number);
    return name ? `{${name}}` : number;
  });
}

export class Words {
  constructor(
    readonly vocabulary: Vocabulary,
    readonly scene: Scene,
    /** What seed 0 picks. */
    readonly values: Values,
  ) {}

  thing(name: string): Thing | undefined {
    const filled = fill(name, this.values);
    return this.vocabulary.elements.find((each) => same(each.value, filled) || same(each.id, filled));
  }

  /** The faults on offer depend on the word before. */
  list(name: string, before = ""): Option[] {
    const { elements, lists, train_faults } = this.vocabulary;
    const { trains, roles } = this.scene;
    const own: Record<string, Option[]> = {
      train: trains,
      role: roles,
      fallible: [...elements.filter((each) => each.faults.length), ...trains],
      fault: this.thing(before)?.faults ?? train_faults,
    };
    return own[name] ?? lists[name] ?? elements.filter((each) => each.kind === name);
  }

  options(slot: Slot, before = ""): Option[] {
    const flags = [
      { value: "true", label: gettext("yes") },
      { value: "false", label: gettext("no") },
    ];
    return slot.input === "flag"
      ? flags
      : [...slot.options, ...slot.among.split("|").flatMap((name) => this.list(name, before))];
  }

  label(word: string, options: Option[]): string {
    const labelOf = (each: string) =>
      (options.find((option) => same(option.value, each)) ?? (each.includes(".") ? this.thing(each) : null))?.label;
    const parts = fill(word, this.values).split(/[|,]/);
    return parts.map((each) => labelOf(each) ?? each).join(" / ");
  }

  first(slot: Slot, before = ""): string {
    return slot.default || (this.options(slot, before)[0]?.value ?? "");
  }

  blank(role: string, form: VerbForm): Command {
    const values: string[] = [];
    for (const slot of form.slots) values.push(slot.optional ? "" : this.first(slot, values.at(-1)));
    return { role, form, values };
  }

  /** A line that fits no form is shown as it is written. */
  command(text: string, ownRole = ""): string {
    const filled = fill(text, this.values);
    if (!filled.trim()) return text;
    if (filled.startsWith("until ")) {
      return gettext("Wait until {condition}", { condition: this.condition(filled.slice(6).trim()) });
    }
    const command = readCommand(filled, this.vocabulary.forms);
    if (!command) return filled;
    const { role, form, values } = command;
    const parts = form.slots.map((slot, index) => {
      const value = values[index] ?? "";
      const label = this.label(value, this.options(slot, values[index - 1]));
      return value && slot.input !== "fixed" ? fill(slot.phrase ?? "{value}", { value: label }) : "";
    });
    const who = same(role, fill(ownRole, this.values)) ? "" : this.label(role, this.scene.roles);
    return [who, capitalised(form.label), parts.filter(Boolean).join(", ")].filter(Boolean).join(": ");
  }

  kindOf(subject: string): string {
    const listed = (kind: string) => this.list(kind).some((each) => same(each.value, fill(subject, this.values)));
    return this.thing(subject)?.kind ?? (listed("train") ? "train" : listed("summary") ? subject.toLowerCase() : "");
  }

  fields(subject: string): Slot[] {
    return this.vocabulary.fields[this.kindOf(subject)] ?? [];
  }

  subject(name: string): string {
    return this.thing(name)?.label ?? this.label(name, [...this.list("train"), ...this.list("summary")]);
  }

  conditionOn(subject: string, field = this.fields(subject)[0]): string {
    return writeCondition({ subject, field: field?.key ?? "", test: "=", value: field ? this.first(field) : "" });
  }

  condition(text: string): string {
    const { subject, field, test, value } = readCondition(fill(text, this.values));
    const slot = this.fields(subject).find((each) => each.key === field);
    if (!slot) return text;
    const flag = slot.input === "flag";
    const label = this.label(value, this.options(slot));
    const bounds: Values = { "<": gettext("under {label}", { label }), ">": gettext("over {label}", { label }) };
    const parts = { subject: this.subject(subject), field: slot.label, value: flag ? "" : (bounds[test] ?? label) };
    const condition = gettext("{subject} {field} {value}", parts).trim();
    const denied = (test === "!=") !== (flag && value === "false");
    return denied ? gettext("it is not so that {condition}", { condition }) : condition;
  }

  sentence(condition: string): string {
    return gettext("{words}.", { words: capitalised(withBlanks(this.condition(condition), this.values)) });
  }
}
