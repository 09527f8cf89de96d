/** The part of the form that differs by type. */

import type { ComponentChildren } from "preact";
import { gettext } from "../shared/i18n";
import { Numbers, Options, ShortAnswers } from "./answers";
import type { KeyProps, LocalText, Row } from "./content";
import { DesignKey } from "./DesignKey";
import { Rows, Tick, Words } from "./fields";
import { GapKeys } from "./GapKeys";
import { KeyPoints } from "./KeyPoints";
import { PlaceOnYard, Scenario } from "./railway";

function TrueFalse({ value, change }: KeyProps) {
  return (
    <>
      <fieldset class="rows">
        <legend>{gettext("The statement is")}</legend>
        {[true, false].map((answer) => (
          <label class="tick" key={String(answer)}>
            <input type="radio" name="truth" checked={value.answer === answer} onChange={() => change({ answer })} />
            {answer ? gettext("True") : gettext("False")}
          </label>
        ))}
      </fieldset>
      <Words
        label={gettext("Feedback for those who choose True")}
        value={value.feedback_true}
        onChange={(text) => change({ feedback_true: text })}
      />
      <Words
        label={gettext("Feedback for those who choose False")}
        value={value.feedback_false}
        onChange={(text) => change({ feedback_false: text })}
      />
    </>
  );
}

function Match({ value, change }: KeyProps) {
  return (
    <>
      <Rows<Row>
        legend={gettext("Pairs")}
        items={value.pairs}
        onChange={(pairs) => change({ pairs })}
        add={[gettext("Add a pair"), {}]}
      >
        {(row, replace, number) => (
          <>
            <Words
              compact
              label={gettext("Prompt {number}", { number })}
              value={row.prompt}
              onChange={(prompt) => replace({ ...row, prompt })}
            />
            <Words
              compact
              label={gettext("Answer {number}", { number })}
              value={row.answer}
              onChange={(answer) => replace({ ...row, answer })}
            />
          </>
        )}
      </Rows>
      <Rows<LocalText>
        legend={gettext("Spare answers that match nothing")}
        items={value.distractors}
        onChange={(distractors) => change({ distractors })}
        add={[gettext("Add a spare answer"), ""]}
      >
        {(text, replace, number) => (
          <Words compact label={gettext("Spare answer {number}", { number })} value={text} onChange={replace} />
        )}
      </Rows>
      <Tick
        label={gettext("Shuffle the prompts")}
        value={value.shuffle ?? true}
        onChange={(shuffle) => change({ shuffle })}
      />
    </>
  );
}

function Order({ value, change }: KeyProps) {
  return (
    <>
      <Rows<LocalText>
        legend={gettext("Steps, in the right order")}
        items={value.items}
        onChange={(items) => change({ items })}
        add={[gettext("Add a step"), ""]}
        movable
      >
        {(text, replace, number) => (
          <Words compact label={gettext("Step {number}", { number })} value={text} onChange={replace} />
        )}
      </Rows>
      <Tick
        label={gettext("Give part marks for a partly right order")}
        value={value.partial_credit}
        onChange={(partial) => change({ partial_credit: partial })}
      />
    </>
  );
}

export const KEYS: Record<string, (props: KeyProps) => ComponentChildren> = {
  single: Options,
  multiple: Options,
  "true-false": TrueFalse,
  short: ShortAnswers,
  numeric: Numbers,
  match: Match,
  order: Order,
  cloze: GapKeys,
  written: KeyPoints,
  hotspot: PlaceOnYard,
  plan: DesignKey,
  practical: Scenario,
};
