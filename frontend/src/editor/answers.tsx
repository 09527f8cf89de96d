/** The keys that a question and a gap share: options, short answers and numbers. */

import { useId, useState } from "preact/hooks";
import { gettext } from "../shared/i18n";
import type { Key, KeyProps, Row } from "./content";
import { Box, Rows, Tick, Words } from "./fields";

const hasDetails = (row: Row) => Boolean(row.weight || row.feedback);

const worded = (label: string, row: Row, replace: (row: Row) => void) => (
  <Words compact label={label} value={row.text} onChange={(text) => replace({ ...row, text })} />
);

/** Weights and feedback stay out of sight until they are wanted. */
function useDetails(rows: Row[] = []) {
  const [wanted, setWanted] = useState(rows.some(hasDetails));
  const toggle = !wanted && (
    <button type="button" class="link" onClick={() => setWanted(true)}>
      {gettext("Give part marks or feedback")}
    </button>
  );
  const details = (row: Row, replace: (row: Row) => void, number: number) =>
    wanted && (
      <div class="details">
        <Box
          compact
          label={gettext("Weight {number} (%)", { number })}
          value={row.weight}
          onChange={(weight) => replace({ ...row, weight })}
        />
        <Words
          compact
          label={gettext("Feedback {number}", { number })}
          value={row.feedback}
          onChange={(feedback) => replace({ ...row, feedback })}
        />
      </div>
    );
  return { toggle, details };
}

export function Options({ value, change }: KeyProps<Key>) {
  const { options = [] } = value;
  const { toggle, details } = useDetails(options);
  const group = useId();
  const several = value.type === "multiple";
  // A weight outranks the tick, so an option whose tick changes gives up its weight.
  const isRight = (row: Row) =>
    (several ? Number.parseFloat(row.weight ?? "") > 0 : row.weight === "100") || row.correct;
  const marked = (row: Row, correct: boolean): Row => ({ ...row, correct: correct || undefined, weight: undefined });
  const mark = (number: number, correct: boolean) =>
    change({
      options: options.map((row, index) =>
        index + 1 === number ? marked(row, correct) : !several && isRight(row) ? marked(row, false) : row,
      ),
    });
  return (
    <>
      <Rows<Row>
        legend={gettext("Options")}
        hint={several ? gettext("Tick every correct option.") : gettext("Choose the correct option with its button.")}
        items={options}
        onChange={(rows) => change({ options: rows })}
        add={[gettext("Add an option"), {}]}
        movable={value.shuffle === false}
      >
        {(row, replace, number) => (
          <>
            <input
              type={several ? "checkbox" : "radio"}
              name={options.filter(isRight).length > 1 ? undefined : group}
              aria-label={gettext("Option {number} is correct", { number })}
              checked={Boolean(isRight(row))}
              onChange={(event) => mark(number, event.currentTarget.checked)}
            />
            {worded(gettext("Option {number}", { number }), row, replace)}
            {details(row, replace, number)}
          </>
        )}
      </Rows>
      <div class="settings">
        <Tick
          label={gettext("Shuffle the options")}
          value={value.shuffle ?? true}
          onChange={(shuffle) => change({ shuffle })}
        />
        {toggle}
      </div>
    </>
  );
}

export function ShortAnswers({ value, change }: KeyProps<Key>) {
  const { toggle, details } = useDetails(value.answers);
  return (
    <>
      <Rows<Row>
        legend={gettext("Accepted answers")}
        hint={gettext("Give each way of saying it. A * stands for any words.")}
        items={value.answers}
        onChange={(answers) => change({ answers })}
        add={[gettext("Add an answer"), {}]}
      >
        {(row, replace, number) => (
          <>
            {worded(gettext("Answer {number}", { number }), row, replace)}
            {details(row, replace, number)}
          </>
        )}
      </Rows>
      <div class="settings">
        <Tick
          label={gettext("Capital letters count")}
          value={value.case_sensitive}
          onChange={(exact) => change({ case_sensitive: exact })}
        />
        {toggle}
      </div>
    </>
  );
}

export function Numbers({ value, change }: KeyProps<Key>) {
  const { toggle, details } = useDetails(value.answers);
  const parts = (row: Row): ["value" | "tolerance" | "min" | "max", string][] =>
    "min" in row
      ? [
          ["min", gettext("From")],
          ["max", gettext("To")],
        ]
      : [
          ["value", gettext("Value")],
          ["tolerance", gettext("Give or take")],
        ];
  return (
    <>
      <Rows<Row>
        legend={gettext("Accepted numbers")}
        items={value.answers}
        onChange={(answers) => change({ answers })}
        add={[gettext("Add a number"), {}]}
      >
        {(row, replace, number) => (
          <>
            {parts(row).map(([part, label]) => (
              <Box key={part} label={label} value={row[part]} onChange={(text) => replace({ ...row, [part]: text })} />
            ))}
            {details(row, replace, number)}
          </>
        )}
      </Rows>
      <div class="settings">
        <button type="button" class="link" onClick={() => change({ answers: [...(value.answers ?? []), { min: "" }] })}>
          {gettext("Add a range")}
        </button>
        {toggle}
      </div>
      <Box
        label={gettext("Unit")}
        hint={gettext("Such as m or km/h. An answer in another unit is converted: 1.4 km is 1400 m.")}
        value={value.unit}
        onChange={(unit) => change({ unit })}
      />
    </>
  );
}
