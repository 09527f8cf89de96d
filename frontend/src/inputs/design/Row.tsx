import { useState } from "preact/hooks";
import { PlanBoard } from "../../planner/PlanBoard";
import { gettext } from "../../shared/i18n";
import type { InputProps } from "../props";
import type { Shown } from "./shown";

interface Blank extends Shown {
  route: string;
  signal: string;
  columns: { key: string; heading: string; offered: [name: string, title: string][] }[];
}

export function Row({ input, response, onChange }: InputProps<Blank, { cells: Record<string, string[]> }>) {
  const { plan, vocabulary, route, signal, columns } = input;
  const [focus] = useState({ at: input.at });
  const cells = response?.cells ?? {};
  const tick = (key: string, name: string) => {
    const had = cells[key] ?? [];
    const names = had.includes(name) ? had.filter((other) => other !== name) : [...had, name].sort();
    const filled = Object.entries({ ...cells, [key]: names }).filter(([, each]) => each.length);
    onChange(filled.length ? { cells: Object.fromEntries(filled) } : null);
  };
  return (
    <>
      <PlanBoard {...{ plan, vocabulary, focus }} mode="view" picked={[signal]} />
      <p>
        <strong>{route}</strong>
      </p>
      <p class="hint">
        {gettext("Tick what belongs in each column. N is normal and R is reverse. A column may be empty.")}
      </p>
      {columns.map(({ key, heading, offered }) => (
        <fieldset key={key} class={`ticks${key === "conflicts" ? " listed" : ""}`}>
          <legend>{heading}</legend>
          {offered.map(([name, title]) => (
            <label key={name}>
              <input type="checkbox" checked={cells[key]?.includes(name) ?? false} onChange={() => tick(key, name)} />
              {title}
            </label>
          ))}
        </fieldset>
      ))}
    </>
  );
}
