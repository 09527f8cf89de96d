import { gettext } from "../../shared/i18n";
import { WhistleCodes } from "../cab/Controls";
import { Goals } from "../Goals";
import { Messages } from "../Messages";
import { usePost } from "../post";
import { timeOfDay } from "../time";
import { Ballast } from "./Ballast";
import { Detonators } from "./Detonators";
import { GroundFrame, type Siding } from "./GroundFrame";
import type { FootView } from "./view";
import "./foot.css";

interface Van {
  number: string;
  description: string;
  stood_since_ms: number | null;
  where: string;
  stop_shown: boolean;
  siding: Siding | null;
  loose_vehicles: boolean;
  whistle_codes: Record<string, string>;
}

export function GuardPost() {
  const { view, act, givesHelp } = usePost<unknown, FootView & { van: Van | null }>();
  const { van, out } = view;
  if (!van) return <p class="gone">{gettext("Your train has left the line. Finish the run.")}</p>;
  return (
    <div class="foot-post">
      <section aria-label={gettext("Your work")}>
        <Ballast origin="van" shows={van.stop_shown ? "stop" : null} />
        <h2>{`${van.number} ${van.description}`}</h2>
        <p role="status">
          {van.where}{" "}
          {van.stood_since_ms !== null &&
            gettext("Stopped at {time}", { time: timeOfDay(view.started_at_ms, van.stood_since_ms, true) })}
        </p>
        {van.siding && <GroundFrame siding={van.siding} />}
        {van.loose_vehicles && (
          <div class="heard-on-foot">
            <strong role="status">{gettext("The train has parted. You are with the rear portion.")}</strong>
            <button type="button" onClick={() => act("secure-vehicles")}>
              {gettext("Pin down the hand brakes")}
            </button>
          </div>
        )}
        {out ? (
          <Detonators out={out} walkLabel={gettext("Metres from the tail of the train")} />
        ) : (
          <div class="to-say">
            <button type="button" aria-pressed={van.stop_shown} onClick={() => act("show-stop")}>
              {gettext("Show Stop to the rear")}
            </button>
            <button type="button" onClick={() => act("exchange-signals")}>
              {gettext("Exchange signals with the Loco Pilot")}
            </button>
          </div>
        )}
      </section>
      <section aria-label={gettext("Horn and walkie-talkie")}>
        <Messages messages={view.messages} />
        <Goals />
        {givesHelp && <WhistleCodes codes={van.whistle_codes} />}
      </section>
    </div>
  );
}
