/** The plan and the task of a design question. The preview names any element or route that does not exist. */

import { useId } from "preact/hooks";
import { gettext } from "../shared/i18n";
import type { KeyProps } from "./content";
import { Box, Choose, Rows, Tick } from "./fields";
import { start } from "./server";

const NO_TASK = { provide: [], markers: false, faults: [], count: "", route: "", columns: [] };

interface TicksProps {
  legend: string;
  choices: [string, string][];
  value: string[] | undefined;
  onChange(value: string[]): void;
}

function Ticks({ legend, choices, value = [], onChange }: TicksProps) {
  return (
    <fieldset class="rows">
      <legend>{legend}</legend>
      {choices.map(([name, title]) => (
        <Tick
          key={name}
          label={title}
          value={value.includes(name)}
          onChange={(on) => onChange(on ? [...value, name] : value.filter((other) => other !== name))}
        />
      ))}
    </fieldset>
  );
}

function Faults({ value, change }: KeyProps) {
  return (
    <>
      <Rows
        legend={gettext("Faults")}
        hint={gettext("With none, the candidate looks for the errors that the plan already has.")}
        items={value.faults}
        onChange={(faults) => change({ faults })}
        add={[gettext("Add a fault"), {}]}
      >
        {(fault, replace) => (
          <div class="side-by-side">
            <Box
              label={gettext("Signal, board or gate")}
              placeholder="B.D1"
              value={fault.element}
              onChange={(element) => replace({ ...fault, element })}
            />
            <Box
              label={gettext("Move it to this chainage")}
              value={fault.at}
              onChange={(at) => replace({ element: fault.element, at })}
            />
            <Tick
              label={gettext("Remove it")}
              value={fault.remove}
              onChange={(remove) => replace({ element: fault.element, remove })}
            />
          </div>
        )}
      </Rows>
      <Box
        label={gettext("Faults for each candidate")}
        hint={gettext("Leave it empty for everyone to get them all.")}
        value={value.count}
        onChange={(count) => change({ count })}
      />
    </>
  );
}

export function DesignKey({ value, change }: KeyProps) {
  const id = useId();
  const own: [string, string][] = value.drawing ? [["", gettext("Your own line file")]] : [];
  const open = async (file?: File) => file && change({ drawing: await file.text(), line: "" });
  return (
    <>
      <div class="side-by-side">
        <Choose
          label={gettext("Task")}
          value={value.task}
          choices={[
            ["signal", gettext("Signal the plan")],
            ["errors", gettext("Find the errors")],
            ["table", gettext("Complete a row of the control table")],
          ]}
          onChange={(task) => change({ task, ...NO_TASK })}
        />
        <Choose
          label={gettext("Plan")}
          value={value.line ?? ""}
          choices={[...own, ...start.design.plans]}
          onChange={(line) => line && change({ line, drawing: "" })}
        />
        <Box label={gettext("Station or section")} value={value.station} onChange={(station) => change({ station })} />
      </div>
      <div class="field">
        <label for={id}>{gettext("Or use a line file, exported from the plan editor")}</label>
        <input id={id} type="file" accept=".yaml,.yml" onChange={(event) => open(event.currentTarget.files?.[0])} />
      </div>
      {value.task === "signal" && (
        <>
          <Ticks
            legend={gettext("Ask for these too, where the manual does not insist")}
            choices={start.design.kinds}
            value={value.provide}
            onChange={(provide) => change({ provide })}
          />
          <Tick
            label={gettext("The candidate must give each signal its markers")}
            value={value.markers}
            onChange={(markers) => change({ markers })}
          />
        </>
      )}
      {value.task === "errors" && <Faults {...{ value, change }} />}
      {value.task === "table" && (
        <>
          <Box label={gettext("Route")} placeholder="S1A" value={value.route} onChange={(route) => change({ route })} />
          <Ticks
            legend={gettext("Columns to complete")}
            choices={start.design.columns}
            value={value.columns}
            onChange={(columns) => change({ columns })}
          />
        </>
      )}
    </>
  );
}
