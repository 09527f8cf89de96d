/** The ways in which a click adds to a scenario. */

import type { Content, Option, Slot, Trigger, Wording } from "./protocol";
import { replaced } from "./script";
import type { Studio } from "./store";
import { textOf, withBlanks, withText } from "./words";

const LATER_S = 60;
const FIRST_NUMBER = 57121;

export function addTrigger(studio: Studio, trigger: Partial<Trigger>): void {
  const after = trigger.when ? 0 : LATER_S;
  studio.change({ triggers: [...studio.content.value.triggers, { when: null, after, do: [], ...trigger }] });
  studio.step.value = "triggers";
}

/** It fills a trigger that is waiting for something to do, if there is one. */
export function addLater(studio: Studio, commands: string[]): void {
  const { triggers } = studio.content.value;
  const index = triggers.findIndex((each) => !each.do.length);
  const waiting = triggers[index];
  if (waiting) studio.change({ triggers: replaced(triggers, index, { ...waiting, do: commands }) });
  else addTrigger(studio, { do: commands });
  studio.step.value = "triggers";
}

export function addGoal(studio: Studio, when: string): void {
  const goal = { text: studio.words.value.sentence(when), when, in_turn: false, secret: false };
  studio.change({ goals: [...studio.content.value.goals, goal] });
  studio.step.value = "goals";
}

export function addToStage(studio: Studio, command: string): void {
  studio.change({ stage: [...studio.content.value.stage, command] });
  studio.step.value = "stage";
}

/** Fills in a name and a number that no train has yet. */
export function withNewTrain(text: string, content: Content): string {
  const used = JSON.stringify(content);
  let count = 1;
  while (used.includes(`train T${count} `)) count++;
  return text.replace("$new", `T${count}`).replace("$number", `${FIRST_NUMBER + 2 * (count - 1)}`);
}

/** Starts a table of two rows for the seed to pick from, and gives the blank that stands for its value. */
export function vary(studio: Studio, slot: Slot, value: string, options: Option[] = []): string {
  const { vary: tables, briefing, goals } = studio.content.value;
  let name = (slot.key || slot.among || slot.input).replace(/[^a-z]/g, "_");
  while (tables.some((rows) => rows.some((row) => name in row))) name += "_too";
  const reworded = (text: Wording) => withText(text, withBlanks(textOf(text), { [name]: value }));
  studio.change({
    vary: [...tables, [{ [name]: value }, { [name]: another(value, options) }]],
    briefing: reworded(briefing),
    goals: goals.map((goal) => ({ ...goal, text: reworded(goal.text) })),
  });
  studio.step.value = "vary";
  return `{${name}}`;
}

export function another(value: string, options: Option[]): string {
  const next = options[(options.findIndex((each) => each.value === value) + 1) % options.length];
  const [, hours, minutes] = /^(\d+):(\d+)$/.exec(value) ?? [];
  if (hours) return `${`${(Number(hours) + 9) % 24}`.padStart(2, "0")}:${minutes}`;
  return next?.value ?? (/^\d+$/.test(value) ? `${Number(value) + 10}` : value);
}
