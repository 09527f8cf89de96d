import { useState } from "preact/hooks";
import { Dialog } from "../room/Dialog";
import { gettext } from "../shared/i18n";
import { vary } from "./additions";
import { ConditionFields } from "./ConditionFields";
import { Field, Select, SlotField, Tick } from "./fields";
import { type Command, postOf, readCommand, replaced, varies, writeCommand } from "./script";
import { useStudio } from "./store";

interface Props {
  text: string;
  onConfirm(text: string): void;
  onClose(): void;
}

/** One line of a script as a form. A line that fits no form is edited as it is written. */
export function CommandDialog({ text, onConfirm, onClose }: Props) {
  const { studio, words } = useStudio();
  const [command, setCommand] = useState(readCommand(text, words.vocabulary.forms));
  const [written, setWritten] = useState(text);
  const [varied, setVaried] = useState<number[]>([]);
  const confirm = () => {
    if (!command) return onConfirm(written);
    const values = command.form.slots.map((slot, index) => {
      const value = command.values[index] ?? "";
      const options = words.options(slot, command.values[index - 1]);
      return value && varied.includes(index) ? vary(studio, slot, value, options) : value;
    });
    onConfirm(writeCommand({ ...command, values }));
  };
  return (
    <Dialog title={gettext("What is done")} confirm={gettext("Done")} onConfirm={confirm} onClose={onClose}>
      {command ? (
        <CommandFields {...{ command, setCommand, varied, setVaried }} />
      ) : text.startsWith("until ") ? (
        <ConditionFields value={written.slice(6)} onChange={(condition) => setWritten(`until ${condition}`)} />
      ) : (
        <Field label={gettext("Line of script")} value={written} onChange={setWritten} />
      )}
    </Dialog>
  );
}

interface FieldsProps {
  command: Command;
  setCommand(command: Command): void;
  varied: number[];
  setVaried(indexes: number[]): void;
}

function CommandFields({ command, setCommand, varied, setVaried }: FieldsProps) {
  const { words } = useStudio();
  const { role, form, values } = command;
  const formsOf = (who: string) => words.vocabulary.forms.filter((each) => each.post === postOf(who));
  const begin = (who: string, verb: string) => {
    const chosen = formsOf(who).find((each) => each.verb === verb) ?? formsOf(who)[0];
    if (chosen) setCommand(words.blank(who, chosen));
    setVaried([]);
  };
  const setValue = (index: number, value: string) => {
    const [changed, next] = [replaced(values, index, value), form.slots[index + 1]];
    const fits = !next || words.options(next, value).some((each) => each.value === values[index + 1]);
    if (!fits && next.among === "fault") changed[index + 1] = words.first(next, value);
    setCommand({ ...command, values: changed });
  };
  return (
    <div class="fields">
      <Select
        label={gettext("By")}
        value={role}
        options={[{ value: "", label: gettext("The scenario itself") }, ...words.scene.roles]}
        onChange={(who) => begin(who, form.verb)}
      />
      <Select
        label={gettext("What")}
        value={form.verb}
        options={formsOf(role).map(({ verb, label }) => ({ value: verb, label }))}
        onChange={(verb) => begin(role, verb)}
      />
      {form.slots.map((slot, index) => {
        const value = values[index] ?? "";
        return (
          slot.input !== "fixed" && (
            <SlotField
              key={`${form.verb}-${slot.key || index}`}
              {...{ slot, value, label: slot.label, before: values[index - 1] }}
              onChange={(changed) => setValue(index, changed)}
            >
              {value && !varies(value) && (slot.key || slot.input !== "text") && (
                <Tick
                  label={gettext("Vary it")}
                  value={varied.includes(index)}
                  onChange={(on) => setVaried(on ? [...varied, index] : varied.filter((each) => each !== index))}
                />
              )}
            </SlotField>
          )
        );
      })}
    </div>
  );
}
