/** The parts of the page that only a fault-finding exercise has. */

import { gettext } from "../shared/i18n";
import type { Link } from "./link";
import type { Exercise, Place, Reading } from "./protocol";

function nameCause(link: Link, cause: Place & { kind: string }) {
  if (!confirm(gettext("You can name one cause, and are then marked. Is this your answer?"))) return;
  link.send("cause", cause).then(() => scrollTo(0, 0));
}

export function Brief({ exercise: { complaint, verdict, defect }, link }: { exercise: Exercise; link: Link }) {
  if (!verdict || !defect) return <p class="notice warning">{complaint}</p>;
  const indoors = defect.kind.startsWith("open-");
  return (
    <section class="card verdict" role="status">
      <h2>
        {verdict.right
          ? gettext("Right: {score} out of 100", verdictFigures(verdict))
          : gettext("Not the cause: {score} out of 100", verdictFigures(verdict))}
      </h2>
      <p class="muted">{complaint}</p>
      {!verdict.right && <p>{gettext("Your answer: {cause}", { cause: verdict.named })}</p>}
      <p>
        <b>{verdict.cause}</b>
      </p>
      <ol>
        {verdict.explanation.map((step) => (
          <li key={step}>{step}</li>
        ))}
      </ol>
      <p>{gettext("Your tests took {minutes} min. Full marks allow {fair} min.", verdictFigures(verdict))}</p>
      <div class="actions">
        <button
          type="button"
          class="button"
          onClick={() => link.look(indoors ? { circuit: defect.subject } : { element: defect.subject, circuit: "" })}
        >
          {gettext("Show the fault")}
        </button>
      </div>
    </section>
  );
}

function verdictFigures({ score, minutes, fair_minutes }: NonNullable<Exercise["verdict"]>) {
  return { score, minutes, fair: fair_minutes };
}

export function Meter({ link, place }: { link: Link; place: Place }) {
  const tests = place.contact
    ? { before: gettext("Measure before it"), after: gettext("Measure after it") }
    : { before: gettext("Measure at the coil") };
  return (
    <>
      {Object.entries({ look: gettext("Look at the relay"), ...tests }).map(([test, label]) => (
        <button key={test} type="button" class="button small" onClick={() => link.send("reading", { ...place, test })}>
          {label}
        </button>
      ))}
      <button
        type="button"
        class="button small primary"
        onClick={() => nameCause(link, { ...place, kind: place.contact ? "open-contact" : "open-coil" })}
      >
        {gettext("This is the cause")}
      </button>
    </>
  );
}

export function OnSite({ exercise, element, link }: { exercise: Exercise; element: string; link: Link }) {
  const place = { subject: element, contact: 0 };
  return (
    <>
      <h2>{gettext("In the field")}</h2>
      <div class="actions">
        <button type="button" class="button small" onClick={() => link.send("reading", { ...place, test: "visit" })}>
          {gettext("Go and inspect it")}
        </button>
        {exercise.causes.map(({ kind, label }) => (
          <button key={kind} type="button" class="button small" onClick={() => nameCause(link, { ...place, kind })}>
            {gettext("Cause: {fault}", { fault: label })}
          </button>
        ))}
      </div>
    </>
  );
}

export function Readings({ readings }: { readings: Reading[] }) {
  const minutes = readings.reduce((sum, reading) => sum + reading.minutes, 0);
  return (
    <section class="card readings">
      <h2>{gettext("Tests: {minutes} min", { minutes })}</h2>
      {!readings.length && (
        <p class="muted">{gettext("A test in the relay room takes 1 min, and a visit to the field 10.")}</p>
      )}
      <ol reversed aria-live="polite">
        {[...readings.entries()].toReversed().map(([number, { text }]) => (
          <li key={number}>{text}</li>
        ))}
      </ol>
    </section>
  );
}
