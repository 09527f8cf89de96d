import { gettext } from "../shared/i18n";
import type { YardPicture } from "../yard/picture";
import { Yard } from "../yard/Yard";
import type { InputProps } from "./props";

type HotspotProps = InputProps<{ yard: YardPicture; several: boolean }, { picked: string[] }>;

export function Hotspot({ input: { yard, several }, response, onChange, disabled }: HotspotProps) {
  const picked = response?.picked ?? [];
  const pick = (id: string) => {
    const others = picked.filter((other) => other !== id);
    const next = picked.includes(id) ? others : [...(several ? others : []), id].sort();
    if (!disabled) onChange(next.length ? { picked: next } : null);
  };
  const chosen = [...yard.signals, ...yard.points, ...yard.tracks].filter(({ id }) => picked.includes(id));
  return (
    <div class="hotspot">
      <p class="hint">
        {several
          ? gettext("Choose every one that fits: a signal by its head, and points or a track by the name.")
          : gettext("Choose one: a signal by its head, and points or a track by the name.")}{" "}
        {gettext("Up trains run from left to right.")}{" "}
        <span class="narrow-only">{gettext("Scroll sideways to see all of the plan.")}</span>
      </p>
      <Yard yard={yard} marked={picked} onPick={pick} />
      <p role="status">
        {chosen.length
          ? gettext("Chosen: {names}", { names: chosen.map(({ name }) => name).join(", ") })
          : gettext("Nothing is chosen.")}
      </p>
    </div>
  );
}
