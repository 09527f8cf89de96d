import { useEffect, useRef, useState } from "preact/hooks";
import { gettext, ngettext } from "../../shared/i18n";
import { strike } from "../sounds";
import { useStation } from "../station/view";
import type { Bell } from "./face";

const CODE_ENDS_AFTER_MS = 1300;

const asDots = (code: string) =>
  code
    .split("-")
    .map((beats) => "●".repeat(Number(beats)))
    .join(" – ");

/** Beats that follow each other closely make one code. */
export function Plunger({ section, bell, name }: { section: string; bell: Bell; name: string }) {
  const { act } = useStation();
  const [groups, setGroups] = useState<number[]>([]);
  const send = (beats: number[], hold = "") => {
    setGroups([]);
    act(`bell ${section} ${beats.filter(Boolean).join("-")} ${hold}`);
  };
  useEffect(() => {
    // After a pause, the code waits for its next beat.
    if (!groups.at(-1)) return;
    const timer = setTimeout(() => send(groups), CODE_ENDS_AFTER_MS);
    return () => clearTimeout(timer);
  }, [groups]);
  const withBeat = [...groups.slice(0, -1), (groups.at(-1) ?? 0) + 1];
  return (
    <div class="plunger">
      <button type="button" class={bell.holding ? "beat held" : "beat"} onClick={() => setGroups(withBeat)}>
        <i />
        {name}
      </button>
      <div>
        {bell.holding && !groups.length ? (
          <button type="button" onClick={() => act(`let-go ${section}`)}>
            {gettext("Let go")}
          </button>
        ) : (
          <button type="button" onClick={() => send(withBeat, "hold")}>
            {gettext("Beat and hold")}
          </button>
        )}
        <button type="button" disabled={groups.length !== 1} onClick={() => setGroups([...groups, 0])}>
          {gettext("Pause")}
        </button>
        <Heard bell={bell} beating={groups.join("-")} />
      </div>
    </div>
  );
}

function Heard({ bell, beating }: { bell: Bell; beating: string }) {
  const { picture, givesHelp } = useStation();
  const rings = Object.entries(bell.rings);
  const [serial, heard] = rings.findLast(([, ring]) => !ring.own) ?? [];
  const struck = useRef(serial);
  useEffect(() => {
    if (heard && serial !== struck.current) strike(heard.beats);
    struck.current = serial;
  }, [serial, heard]);

  const last = rings.at(-1)?.[1];
  if (beating || !last) return <output>{beating && asDots(beating)}</output>;
  const count = ngettext("{count} beat", "{count} beats", Number.parseInt(last.beats, 10), { count: last.beats });
  const held = (last.own ? bell.holding : bell.other_holding) ? gettext("{beats}, held", { beats: count }) : count;
  const meaning = givesHelp && picture.bell_codes.find(([beats]) => beats === last.beats)?.[1];
  return (
    <output class={bell.to_acknowledge ? "unanswered" : ""}>
      {last.own ? gettext("Rang {beats}", { beats: held }) : gettext("Heard {beats}", { beats: held })}
      {meaning && <small>{meaning}</small>}
    </output>
  );
}
