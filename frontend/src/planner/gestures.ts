/** What the pointer and the keys do on the plan. Anything that can be dragged can also be done by clicks or keys. */

import { useRef, useState } from "preact/hooks";
import { type Edited, moveBy, remove } from "./edits";
import type { Item } from "./items";
import type { Gestures, Spot } from "./PlanCanvas";
import type { Plan } from "./plan";

interface Options {
  plan: Plan;
  chosen: string | null;
  /** Set while a tool is in hand. */
  tool: { spans?: boolean | undefined; tryAt(a: Spot, b: Spot): Edited | string } | undefined;
  choose(key: string | null): void;
  finish(result: Edited | string): void;
  putDown(): void;
}

interface Hold {
  from: Spot;
  key?: string;
  part?: string | undefined;
}

const NUDGE_M = 10;
const MOVED_BY_ENDS = ["roads", "tracks", "sections"];
const same = (a: Spot | null, b: Spot | null) => a?.at === b?.at && a?.level === b?.level && a?.side === b?.side;

export function useGestures({ plan, chosen, tool, choose, finish, putDown }: Options) {
  const [cursor, setCursor] = useState<Spot | null>(null);
  const hold = useRef<Hold | null>(null);
  const cancel = () => {
    hold.current = null;
    setCursor(null);
  };
  const result = (spot: Spot): Edited | string | undefined => {
    const held = hold.current;
    if (tool)
      return tool.spans && (!held || held.from.at === spot.at) ? undefined : tool.tryAt(held?.from ?? spot, spot);
    return held?.key && spot.at !== held.from.at
      ? moveBy(plan, held.key, spot.at - held.from.at, held.part)
      : undefined;
  };
  const grab = (spot: Spot, item: Item | undefined, part: string | undefined) => {
    choose(item?.key ?? null);
    const movable = item && (part || !MOVED_BY_ENDS.includes(item.group));
    hold.current = movable ? { from: spot, key: item.key, part } : null;
  };
  const gestures: Gestures = {
    down(spot, item, part) {
      if (!tool) grab(spot, item, part);
      else if (tool.spans) hold.current ??= { from: spot };
      setCursor(spot);
    },
    move(spot) {
      if (!spot && !tool) hold.current = null;
      if (!same(spot, cursor)) setCursor(spot);
    },
    up(spot) {
      const made = result(spot);
      if (made !== undefined || !tool) cancel();
      if (made !== undefined) finish(made);
    },
    cancel,
    key(event) {
      const way = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      if (event.key === "Escape") {
        cancel();
        putDown();
      } else if (way && chosen) finish(moveBy(plan, chosen, way * (event.shiftKey ? 1 : NUDGE_M)));
      else if ((event.key === "Delete" || event.key === "Backspace") && chosen) finish(remove(plan, chosen));
      else return false;
      return true;
    },
  };
  const trial = cursor ? result(cursor) : undefined;
  return { gestures, cursor, anchor: tool && hold.current?.from, trial: typeof trial === "object" ? trial : undefined };
}
