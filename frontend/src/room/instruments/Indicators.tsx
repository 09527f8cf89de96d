import { gettext } from "../../shared/i18n";
import type { Indicator } from "./face";
import { type Colour, Lamp } from "./fittings";
import { positionName } from "./positions";

const NEEDLE: Record<string, number> = { "train-on-line": -42, closed: 0, "line-clear": 42, still: 0, deflected: 35 };

export const isDial = (indicator: Indicator) => indicator.shows in NEEDLE;

export function Dial({ indicator: { name, label, shows } }: { indicator: Indicator }) {
  const reading = positionName(shows);
  return (
    <span class="dial" role="img" aria-label={`${label}: ${reading}`}>
      {label}
      <svg viewBox="-50 -52 100 58" aria-hidden="true">
        <path class="glass" d="M-49 5V0A49 49 0 0 1 49 0V5z" />
        {name !== "galvanometer" && (
          <>
            <path class="sector red" d="M-34.6 -20A40 40 0 0 1 -13.7 -37.6" />
            <path class="sector green" d="M34.6 -20A40 40 0 0 0 13.7 -37.6" />
          </>
        )}
        <path class="needle" d="M-2.5 0L0 -45L2.5 0z" style={{ rotate: `${NEEDLE[shows]}deg` }} />
        <circle r="4" />
      </svg>
      {name !== "galvanometer" && <b>{reading}</b>}
    </span>
  );
}

export function Pilot({ indicator: { name, label, block, shows } }: { indicator: Indicator }) {
  const towards = block?.includes(".up.") ? gettext("Up") : gettext("Down");
  const title = ["arrow", "mid-section"].includes(name) ? `${label}, ${towards}` : label;
  if (name === "mid-section")
    return <Lamp name={`${title}: ${positionName(shows)}`} colour={shows === "modified" ? "yellow" : "white"} lit />;
  return <Lamp name={title} colour={shows as Colour} lit={shows !== "dark"} />;
}
