import { gettext, ngettext } from "../shared/i18n";
import { isOpen, type Place, type State } from "./hall";

export const stateNames = (): Record<State, string> => ({
  absent: gettext("Not here"),
  ready: gettext("Ready"),
  writing: gettext("Writing"),
  away: gettext("Away"),
  offline: gettext("Offline"),
  moving: gettext("Moving"),
  "handed-in": gettext("Handed in"),
  "timed-out": gettext("Time ran out"),
});

function remarks({ drops, focus_losses, refusals, extra_minutes }: Place): string[] {
  return [
    refusals && ngettext("Refused at a second computer", "Refused {count} times at a second computer", refusals),
    focus_losses && ngettext("Left the window once", "Left the window {count} times", focus_losses),
    drops && ngettext("{count} drop", "{count} drops", drops),
    extra_minutes && gettext("+{minutes} min", { minutes: extra_minutes }),
  ].filter((remark) => remark !== 0) as string[];
}

export function PlaceCard({ place, total, onOpen }: { place: Place; total: number; onOpen(): void }) {
  const started = place.state !== "absent" && place.state !== "ready";
  return (
    <button type="button" class={`place ${place.state}`} onClick={onOpen}>
      <strong>{place.name}</strong>
      <span class="line">
        <span class="muted">{place.staff_number}</span>
        <span class="state">{stateNames()[place.state]}</span>
      </span>
      <progress value={place.answered} max={total} aria-hidden="true" />
      <span class="line muted">
        <span>{started && gettext("{answered} of {total}", { answered: place.answered, total })}</span>
        {isOpen(place) && (
          <span>{gettext("{minutes} min left", { minutes: Math.ceil(place.remaining_ms / 60_000) })}</span>
        )}
      </span>
      <span class="remarks">{remarks(place).join(" · ")}</span>
    </button>
  );
}
