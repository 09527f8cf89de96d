import { Fragment } from "preact";
import { useEffect, useState } from "preact/hooks";
import { gettext } from "../../shared/i18n";
import { horn } from "../sounds";
import { type Cab, useCab } from "./view";

const [TOP_NOTCH, EMERGENCY] = [4, 4];
const CODE_ENDS_AFTER_MS = 2000;
const BLASTS: Record<string, string> = { short: "●", long: "▬", continuous: "▬▬▬" };
const HOLD_AT_KMH = [8, 10, 15, 25, 30, 60, 75, 110];

const drawn = (blasts: string[]) => blasts.map((blast) => BLASTS[blast]).join(" ");

export function Handles({ handles }: { handles: Cab["handles"] }) {
  const { act } = useCab();
  const notches = [gettext("Off"), ...Array.from({ length: TOP_NOTCH }, (_, index) => String(index + 1))];
  const steps = [gettext("Release"), gettext("Light"), gettext("Half"), gettext("Full"), gettext("Emergency")];
  return (
    <>
      <Handle name={gettext("Power")} positions={notches} at={handles.power} onMove={(to) => act(`power ${to}`)} />
      <Handle
        name={gettext("Brake")}
        positions={steps}
        at={handles.brake}
        onMove={(to) => act(`brake ${to}`)}
        danger={EMERGENCY}
      />
      <fieldset class="hold">
        <legend>{gettext("Hold speed, km/h")}</legend>
        {HOLD_AT_KMH.map((kmh) => (
          <button key={kmh} type="button" aria-pressed={handles.held_kmh === kmh} onClick={() => act(`drive ${kmh}`)}>
            {kmh}
          </button>
        ))}
        <button type="button" aria-pressed={handles.held_kmh === 0} onClick={() => act("drive 0")}>
          {gettext("Stop")}
        </button>
      </fieldset>
    </>
  );
}

interface HandleProps {
  name: string;
  positions: string[];
  at: number | null;
  danger?: number;
  onMove(to: number): void;
}

function Handle({ name, positions, at, danger, onMove }: HandleProps) {
  return (
    <fieldset class="handle">
      <legend>{name}</legend>
      {positions.map((label, position) => (
        <label key={label} class={position === danger ? "danger" : ""}>
          <input type="radio" name={name} checked={position === at} onChange={() => onMove(position)} />
          {label}
        </label>
      ))}
    </fieldset>
  );
}

export function WhistleCodes({ codes }: { codes: Cab["whistle_codes"] }) {
  return (
    <details class="whistle-codes">
      <summary>{gettext("Whistle codes")}</summary>
      <dl>
        {Object.entries(codes).map(([code, meaning]) => (
          <Fragment key={code}>
            <dt>{drawn(code.split("-"))}</dt>
            <dd>{meaning}</dd>
          </Fragment>
        ))}
      </dl>
    </details>
  );
}

/** Blasts that follow each other closely make one code. */
export function Horn() {
  const { act } = useCab();
  const [blasts, setBlasts] = useState<string[]>([]);
  // Only a new blast starts the silence again, and not a new view.
  useEffect(() => {
    if (!blasts.length) return;
    const timer = setTimeout(() => {
      act(`whistle ${blasts.join("-")}`);
      setBlasts([]);
    }, CODE_ENDS_AFTER_MS);
    return () => clearTimeout(timer);
  }, [blasts]);
  const sound = (blast: string) => {
    horn(blast === "continuous" ? ["long", "long"] : [blast]);
    setBlasts([...blasts, blast]);
  };
  return (
    <fieldset class="horn">
      <legend>{gettext("Horn")}</legend>
      <button type="button" onClick={() => sound("short")}>
        {gettext("Short")}
      </button>
      <button type="button" onClick={() => sound("long")}>
        {gettext("Long")}
      </button>
      <button type="button" onClick={() => sound("continuous")}>
        {gettext("Continuous")}
      </button>
      <output>{drawn(blasts)}</output>
    </fieldset>
  );
}
