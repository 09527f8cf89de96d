/** Moving, changing and removing what is there. Each gives a new plan, and touches no key that it was not asked to. */

import { type Item, itemAt, itemsOf, jointKey } from "./items";
import { moveJoint, removeJoint } from "./joints";
import { equipmentOf } from "./naming";
import {
  connectionsOf,
  type Entry,
  EQUIPMENT,
  type Place,
  type Plan,
  type Points,
  type Position,
  type Post,
  placeId,
  placesOf,
  pointsOf,
  postsOf,
  type Road,
  roadNamed,
  type Station,
} from "./plan";

/** The plan after an edit, and the key of what should then be chosen. */
export interface Edited {
  plan: Plan;
  key: string | null;
}

function edit(before: Plan, key: string, change: (plan: Plan, item: Item) => string | null | undefined): Edited {
  const plan = structuredClone(before);
  const item = itemAt(plan, key);
  if (!item) return { plan: before, key: null };
  const then = change(plan, item);
  if (["points", "sidings", "roads"].includes(item.group)) closeEnds(plan);
  return { plan, key: then === undefined ? key : then };
}

/** An end that points lead from has no ending, and one that they no longer lead from gets buffers. */
export function closeEnds(plan: Plan): void {
  const joined = new Set(pointsOf(plan).flatMap(({ from, to }) => [from, to].map((end) => `${end.road} ${end.at}`)));
  for (const road of plan.roads) {
    road.begins = joined.has(`${road.id} ${road.from}`) ? undefined : (road.begins ?? "buffer-stop");
    road.ends = joined.has(`${road.id} ${road.to}`) ? undefined : (road.ends ?? "buffer-stop");
  }
}

/** Whatever shares a post goes with it, and so does the joint at its foot. */
function movePost(plan: Plan, { entry, owner }: Item, to: number): void {
  const { road, at, direction } = entry as Position;
  const posts = placesOf(plan)
    .flatMap(postsOf)
    .filter((each) => each.road === road && each.at === at);
  const onIt = posts.filter(
    (each) =>
      each === entry ||
      (each.direction === direction && owner?.signals?.includes(each) && owner.signals.includes(entry as never)),
  );
  for (const each of onIt) each.at = to;
  const rails = roadNamed(plan, road);
  if (rails && onIt.length === posts.length && rails.from < to && to < rails.to) moveJoint(plan, rails, at, to);
}

function moveEnd(plan: Plan, road: Road, part: "from" | "to", to: number): void {
  moveJoint(plan, { ...road, from: Math.min(road.from, to), to: Math.max(road.to, to) }, road[part], to);
  for (const end of pointsOf(plan).flatMap((points) => [points.from, points.to])) {
    if (end.road === road.id && end.at === road[part]) end.at = to;
  }
  road[part] = to;
}

/** `part` is one end of something that has two. */
export function moveBy(before: Plan, key: string, metres: number, part?: string): Edited {
  return edit(before, key, (plan, item) => {
    const { entry, group } = item;
    const parts = (["from", "to"] as const).filter((each) => !part || each === part);
    const moved = (at: unknown) => Math.max(0, Number(at) + metres);
    if (group === "joints") {
      const road = roadNamed(plan, String(entry.road));
      const to = Math.max(road?.from ?? 0, Math.min(road?.to ?? 0, moved(entry.at)));
      if (road) moveJoint(plan, road, item.at, to);
      return jointKey(String(entry.road), to);
    }
    if (group === "points" || group === "sidings")
      for (const each of parts) (entry as Points)[each].at = moved((entry as Points)[each].at);
    else if (group === "roads") for (const each of parts) moveEnd(plan, entry as Road, each, moved(entry[each]));
    else if (group === "gradients" || group === "halts") for (const each of parts) entry[each] = moved(entry[each]);
    else if ("direction" in entry && "at" in entry) movePost(plan, item, moved(entry.at));
    else if ("at" in entry) entry.at = moved(entry.at);
    return undefined;
  });
}

const crossing = (place: Place) => [...(place.gates ?? []), ...(place.halts ?? [])];

function renameRoad(plan: Plan, old: string, id: string): void {
  for (const place of placesOf(plan)) {
    const ends = connectionsOf(place).flatMap((points) => [points.from, points.to]);
    for (const each of [...postsOf(place), ...(place.tracks ?? []), ...ends]) if (each.road === old) each.road = id;
    for (const each of crossing(place)) each.roads = each.roads.map((road) => (road === old ? id : road));
  }
}

function renameStation(plan: Plan, old: string, id: string): void {
  for (const section of plan.sections ?? []) {
    for (const end of ["from", "to"] as const) if (section[end] === old) section[end] = id;
  }
  for (const each of placesOf(plan).flatMap(equipmentOf)) if (each.station === old) each.station = id;
}

/** `undefined` takes the key out. */
export function setField(before: Plan, key: string, field: string, value: unknown): Edited {
  const found = itemAt(before, key);
  const old = found?.entry[field];
  if (field === "at") return moveBy(before, key, Number(value) - Number(old));
  if (found?.group === "roads" && (field === "from" || field === "to"))
    return moveBy(before, key, Number(value) - Number(old), field);
  return edit(before, key, (plan, { entry, group, owner }) => {
    for (const each of owner?.indicators ?? []) if (field === "id" && each.of === old) each.of = value;
    if (field === "id" && group === "roads") renameRoad(plan, String(old), String(value));
    if (field === "id" && group === "stations") renameStation(plan, String(old), String(value));
    entry[field] = value;
    return undefined;
  });
}

function take(holder: Entry, group: string, entry: Entry): void {
  holder[group] = (holder[group] as Entry[]).filter((each) => each !== entry);
}

export function setOwner(before: Plan, key: string, id: string): Edited {
  return edit(before, key, (plan, { entry, group, owner }) => {
    const place = placesOf(plan).find((each) => placeId(each) === id);
    if (!place || !owner) return undefined;
    take(owner, group, entry);
    const list = [...((place[group] as Entry[] | undefined) ?? []), entry];
    place[group] = list;
    const [kind, among]: [string, Place[]] =
      "id" in place ? ["stations", plan.stations] : ["sections", plan.sections ?? []];
    return `${kind}.${among.indexOf(place)}.${group}.${list.length - 1}`;
  });
}

/** A signal that is out of use stands crossed and unlit. */
export function toggleUse(before: Plan, key: string): Edited {
  return edit(before, key, (plan, { entry, group, owner }) => {
    if (!owner) return undefined;
    const other = group === "signals" ? "out_of_use" : "signals";
    take(owner, group, entry);
    owner[other] = [...(owner[other] ?? []), entry as Post];
    return itemsOf(plan).find((each) => each.entry === entry)?.key;
  });
}

function clearRoad(place: Place, id: string): void {
  for (const each of crossing(place)) each.roads = each.roads.filter((road) => road !== id);
  const stays = (each: Entry) =>
    ![each, each.from, each.to].some((end) => (end as Entry | undefined)?.road === id) &&
    (each.roads as string[] | undefined)?.length !== 0;
  for (const group of EQUIPMENT) if (place[group]) (place as Entry)[group] = (place[group] as Entry[]).filter(stays);
}

/** A line takes with it all that stands on it, and a station its sections. */
export function remove(before: Plan, key: string): Edited {
  return edit(before, key, (plan, { entry, group, owner, at }) => {
    if (group === "joints") removeJoint(plan, String(entry.road), at);
    else take(owner ?? plan, group, entry);
    if (group === "roads") for (const place of placesOf(plan)) clearRoad(place, String(entry.id));
    if (group === "stations" && plan.sections) {
      plan.sections = plan.sections.filter(({ from, to }) => ![from, to].includes((entry as Station).id));
    }
    return null;
  });
}
