/** What is drawn round the items: the ruler, measured stretches, flags and handles. */

import { gettext } from "../shared/i18n";
import type { Item } from "./items";
import { type Entry, type Plan, roadNamed } from "./plan";
import { HEAD, type Scale } from "./scale";

export interface Mark {
  road: string | null;
  at_m: number;
  to_m?: number | null;
  label?: string;
  /** `route` and `overlap` have colours of their own. */
  kind?: string;
}

export type Flag = "error" | "advice" | "off" | "occupied" | "normal" | "reverse" | "undetected";

export function Ruler({ scale }: { scale: Scale }) {
  const y = scale.height - 22;
  const every = [100, 1000, 10_000].find((metres) => (scale.to - scale.from) / metres < 1500) ?? 100_000;
  const ticks: number[] = [];
  for (let at = Math.ceil(scale.from / every) * every; at <= scale.to; at += every) {
    const spacing = [1, 2, 5, 10, 20].find((n) => scale.x(at + n * every) - scale.x(at) >= 60) ?? 50;
    const clear = scale.x(at) - scale.x(ticks.at(-1) ?? -1e6) >= 48;
    if (at % (spacing * every) === 0 && clear) ticks.push(at);
  }
  return (
    <g class="ruler">
      <path class="grid" d={ticks.map((at) => `M${scale.x(at)} ${HEAD}V${y + 4}`).join("")} />
      <path class="grid" d={scale.rows.map((level) => `M0 ${scale.y(level)}H${scale.width}`).join("")} />
      {ticks.map((at) => (
        <text key={at} x={scale.x(at)} y={y + 16}>
          {at}
        </text>
      ))}
    </g>
  );
}

export function Stretch({ mark, plan, scale }: { mark: Mark; plan: Plan; scale: Scale }) {
  const road = roadNamed(plan, mark.road ?? "");
  const [left = 0, right = 0] = [scale.x(mark.at_m), scale.x(mark.to_m ?? mark.at_m)].sort((a, b) => a - b);
  const [top, height] = road ? [scale.y(road.level) - 7, 14] : [HEAD, scale.height - HEAD - 46];
  return (
    <g class={`stretch ${mark.kind ?? ""}`}>
      <rect x={left - 3} y={top} width={right - left + 6} height={height} rx={4} />
      <text x={(left + right) / 2} y={top + height + 22}>
        {mark.label}
      </text>
    </g>
  );
}

function endOf(plan: Plan, scale: Scale, entry: Entry, part: string): [number, number] {
  const end = (typeof entry[part] === "object" ? entry[part] : { road: entry.road, at: entry[part] }) as Entry;
  const level = entry.level ?? roadNamed(plan, String(end.road))?.level;
  return [scale.x(Number(end.at)), typeof level === "number" ? scale.y(level) : scale.height - 36];
}

export function Handles({ item, plan, scale }: { item: Item; plan: Plan; scale: Scale }) {
  if (!["roads", "points", "sidings", "gradients"].includes(item.group)) return null;
  return (
    <g data-key={item.key}>
      {["from", "to"].map((part) => {
        const [x, y] = endOf(plan, scale, item.entry, part);
        return <circle key={part} class="handle" data-part={part} cx={x} cy={y} r={6} />;
      })}
    </g>
  );
}

/** A word or sign beside the item, so that its colour never speaks alone. */
export function FlagSign({ item, flag, plan, scale }: { item: Item; flag: Flag; plan: Plan; scale: Scale }) {
  const { entry, group } = item;
  const rows = group === "points" ? ["from", "to"].map((part) => endOf(plan, scale, entry, part)[1]) : [];
  const road =
    group === "roads" ? entry : roadNamed(plan, String(entry.road ?? (entry.roads as string[] | undefined)?.[0]));
  const rail = road ? scale.y(Number(road.level)) : rows.length ? ((rows[0] ?? 0) + (rows[1] ?? 0)) / 2 : HEAD + 18;
  const way = group !== "roads" && entry.direction === "down" ? -1 : 1;
  const words = {
    error: "!",
    advice: "?",
    off: gettext("OFF"),
    occupied: gettext("Occupied"),
    normal: gettext("Normal"),
    reverse: gettext("Reverse"),
    undetected: gettext("Not detected"),
  }[flag];
  const width = 8 + words.length * 7;
  const [x, y] = [scale.x(item.at) - way * (group === "tracks" ? 0 : width / 2 + 4), rail - way * 17];
  return (
    <g class={`flag ${flag}`}>
      <rect x={x - width / 2} y={y - 8} width={width} height={16} rx={8} />
      <text x={x} y={y + 4}>
        {words}
      </text>
    </g>
  );
}
