import { useState } from "preact/hooks";
import { gettext } from "../shared/i18n";
import { coilWords, contactWords, Diagram } from "./Diagram";
import { Meter } from "./Exercise";
import type { Link } from "./link";
import { type Bench, contactsIn, nameOf, type Place } from "./protocol";

/** One circuit, with the way to the others. */
export function Circuits({ bench, link, testing }: { bench: Bench; link: Link; testing: boolean }) {
  const [picked, setPicked] = useState<Place>();
  const [trail, setTrail] = useState<string[]>([]);
  const { circuit, groups, exercise } = bench;
  if (!circuit)
    return <p class="empty">{gettext("The field works this relay directly. Choose a signal or points.")}</p>;

  const chosen = [picked, exercise?.defect].find((each) => each?.subject === circuit.relay)?.contact;
  const contact = contactsIn(circuit.whole).find(({ number }) => number === chosen);
  const listed = groups.some((group) => group.circuits.some(({ relay }) => relay === circuit.relay));
  const open = (relay: string, history = [...trail, circuit.relay]) => {
    setTrail(history);
    link.look({ circuit: relay });
  };
  const behind = contact?.stick ? null : contact?.circuit;
  return (
    <section class="card" aria-label={gettext("Circuit")}>
      <div class="filters">
        <label>
          {gettext("Circuit")}
          <select value={circuit.relay} onChange={(event) => open(event.currentTarget.value)}>
            {!listed && <option value={circuit.relay}>{nameOf(circuit)}</option>}
            {groups.map(({ name, circuits }) => (
              <optgroup key={name} label={name}>
                {circuits.map(({ relay, label }) => (
                  <option key={relay} value={relay}>
                    {label}
                  </option>
                ))}
              </optgroup>
            ))}
          </select>
        </label>
        <button
          type="button"
          class="button"
          disabled={!trail.length}
          onClick={() => open(trail.at(-1) ?? "", trail.slice(0, -1))}
        >
          {gettext("Back")}
        </button>
        <p class="coil-state" role="status">
          <b>{coilWords(circuit)}</b> <span class="muted">{circuit.meaning}</span>
        </p>
      </div>
      <Diagram
        circuit={circuit}
        readings={
          exercise && !exercise.verdict ? exercise.readings.filter(({ subject }) => subject === circuit.relay) : []
        }
        chosen={chosen}
        onChoose={(number) => setPicked({ subject: circuit.relay, contact: number })}
      />
      <div class="chosen-spot">
        {chosen === undefined ? (
          <p class="muted">{gettext("Choose a contact or the coil.")}</p>
        ) : (
          <>
            <p>
              <b>{contact ? contactWords(contact) : coilWords(circuit)}</b>{" "}
              <span class="muted">{(contact ?? circuit).meaning}</span>
            </p>
            <div class="actions">
              {behind && (
                <button type="button" class="button small" onClick={() => open(behind)}>
                  {gettext("Open its circuit")}
                </button>
              )}
              {testing && <Meter link={link} place={{ subject: circuit.relay, contact: chosen }} />}
            </div>
          </>
        )}
      </div>
      <p class="helptext">
        {gettext(
          "A front contact has its point above the line, and is made when its relay is up (↑). A back contact has it below, and is made when its relay is down (↓).",
        )}{" "}
        {circuit.up === null
          ? gettext("This is the drawing only: test to learn how things stand.")
          : gettext("A thick wire feeds the coil, a thin one has voltage but no current, and a dotted one is dead.")}
      </p>
    </section>
  );
}
