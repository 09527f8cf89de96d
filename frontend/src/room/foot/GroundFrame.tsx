import { gettext } from "../../shared/i18n";
import type { Lie } from "../../yard/picture";
import { usePost } from "../post";

export interface Siding {
  name: string;
  at_points: boolean;
  inside: boolean;
  by_token: boolean;
  key_sent: boolean;
  unlocked: boolean;
  lie: Lie | null;
}

/** The points of an outlying siding, which the Guard works. */
export function GroundFrame({ siding }: { siding: Siding }) {
  const { act } = usePost();
  const keyed = siding.key_sent ? gettext("Unlock with the key") : gettext("Ask the station for the key");
  const steps = {
    unlock: siding.by_token ? gettext("Unlock with the token") : keyed,
    lock: gettext("Lock the points"),
    reverse: gettext("Set for the siding"),
    normal: gettext("Set for the running line"),
    in: gettext("Signal the train in"),
    out: gettext("Signal the train out"),
    away: gettext("Send the train on its way"),
  };
  return (
    <fieldset class="ground-frame">
      <legend>{siding.name}</legend>
      <svg viewBox="0 0 300 56" aria-hidden="true">
        <path d="M0 44H300M110 44l50-32H280m0-7v14" />
        {siding.lie && <path class="set" d={siding.lie === "normal" ? "M0 44H300" : "M0 44H110l50-32H280"} />}
      </svg>
      <p role="status">{describe(siding)}</p>
      <div class="to-say">
        {Object.entries(steps).map(([step, label]) => (
          <button key={step} type="button" onClick={() => act(`siding ${step}`)}>
            {label}
          </button>
        ))}
      </div>
    </fieldset>
  );
}

function describe({ at_points, inside, key_sent, unlocked, lie }: Siding): string {
  const lies = {
    normal: gettext("They are set for the running line."),
    reverse: gettext("They are set for the siding."),
  };
  return [
    at_points && gettext("The train stands clear of the points."),
    inside && gettext("The train is inside the siding."),
    unlocked ? gettext("The points are unlocked.") : gettext("The points are locked."),
    lie ? lies[lie] : gettext("They are moving."),
    key_sent && !unlocked && gettext("The key has come."),
  ]
    .filter(Boolean)
    .join(" ");
}
