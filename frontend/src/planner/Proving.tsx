/** How the proof is going, and what it found. */

import { Citation } from "../shared/Citation";
import { gettext } from "../shared/i18n";
import type { Standing } from "./protocol";

export function Proving({ proof }: { proof: Standing["proof"] | undefined }) {
  if (!proof || (proof.outcome && !proof.current)) return null;
  const { outcome, done, total } = proof;
  if (!outcome) {
    return (
      <label class="notice plan-proving">
        {gettext("Proving the interlocking: {done} of {total} routes", { done, total })}
        <progress value={done} max={total} />
      </label>
    );
  }
  const state = outcome.counterexample;
  return (
    <div class={`notice ${outcome.proved ? "success" : "error"}`} role="status">
      {outcome.message} {state && <Citation of={state.rule} />}
      {state && <p>{gettext("The plan shows that state.")}</p>}
      {state && state.steps.length > 0 && (
        <ol>
          {state.steps.map((step, n) => (
            <li key={n}>{step}</li>
          ))}
        </ol>
      )}
    </div>
  );
}
