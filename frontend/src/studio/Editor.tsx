import { gettext } from "../shared/i18n";
import { Briefing } from "./Briefing";
import { Button } from "./fields";
import { Goals } from "./Goals";
import { Plan } from "./Plan";
import { Solution } from "./Solution";
import { Stage } from "./Stage";
import { type Step, useStudio } from "./store";
import { Triggers } from "./Triggers";
import { Variations } from "./Variations";
import { textOf } from "./words";

/** Each with the keys of the file that it edits. */
const steps = () => [
  { id: "stage" as Step, label: gettext("Stage"), Page: Stage, keys: ["stage", "line", "role"] },
  { id: "triggers" as Step, label: gettext("What happens"), Page: Triggers, keys: ["triggers"] },
  { id: "goals" as Step, label: gettext("Goals"), Page: Goals, keys: ["goals", "pass_mark", "minutes"] },
  { id: "vary" as Step, label: gettext("Variations"), Page: Variations, keys: ["vary"] },
  { id: "briefing" as Step, label: gettext("Briefing"), Page: Briefing, keys: ["title", "summary", "briefing"] },
  { id: "solution" as Step, label: gettext("Solution"), Page: Solution, keys: ["solution", "variants"] },
];

export function Editor() {
  const { studio, content } = useStudio();
  const Page = steps().find(({ id }) => id === studio.step.value)?.Page ?? Stage;
  return (
    <fieldset class="studio" disabled={studio.busy.value !== null}>
      <div class="page-head">
        <div class="actions">
          <h1>{textOf(content.title)}</h1>
          <Standing />
        </div>
        <div class="actions">
          {studio.earlier.value.length > 0 && <Button kind="" label={gettext("Undo")} onClick={() => studio.undo()} />}
          <a class="button" href={`/studio/${studio.name}/versions/`}>
            {gettext("Versions and file")}
          </a>
          <Button kind="" label={gettext("Try it")} onClick={() => studio.tryOut()} />
          <Button kind="primary" label={gettext("Publish")} onClick={() => studio.publish()} />
        </div>
      </div>
      <Plan key={content.line} />
      <nav class="steps" aria-label={gettext("Parts of the scenario")}>
        {steps().map(({ id, label, keys }) => (
          <button
            key={id}
            type="button"
            class={keys.some((key) => studio.faultAt(key)) ? "at-fault" : ""}
            aria-current={id === studio.step.value}
            onClick={() => {
              studio.step.value = id;
            }}
          >
            {label}
          </button>
        ))}
      </nav>
      <section class="card">
        <Page />
      </section>
      <Notices />
    </fieldset>
  );
}

function Standing() {
  const { studio } = useStudio();
  const { published: number, ahead } = studio.state.value;
  return (
    <span class="actions" role="status">
      {number && <span class="badge good">{gettext("Published, version {number}", { number })}</span>}
      {studio.unsaved ? (
        <span class="badge warn">{gettext("Not saved yet")}</span>
      ) : (
        ahead && <span class="badge">{number ? gettext("Changes saved, not published") : gettext("Draft saved")}</span>
      )}
    </span>
  );
}

function Notices() {
  const { studio } = useStudio();
  const busy = studio.busy.value;
  return (
    <div class="notices">
      {busy ? (
        <p class="notice actions" role="status">
          {busy.doing} <progress {...(busy.share ? { value: busy.share } : {})} />
        </p>
      ) : (
        studio.problems.slice(0, 3).map(({ at, message }) => {
          const step = steps().find(({ keys }) => keys.includes(at.split(".")[0] ?? ""));
          const show = () => {
            studio.step.value = step?.id ?? "stage";
          };
          return (
            <p key={at + message} class="notice error" role="alert">
              <strong>{step?.label ?? at}</strong> {message}{" "}
              {step && step.id !== studio.step.value && <Button label={gettext("Show me")} onClick={show} />}
            </p>
          );
        })
      )}
    </div>
  );
}
