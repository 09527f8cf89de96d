import { Citation } from "../shared/Citation";
import { gettext, ngettext } from "../shared/i18n";
import type { Indications, YardPicture } from "../yard/picture";
import { Yard } from "../yard/Yard";
import type { Counterexample, Proof } from "./protocol";

export function ProofReport({ proof, plans }: { proof: Proof; plans: Record<string, YardPicture> }) {
  const { outcome, done, total } = proof;
  if (proof.running) {
    return (
      <label class="notice proving">
        {gettext("Proving: {done} of {total} routes", { done, total })}
        <progress value={done} max={total} />
      </label>
    );
  }
  if (!outcome) return <p class="notice warning">{gettext("The proof was interrupted. Start it again.")}</p>;
  const found = outcome.counterexample;
  const plan = found && plans[found.station];
  return (
    <section class="proof-report">
      {proof.outdated && <p class="notice warning">{gettext("You have changed your table since this proof.")}</p>}
      <p class={`notice ${outcome.proved ? "success" : "error"}`}>
        <b>{outcome.message}</b> {found?.citation && <Citation of={found.citation} />}{" "}
        {outcome.proved &&
          outcome.as_derived > 0 &&
          ngettext(
            "{count} route with no row in your table was taken as derived.",
            "{count} routes with no row in your table were taken as derived.",
            outcome.as_derived,
          )}
      </p>
      {found && plan && (
        <div class="table-plan">
          <Yard yard={plan} shown={onThePlan(found, plan)} marked={found.elements} />
        </div>
      )}
      {found && <Steps steps={found.steps} />}
    </section>
  );
}

function Steps({ steps }: { steps: string[] | null }) {
  if (!steps)
    return <p>{gettext("The proof could not rule this state out, and found no short way to it from rest.")}</p>;
  if (!steps.length) return <p>{gettext("The line is in this state at rest.")}</p>;
  return (
    <>
      <h2>{gettext("How it comes about")}</h2>
      <ol>
        {steps.map((step, index) => (
          <li key={index}>{step}</li>
        ))}
      </ol>
    </>
  );
}

function onThePlan(found: Counterexample, plan: YardPicture): Indications {
  const occupied = plan.edges.filter(({ track }) => track && found.occupied.includes(track));
  return {
    signals: Object.fromEntries(found.signals_off.map((id) => [id, { aspect: "yellow" }])),
    points: Object.fromEntries(
      Object.entries(found.points).map(([id, lie]) => [id, { lie, locked: found.locked.includes(id) }]),
    ),
    edges: { ...found.edges, ...Object.fromEntries(occupied.map(({ id }) => [id, "occupied" as const])) },
    gates: Object.fromEntries(found.gates_closed.map((id) => [id, { closed: true }])),
  };
}
