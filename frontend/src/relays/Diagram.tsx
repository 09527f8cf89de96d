import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { gettext } from "../shared/i18n";
import { CONTACT, layOut } from "./layout";
import { type Circuit, type Contact, nameOf, type Reading } from "./protocol";

const SUPPLY = 44;
const COIL = 112;
const TOP = 44;
/** On a phone the drawing is made this wide and shrunk, or each contact would take a line. */
const LEAST_ROOM = 380;

interface Props {
  circuit: Circuit;
  /** Those taken in this circuit. */
  readings: Reading[];
  /** A contact's number, or 0 for the coil. */
  chosen: number | undefined;
  onChoose(contact: number): void;
}

export function Diagram({ circuit, readings, chosen, onChoose }: Props) {
  const sheet = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState(800);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => entry && setRoom(entry.contentRect.width));
    if (sheet.current) observer.observe(sheet.current);
    return () => observer.disconnect();
  }, []);
  const block = layOut(circuit.whole, Math.max(room, LEAST_ROOM) - SUPPLY - COIL);
  const [width, height] = [SUPPLY + block.width + COIL, TOP + block.depth + 34];
  const fed = circuit.whole.carries;
  const state = (junction: number, carries: boolean) =>
    carries ? "wire carries" : circuit.live.includes(junction) ? "wire live" : "wire";
  const spot = (number: number) => ({
    chosen: chosen === number,
    onChoose: () => onChoose(number),
    readings: readings.filter(({ contact }) => contact === number),
  });
  return (
    <div class={circuit.up === null ? "relay-sheet" : "relay-sheet lit"} ref={sheet}>
      <svg width={width * Math.min(1, room / LEAST_ROOM)} viewBox={`${-SUPPLY} ${-TOP} ${width} ${height}`}>
        <title>{gettext("Circuit of {relay}", { relay: nameOf(circuit) })}</title>
        <text x={-SUPPLY + 18} y="-14">
          B24
        </text>
        <path class={state(0, fed)} d={`M${-SUPPLY + 4} 0H0`} />
        <rect class="fuse" x="-30" y="-4" width="18" height="8" />
        {block.wires
          .toSorted((a, b) => Number(a.carries) - Number(b.carries))
          .map(({ points, junction, carries }, index) => (
            <polyline key={index} class={state(junction, carries)} points={points.join(" ")} />
          ))}
        {block.contacts.map(({ contact, x, y }) => (
          <Spot key={contact.number} {...{ x, y }} label={contactWords(contact)} {...spot(contact.number)}>
            <ContactSymbol
              contact={contact}
              before={state(contact.start, contact.carries)}
              after={state(contact.end, contact.carries)}
            />
          </Spot>
        ))}
        <Spot x={block.width} y={block.exit} label={coilWords(circuit)} {...spot(0)}>
          <path class={state(1, fed)} d="M0 0H20" />
          <path class={fed ? "wire carries" : "wire"} d={`M64 0H${COIL - 8}`} />
          <rect class={circuit.up ? "coil up" : "coil"} x="20" y="-11" width="44" height="22" />
          <text class={circuit.up ? "on-coil" : ""} x="42" y="4">
            {circuit.delay_s ? gettext("{seconds} s", { seconds: circuit.delay_s }) : arrow(circuit.up)}
          </text>
          <Name owner={circuit.owner} kind={circuit.kind} />
          <text x={COIL - 18} y="16">
            N24
          </text>
        </Spot>
      </svg>
    </div>
  );
}

const arrow = (up: boolean | null) => (up === null ? "" : up ? "↑" : "↓");

function Name({ owner, kind }: { owner: string; kind: string }) {
  return (
    <>
      <text x={CONTACT / 2} y="-28" {...(owner.length > 11 && { textLength: 78, lengthAdjust: "spacingAndGlyphs" })}>
        {owner}
      </text>
      <text class="kind" x={CONTACT / 2} y="-16">
        {kind}
      </text>
    </>
  );
}

/** The arm rises to a front contact, above the line, and falls to a back contact, below it. */
function ContactSymbol({ contact, before, after }: { contact: Contact; before: string; after: string }) {
  const side = contact.front ? -1 : 1;
  const arm = contact.made === null ? "wire unknown" : before;
  return (
    <>
      <path class={before} d="M0 0H26" />
      <path class={arm} d={`M26 0L54 ${contact.made === false ? -side * 11 : 0}`} />
      <path class={after} d={`M54 ${side * 9}H64V0H${CONTACT}`} />
      <path class="point" d={`M52 ${side}l-5 ${side * 9}h10z`} />
      <circle class="point" cx="26" r="3" />
      <Name owner={contact.owner} kind={`${contact.kind}${arrow(contact.up)}`} />
      {contact.stick && (
        <text x="24" y="17">
          {gettext("stick")}
        </text>
      )}
    </>
  );
}

interface SpotProps {
  x: number;
  y: number;
  label: string;
  chosen: boolean;
  readings: Reading[];
  onChoose(): void;
  children: ComponentChildren;
}

/** A contact or the coil, with the latest readings written beside it. */
function Spot({ x, y, label, chosen, readings, onChoose, children }: SpotProps) {
  const latest = (test: Reading["test"]) => readings.findLast((each) => each.test === test)?.value;
  const volts = (live: boolean | undefined) => (live === undefined ? "" : live ? "24V" : "0V");
  const button = {
    role: "button" as const,
    tabindex: 0,
    "aria-pressed": chosen,
    onClick: onChoose,
    onKeyDown: (event: KeyboardEvent) => {
      if (!["Enter", " "].includes(event.key)) return;
      event.preventDefault();
      onChoose();
    },
  };
  return (
    <g class="spot" transform={`translate(${x} ${y})`} {...button}>
      <title>{label}</title>
      <rect class="target" x="2" y="-39" width={CONTACT - 4} height="62" rx="5" />
      {children}
      <g class="reading">
        <text x="9" y="-5">
          {volts(latest("before"))}
        </text>
        <text x="70" y="21">
          {volts(latest("after"))}
        </text>
        <text x="72" y="-15">
          {arrow(latest("look") ?? null)}
        </text>
      </g>
    </g>
  );
}

export function contactWords(contact: Contact): string {
  const relay = nameOf(contact);
  if (contact.front) {
    if (contact.made === null) return gettext("Front contact of {relay}", { relay });
    return contact.made
      ? gettext("Front contact of {relay}: made", { relay })
      : gettext("Front contact of {relay}: open", { relay });
  }
  if (contact.made === null) return gettext("Back contact of {relay}", { relay });
  return contact.made
    ? gettext("Back contact of {relay}: made", { relay })
    : gettext("Back contact of {relay}: open", { relay });
}

export function coilWords(circuit: Circuit): string {
  const relay = nameOf(circuit);
  if (circuit.up === null) return gettext("Coil of {relay}", { relay });
  return circuit.up ? gettext("Coil of {relay}: up", { relay }) : gettext("Coil of {relay}: down", { relay });
}
