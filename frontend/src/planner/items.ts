/** Everything on a plan that can be chosen, as one flat list. */

import { gettext } from "../shared/i18n";
import { type Entry, EQUIPMENT, type Place, type Plan, placeId, sectionSpan, type Vocabulary, worded } from "./plan";

export interface Item {
  /** Where it is in the file, such as `stations.1.signals.0`. It survives a change of name. */
  key: string;
  /** What the server calls it: `B.S1`, `B`, `BC`, or `road:main`. */
  id: string;
  group: string;
  entry: Entry;
  owner?: Place;
  at: number;
}

export const jointKey = (road: string, at: number) => `joint:${road}:${at}`;

function chainage(entry: Entry): number {
  const end = (value: unknown) => Number((value as Entry | undefined)?.at ?? value);
  return Number(entry.at ?? (end(entry.from) + end(entry.to)) / 2);
}

export function itemsOf(plan: Plan): Item[] {
  const items: Item[] = [];
  const joints = new Map<string, Item>();
  const add = (key: string, id: string, group: string, entry: Entry, more: Partial<Item> = {}) =>
    items.push({ key, id, group, entry, at: chainage(entry), ...more });
  const equip = (key: string, owner: Place) => {
    for (const group of EQUIPMENT) {
      for (const [n, entry] of (owner[group] ?? []).entries()) {
        const of = [...(owner.points ?? []), ...(owner.signals ?? [])].find((each) => each.id === entry.of);
        add(`${key}.${group}.${n}`, `${placeId(owner)}.${entry.id}`, group, entry, {
          owner,
          at: chainage(of ?? entry) || Number(owner.at ?? 0),
        });
      }
    }
    for (const { road, from, to } of owner.tracks ?? []) {
      for (const at of [from, to]) {
        const id = jointKey(road, at);
        joints.set(id, { key: id, id, group: "joints", entry: { road, at }, owner, at });
      }
    }
  };
  for (const [n, road] of plan.roads.entries()) add(`roads.${n}`, `road:${road.id}`, "roads", road);
  for (const [n, slope] of (plan.gradients ?? []).entries()) add(`gradients.${n}`, `gradient:${n}`, "gradients", slope);
  for (const [n, section] of (plan.sections ?? []).entries()) {
    const [from, to] = sectionSpan(plan, section);
    add(`sections.${n}`, placeId(section), "sections", section, { at: (from + to) / 2 });
    equip(`sections.${n}`, section);
  }
  for (const [n, station] of plan.stations.entries()) {
    add(`stations.${n}`, station.id, "stations", station);
    equip(`stations.${n}`, station);
  }
  return [...items, ...joints.values()];
}

export const itemAt = (plan: Plan, key: string | null) => itemsOf(plan).find((item) => item.key === key);

export function optionLabel(vocabulary: Vocabulary | undefined, group: string, key: string, value: unknown): string {
  const options = vocabulary?.fields[group]?.find((field) => field.key === key)?.options;
  return options?.find((option) => option.value === value)?.label ?? String(value);
}

export function nameOf({ group, entry, id, at }: Item, vocabulary?: Vocabulary): string {
  const values = {
    id,
    at,
    name: worded(entry.name),
    road: String(entry.road),
    from: String(entry.from),
    to: String(entry.to),
  };
  switch (group) {
    case "roads":
      return gettext("Line {name}, from {from} to {to} m", values);
    case "gradients":
      return gettext("Gradient from {from} to {to} m", values);
    case "stations":
      return gettext("Station {id}, {name}", values);
    case "sections":
      return gettext("Section from {from} to {to}", values);
    case "tracks":
      return gettext("Track circuit {id}", values);
    case "points":
    case "sidings":
      return gettext("Points {id}", values);
    case "gates":
      return gettext("Gate {id} at {at} m", values);
    case "cabins":
      return gettext("Cabin {name}", values);
    case "halts":
      return gettext("Halt {name}", values);
    case "indicators":
      return gettext("Indicator {id}", values);
    case "joints":
      return gettext("Joint on {road} at {at} m", values);
    default:
      return gettext("{direction} {kind} {id} at {at} m", {
        ...values,
        direction: optionLabel(vocabulary, group, "direction", entry.direction),
        kind: optionLabel(vocabulary, group, "kind", entry.kind),
      });
  }
}
