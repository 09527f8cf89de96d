import { useEffect, useMemo } from "preact/hooks";
import { gettext } from "../shared/i18n";
import { Findings, useFindings } from "./Findings";
import { PlanBoard } from "./PlanBoard";
import { Proving } from "./Proving";
import { placeId, type Vocabulary, worded } from "./plan";
import type { Planner } from "./store";

function Button({
  label,
  kind = "",
  disabled = false,
  onClick,
}: {
  label: string;
  kind?: string;
  disabled?: boolean;
  onClick(): unknown;
}) {
  return (
    <button type="button" class={`button small ${kind}`} disabled={disabled} onClick={onClick}>
      {label}
    </button>
  );
}

function useWindow(planner: Planner): void {
  useEffect(() => {
    const done = new AbortController();
    const shortcut = (event: KeyboardEvent) => {
      const key = (event.ctrlKey || event.metaKey) && event.key.toLowerCase();
      if ((key !== "z" && key !== "y") || event.target instanceof HTMLInputElement) return;
      event.preventDefault();
      (key === "y" || event.shiftKey ? planner.redo : planner.undo)();
    };
    // The page that a link leads to must show the plan as it stands.
    const saveFirst = (event: MouseEvent) => {
      const link = (event.target as Element).closest("a");
      if (!link || link.target || !planner.unsaved) return;
      event.preventDefault();
      void planner.save().then((saved) => saved && location.assign(link.href));
    };
    addEventListener("keydown", shortcut, done);
    addEventListener("click", saveFirst, done);
    addEventListener("beforeunload", (event) => planner.unsaved && event.preventDefault(), done);
    return () => done.abort();
  }, [planner]);
}

export function Editor({ planner, vocabulary }: { planner: Planner; vocabulary: Vocabulary }) {
  const [plan, audit, standing, busy] = [
    planner.plan.value,
    planner.audit.value,
    planner.standing.value,
    planner.busy.value,
  ];
  const findings = useFindings(audit);
  const state = (standing?.proof?.current && !planner.unsaved && standing.proof.outcome?.counterexample) || undefined;
  const failedAt = useMemo(() => state && { at: state.at_m }, [state?.at_m]);
  const unready = busy || (!planner.unsaved && !audit?.workable);
  useWindow(planner);
  useEffect(() => document.querySelector("h1")?.replaceChildren(worded(plan.title)), [plan.title]);

  return (
    <PlanBoard
      mode="edit"
      {...{ plan, vocabulary }}
      onChange={(changed) => planner.change(changed)}
      flagged={state?.flagged ?? findings.flagged}
      marks={state?.marks ?? findings.marks}
      focus={failedAt ?? findings.focus}
      heading={(place, station) => (
        <>
          <div class="actions plan-actions">
            <Button label={gettext("Undo")} disabled={!planner.earlier.value.length} onClick={planner.undo} />
            <Button label={gettext("Redo")} disabled={!planner.later.value.length} onClick={planner.redo} />
            {place && (
              <Button
                label={gettext("Lay track circuits at {place}", { place: placeId(place) })}
                disabled={busy}
                onClick={() => planner.layTracks(placeId(place))}
              />
            )}
            <span class="muted plan-saved">{planner.unsaved ? gettext("Saving…") : gettext("Saved")}</span>
            {standing?.published && (
              <span class={`badge ${standing.ahead ? "warn" : "good"}`}>
                {standing.ahead
                  ? gettext("Changed since version {number}", { number: standing.published })
                  : gettext("Published, version {number}", { number: standing.published })}
              </span>
            )}
            <a class="button small" href={`/lines/${planner.editing.name}/export/`}>
              {gettext("Export")}
            </a>
            <Button label={gettext("Prove")} disabled={unready} onClick={() => planner.prove(false)} />
            {planner.editing.publishes && (
              <Button label={gettext("Prove and publish")} disabled={unready} onClick={() => planner.prove(true)} />
            )}
            {station && (
              <Button
                label={gettext("Work station {id}", { id: station.id })}
                kind="primary"
                disabled={unready}
                onClick={() => planner.enter(station.id)}
              />
            )}
          </div>
          {planner.refusal.value && (
            <div class="notice error actions" role="alert">
              {planner.refusal.value}
              {planner.stale.value && (
                <Button label={gettext("Keep the plan that is here")} onClick={() => planner.settle("mine")} />
              )}
              {planner.stale.value && (
                <Button label={gettext("Take the other")} onClick={() => planner.settle("theirs")} />
              )}
            </div>
          )}
          <Proving proof={standing?.proof} />
        </>
      )}
    >
      <Findings audit={audit} {...findings} />
    </PlanBoard>
  );
}
