/** Using a tool by typing chainages. */

import { useId, useState } from "preact/hooks";
import { gettext } from "../shared/i18n";
import { roadOptions, Select } from "./fields";
import type { Spot } from "./PlanCanvas";
import { type Direction, type Plan, worded } from "./plan";
import type { Tool } from "./tools";

function rowOptions(plan: Plan) {
  const levels = plan.roads.length ? plan.roads.map((road) => road.level) : [1];
  const [top, bottom] = [Math.min(...levels) - 1, Math.max(...levels) + 1];
  return Array.from({ length: bottom - top + 1 }, (_, n) => top + n).map((level) => {
    const names = [...new Set(plan.roads.filter((road) => road.level === level).map((road) => worded(road.name)))];
    const values = { level, names: names.slice(0, 2).join(", ") };
    return {
      value: String(level),
      label: names.length ? gettext("Row {level}: {names}", values) : gettext("Row {level}", values),
    };
  });
}

function Chainage({ name, label }: { name: string; label: string }) {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <input id={id} name={name} type="number" min={0} max={5_000_000} required />
    </div>
  );
}

export function PlaceForm({ plan, tool, onUse }: { plan: Plan; tool: Tool; onUse(a: Spot, b: Spot): void }) {
  const [chosen, choose] = useState<Record<string, string>>({});
  const places = tool.asks === "row" ? rowOptions(plan) : roadOptions(plan);
  const place = (key: string) => (places.find((each) => each.value === chosen[key]) ?? places[0])?.value ?? "";
  const level = (key: string) =>
    tool.asks === "row" ? Number(place(key)) : (plan.roads.find((road) => road.id === place(key))?.level ?? 0);
  const select = (key: string, label: string) => (
    <Select
      label={label}
      value={place(key)}
      options={places}
      onChange={(value) => choose({ ...chosen, [key]: value })}
    />
  );
  const side = (chosen.side ?? "up") as Direction;
  const sides = [
    { value: "up", label: gettext("Up") },
    { value: "down", label: gettext("Down") },
  ];
  return (
    <form
      class="plan-fields"
      onSubmit={(event) => {
        event.preventDefault();
        const typed = new FormData(event.currentTarget);
        const a = { level: level("a"), at: Number(typed.get("a")), side };
        onUse(
          a,
          tool.spans ? { level: level(tool.asks === "lines" ? "b" : "a"), at: Number(typed.get("b")), side } : a,
        );
      }}
    >
      {tool.asks !== "chainage" &&
        select("a", { row: gettext("Row"), line: gettext("Line"), lines: gettext("From line") }[tool.asks])}
      {tool.name !== "main" && (
        <Chainage name="a" label={tool.spans ? gettext("From chainage (m)") : gettext("Chainage (m)")} />
      )}
      {tool.asks === "lines" && select("b", gettext("To line"))}
      {tool.spans && <Chainage name="b" label={gettext("To chainage (m)")} />}
      {tool.sided && (
        <Select
          label={gettext("Direction")}
          value={side}
          options={sides}
          onChange={(value) => choose({ ...chosen, side: value })}
        />
      )}
      <button type="submit" class="button small primary">
        {gettext("Place it")}
      </button>
    </form>
  );
}
