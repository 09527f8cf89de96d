import { useMemo, useState } from "preact/hooks";
import { PlanCanvas } from "../../planner/PlanCanvas";
import { POSTS } from "../../planner/plan";
import { gettext } from "../../shared/i18n";
import type { InputProps } from "../props";
import { itemsAt, titleOf } from "./Chainages";
import type { Shown } from "./shown";

const PICKABLE: readonly string[] = [...POSTS, "points", "gates"];

export function Spotting({
  input,
  response,
  onChange,
  disabled,
}: InputProps<Shown & { most: number }, { picked: string[] }>) {
  const { plan, vocabulary, station, most } = input;
  const [focus] = useState({ at: input.at });
  const picked = response?.picked ?? [];
  const items = useMemo(() => itemsAt(plan, station, PICKABLE), [plan]);
  const full = picked.length >= most;
  const pick = (id: string) => {
    if (disabled || !items.some((each) => each.id === id) || (full && !picked.includes(id))) return;
    const next = picked.includes(id) ? picked.filter((other) => other !== id) : [...picked, id].sort();
    onChange(next.length ? { picked: next } : null);
  };
  return (
    <>
      <p class="hint">
        {gettext("Choose what is wrong, on the plan or in the list. If something is missing, choose what lacks it.")}{" "}
        {gettext("Up trains run from left to right.")}
      </p>
      <PlanCanvas {...{ plan, vocabulary, focus }} selected={new Set(picked)} pickable={PICKABLE} onPick={pick} />
      <p role="status">{gettext("Chosen: {count} of {most}.", { count: picked.length, most })}</p>
      <div class="ticks listed">
        {items.map((item) => (
          <label key={item.key}>
            <input
              type="checkbox"
              value={item.id}
              checked={picked.includes(item.id)}
              disabled={full && !picked.includes(item.id)}
              onChange={() => pick(item.id)}
            />
            {titleOf(item, vocabulary)}
          </label>
        ))}
      </div>
    </>
  );
}
