import { type Entry, EQUIPMENT, type Place } from "./plan";

/** The first of `name(1)`, `name(2)`… that none of the entries has, in any case. */
export function unused(among: readonly Entry[], name: (n: number) => string): string {
  const taken = new Set(among.map((entry) => String(entry.id).toLowerCase()));
  let n = 1;
  while (taken.has(name(n).toLowerCase())) n++;
  return name(n);
}

export const equipmentOf = (place: Place): Entry[] => EQUIPMENT.flatMap((group): Entry[] => place[group] ?? []);

export const freeId = (place: Place, name: (n: number) => string): string => unused(equipmentOf(place), name);
