import { gettext } from "../shared/i18n";
import { addLater, addTrigger, vary } from "./additions";
import { AddCommand, AddMistake, Commands } from "./Commands";
import { ConditionFields } from "./ConditionFields";
import { Button, plainSlot, Select, SlotField } from "./fields";
import type { Trigger } from "./protocol";
import { readCondition, replaced, varies } from "./script";
import { useStudio } from "./store";

const AFTER = plainSlot("after", "number");

export function Triggers() {
  const { studio, content } = useStudio();
  return (
    <>
      <p class="muted">
        {gettext(
          "Each of these happens once during the run. Click the plan for a fault, a train, or a place to wait for.",
        )}
      </p>
      {content.triggers.map((trigger, index) => (
        <TriggerCard key={index} trigger={trigger} index={index} />
      ))}
      <div class="actions">
        <Button label={gettext("Add something that happens")} onClick={() => addTrigger(studio, {})} />
        {!content.triggers.length && <AddMistake onAdd={(lines) => addLater(studio, lines)} />}
      </div>
    </>
  );
}

function TriggerCard({ trigger, index }: { trigger: Trigger; index: number }) {
  const { studio, content, words } = useStudio();
  const put = (...triggers: Trigger[]) => studio.change({ triggers: replaced(content.triggers, index, ...triggers) });
  const change = (part: Partial<Trigger>) => put({ ...trigger, ...part });
  const append = (lines: string[]) => change({ do: [...trigger.do, ...lines] });
  const [at, after] = [`triggers.${index + 1}`, `${trigger.after}`];
  const subjects: Record<string, string | undefined> = {
    train: words.list("train")[0]?.value,
    action: words.list("signal")[0]?.value,
  };
  const kinds = [
    { value: "time", label: gettext("At a time after the start") },
    ...(subjects.train ? [{ value: "train", label: gettext("When a train reaches a place") }] : []),
    { value: "action", label: gettext("After an action on the equipment") },
  ];
  const byTrain = words.kindOf(readCondition(trigger.when ?? "").subject) === "train";
  return (
    <fieldset class={studio.faultAt(at) ? "entry at-fault" : "entry"}>
      <legend>{gettext("Event {number}", { number: index + 1 })}</legend>
      <div class="fields">
        <Select
          label={gettext("When")}
          value={trigger.when ? (byTrain ? "train" : "action") : "time"}
          options={kinds}
          onChange={(kind) => change({ when: subjects[kind] ? words.conditionOn(subjects[kind]) : null })}
        />
        <SlotField
          slot={AFTER}
          label={gettext("Seconds later")}
          value={after}
          onChange={(seconds) => change({ after: seconds })}
        >
          {!varies(after) && (
            <Button
              kind="link"
              label={gettext("Vary it")}
              onClick={() => change({ after: vary(studio, AFTER, after) })}
            />
          )}
        </SlotField>
      </div>
      {trigger.when && <ConditionFields value={trigger.when} onChange={(when) => change({ when })} />}
      <Commands lines={trigger.do} at={`${at}.do`} onChange={(lines) => change({ do: lines })} />
      <div class="actions">
        <AddCommand label={gettext("Add a fault")} verb="fail" onAdd={append} />
        <AddMistake onAdd={append} />
        <AddCommand label={gettext("Add something else")} verb="weather" onAdd={append} />
        <Button label={gettext("Remove the event")} onClick={() => put()} />
      </div>
    </fieldset>
  );
}
