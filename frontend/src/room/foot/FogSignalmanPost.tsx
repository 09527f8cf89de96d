import { useEffect, useRef } from "preact/hooks";
import { gettext } from "../../shared/i18n";
import { Goals } from "../Goals";
import { Messages } from "../Messages";
import { usePost } from "../post";
import { bang } from "../sounds";
import { Ballast } from "./Ballast";
import { Detonators } from "./Detonators";
import type { FootView, Out } from "./view";
import "./foot.css";

interface Beat {
  signal: string;
  orders_m: number[];
  single_line: boolean;
}

export function FogSignalmanPost() {
  const { beat, out, messages } = usePost<unknown, FootView & { beat: Beat }>().view;
  useBangs(out);
  return (
    <div class="foot-post">
      <section aria-label={gettext("Your work")}>
        {out && <Ballast origin="signal" />}
        <h2>{beat.signal}</h2>
        <p role="status">{orders(beat, out)}</p>
        {out && <Detonators out={out} walkLabel={gettext("Metres outside the signal")} />}
      </section>
      <section aria-label={gettext("Walkie-talkie")}>
        <Messages messages={messages} />
        <Goals />
      </section>
    </div>
  );
}

function orders({ orders_m, single_line }: Beat, out: Out | null): string {
  if (!out) return gettext("You are in the station, with no orders to go out.");
  if (out.recalled) return gettext("The Station Master has recalled you.");
  const places = orders_m.join(", ");
  return single_line
    ? gettext("Your orders are for detonators at {places} m. This is a single line.", { places })
    : gettext("Your orders are for detonators at {places} m.", { places });
}

/** One that has left the rail and is not in the pouch has gone off. */
function useBangs(out: Out | null): void {
  const unused = out && out.pouch + out.down_m.length;
  const before = useRef(unused);
  useEffect(() => {
    for (let n = 0; unused !== null && n < (before.current ?? 0) - unused; n++) bang(n * 0.4);
    before.current = unused;
  }, [unused]);
}
