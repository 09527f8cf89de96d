/** The audit as a list. Choosing a finding shows its place on the plan. */

import { useState } from "preact/hooks";
import { Citation } from "../shared/Citation";
import { gettext, ngettext } from "../shared/i18n";
import type { Flag, Mark } from "./overlays";
import type { Audit, Finding } from "./protocol";

const same = (one: Finding, other: Finding | undefined) =>
  one.key === other?.key && one.element === other.element && (one.rule !== "" || one.message === other.message);

/** What the plan should show of an audit. A mended finding takes its mark with it. */
export function useFindings(audit: Audit | null) {
  const [chosen, setChosen] = useState<{ finding: Finding; focus: { at: number; id: string } }>();
  const findings = audit?.findings ?? [];
  const shown =
    findings.find((each) => each === chosen?.finding) ?? findings.find((each) => same(each, chosen?.finding));
  const flagged: Record<string, Flag> = Object.fromEntries(
    findings.toReversed().map((each) => [each.element, each.severity]),
  );
  const label = shown?.found_m != null && shown.needed_m != null ? distances(shown) : "";
  const marks: Mark[] = shown?.place.at_m ? [{ ...shown.place, label }] : [];
  const choose = (finding: Finding) => {
    const { at_m, to_m } = finding.place;
    setChosen({ finding, focus: { at: (at_m + (to_m ?? at_m)) / 2, id: finding.element } });
    document.querySelector(".plan-canvas")?.scrollIntoView({ block: "nearest" });
  };
  return { shown, flagged, marks, focus: chosen?.focus, choose };
}

const distances = ({ found_m, needed_m }: Finding) =>
  gettext("{found} m found, {needed} m needed", { found: found_m ?? 0, needed: needed_m ?? 0 });

function Summary({ audit }: { audit: Audit }) {
  if (!audit.drawable) return <span class="badge bad">{gettext("The track cannot be laid")}</span>;
  return (
    <>
      {!audit.workable && <span class="badge bad">{gettext("It cannot be worked yet")}</span>}
      <span class={`badge ${audit.errors ? "bad" : "good"}`}>
        {audit.errors ? ngettext("{count} error", "{count} errors", audit.errors) : gettext("No errors")}
      </span>
      {audit.advice > 0 && (
        <span class="badge warn">{ngettext("{count} piece of advice", "{count} pieces of advice", audit.advice)}</span>
      )}
    </>
  );
}

export function Findings({
  audit,
  shown,
  choose,
}: {
  audit: Audit | null;
  shown: Finding | undefined;
  choose(finding: Finding): void;
}) {
  return (
    <section class="card plan-findings" aria-label={gettext("Audit")}>
      <div class="actions" role="status">
        <h2>{gettext("Audit")}</h2>
        {audit ? <Summary audit={audit} /> : <span class="muted">{gettext("Checking…")}</span>}
      </div>
      <ul>
        {audit?.findings.map((finding, n) => (
          <li key={n} class={finding === shown ? "shown" : ""}>
            <span class={`badge ${finding.severity === "error" ? "bad" : "warn"}`}>
              {finding.severity === "error" ? gettext("Error") : gettext("Advice")}
            </span>
            <div>
              {finding.element ? (
                <button type="button" onClick={() => choose(finding)}>
                  {finding.message}
                </button>
              ) : (
                <p>{finding.message}</p>
              )}
              <small>
                {finding.key !== "unworkable" && <Citation of={finding.rule} />}
                {finding.found_m != null && finding.needed_m != null && ` · ${distances(finding)}`}
              </small>
            </div>
          </li>
        ))}
      </ul>
    </section>
  );
}
