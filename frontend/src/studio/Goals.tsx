import { gettext } from "../shared/i18n";
import { addGoal } from "./additions";
import { ConditionFields } from "./ConditionFields";
import { Button, Field, Tick } from "./fields";
import type { Goal } from "./protocol";
import { replaced } from "./script";
import { useStudio } from "./store";
import { textOf, withText } from "./words";

export function Goals() {
  const { studio, content, words } = useStudio();
  const subject = (words.list("train")[0] ?? words.list("signal")[0])?.value ?? "";
  return (
    <>
      <p class="muted">
        {gettext("Click a berthing line or a signal on the plan for a goal. Breaches of the rules are marked anyway.")}
      </p>
      {content.goals.map((goal, index) => (
        <GoalCard key={index} goal={goal} index={index} />
      ))}
      <p>
        <Button label={gettext("Add a goal")} onClick={() => addGoal(studio, words.conditionOn(subject))} />
      </p>
      <div class="fields">
        <Field
          type="number"
          label={gettext("Pass mark, out of 100")}
          at="pass_mark"
          value={`${content.pass_mark}`}
          onChange={(mark) => studio.change({ pass_mark: mark })}
        />
        <Field
          type="number"
          label={gettext("Time limit, in railway minutes")}
          at="minutes"
          value={`${content.minutes}`}
          onChange={(minutes) => studio.change({ minutes })}
        />
      </div>
    </>
  );
}

function GoalCard({ goal, index }: { goal: Goal; index: number }) {
  const { studio, content, words } = useStudio();
  const put = (...goals: Goal[]) => studio.change({ goals: replaced(content.goals, index, ...goals) });
  const change = (part: Partial<Goal>) => put({ ...goal, ...part });
  const ownWords = goal.text !== words.sentence(goal.when);
  return (
    <fieldset class={studio.faultAt(`goals.${index + 1}`) ? "entry at-fault" : "entry"}>
      <legend>{gettext("Goal {number}", { number: index + 1 })}</legend>
      <ConditionFields
        value={goal.when}
        onChange={(when) => change({ when, text: ownWords ? goal.text : words.sentence(when) })}
      />
      <Field
        label={gettext("What the trainee reads")}
        value={textOf(goal.text)}
        onChange={(text) => change({ text: withText(goal.text, text) })}
      />
      <div class="actions">
        <Tick label={gettext("Hidden until it is met")} value={goal.secret} onChange={(secret) => change({ secret })} />
        <Tick
          label={gettext("Only after the goal before")}
          value={goal.in_turn}
          onChange={(on) => change({ in_turn: on })}
        />
        <Button label={gettext("Remove the goal")} onClick={() => put()} />
      </div>
    </fieldset>
  );
}
