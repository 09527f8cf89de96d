import { useState } from "preact/hooks";
import { gettext } from "../../shared/i18n";
import { Instrument } from "../instruments/Instrument";
import { useRinging } from "../Messages";
import { useBuzzer } from "../sounds";
import { Desk, type DeskPage } from "./Desk";
import { Panel } from "./Panel";
import { Telephone } from "./Telephone";
import { useStation } from "./view";
import "./station.css";

/** The Station Master's office: the panel above; below it the desk, between the block instruments of each side. */
export function StationPost({ briefing }: { briefing: string }) {
  const { picture, view } = useStation();
  const [page, setPage] = useState<DeskPage>({ tab: "duty" });
  useOfficeSounds();
  const instruments = (side: string) => (
    <div class="instruments">
      {picture.yard.sections.map((section) => {
        const face = section.side === side && view.sections[section.id];
        return face && <Instrument key={section.id} section={section} face={face} />;
      })}
    </div>
  );
  return (
    <>
      <Panel openDesk={setPage} />
      <div class="office" id="below-the-panel" tabIndex={-1}>
        {instruments("left")}
        <Telephone />
        <Desk page={page} onTurn={setPage} briefing={briefing} />
        {instruments("right")}
      </div>
    </>
  );
}

function useOfficeSounds(): void {
  const { signals, points, sections, siding_keys, messages } = useStation().view;
  const buzzing = [signals, points, sections].some((kind) => Object.values(kind).some((each) => each.buzzer));
  useBuzzer(buzzing, gettext("A buzzer sounds"));
  useBuzzer(
    Object.values(siding_keys).some((each) => each.buzzer),
    gettext("The siding reminder rings"),
  );
  useRinging(messages);
}
