/** The keys that name something on a bundled line or in a scenario bank. */

import { useEffect, useState } from "preact/hooks";
import { Hotspot } from "../inputs/Hotspot";
import { gettext } from "../shared/i18n";
import type { KeyProps } from "./content";
import { Box, Choose, Tick } from "./fields";
import { fetchPlan, fetchScenarios, type Plan, start } from "./server";

const failure = () => (
  <p class="notice error">{gettext("The server did not answer. Your work is kept: reload the page.")}</p>
);

export function PlaceOnYard({ value, change }: KeyProps) {
  const { line, station } = value;
  // Here an answer is the name of a signal, points or a track.
  const answers = (value.answers ?? []) as unknown as string[];
  const [plan, setPlan] = useState<Plan | null>();

  useEffect(() => {
    let wanted = true;
    fetchPlan(line ?? "", station ?? "").then(
      (found) => {
        if (!wanted) return;
        setPlan(found);
        if (found.line !== line || found.station !== station) change({ line: found.line, station: found.station });
      },
      () => wanted && setPlan(null),
    );
    return () => {
      wanted = false;
    };
  }, [line, station]);

  if (!plan) return plan === null && failure();
  return (
    <>
      <div class="side-by-side">
        <Choose
          label={gettext("Line")}
          value={line}
          choices={start.lines.map((name) => [name, name])}
          onChange={(name) => change({ line: name, answers: [] })}
        />
        <Choose
          label={gettext("Station")}
          value={station}
          choices={plan.stations}
          onChange={(key) => change({ station: key, answers: [] })}
        />
      </div>
      <fieldset class="rows question-view">
        <legend>{gettext("The key")}</legend>
        <Hotspot
          input={{ yard: plan.yard, several: true }}
          response={{ picked: answers.map((name) => plan.names[name.toLowerCase()] ?? name) }}
          onChange={(response) => change({ answers: (response?.picked ?? []) as never })}
          disabled={plan.line !== line || plan.station !== station}
        />
      </fieldset>
      <Tick
        label={gettext("The candidate must choose all of these, not just any one")}
        value={value.pick === "all"}
        onChange={(all) => change({ pick: all ? "all" : "one" })}
      />
    </>
  );
}

export function Scenario({ value, change }: KeyProps) {
  const [scenarios, setScenarios] = useState<[string, string][] | null>();
  useEffect(() => {
    fetchScenarios().then(setScenarios, () => setScenarios(null));
  }, []);

  if (!scenarios) return scenarios === null && failure();
  return (
    <>
      <Choose
        label={gettext("Scenario")}
        value={value.scenario ?? ""}
        choices={[["", gettext("Choose a scenario")], ...scenarios]}
        onChange={(scenario) => change({ scenario })}
      />
      <Box
        label={gettext("Variation")}
        hint={gettext("Leave it empty for each candidate to get their own, or give a number for all to get the same.")}
        value={value.seed}
        onChange={(seed) => change({ seed })}
      />
    </>
  );
}
