import { gettext, ngettext } from "../shared/i18n";
import { another } from "./additions";
import { Button, plainSlot, SlotField } from "./fields";
import type { Content, Slot, Values } from "./protocol";
import { fill, readCommand, replaced } from "./script";
import { useStudio } from "./store";
import type { Words } from "./words";

const SEEDS = 1_000_000;

export function Variations() {
  const { studio, content } = useStudio();
  const count = studio.state.value.variations;
  return (
    <>
      <p class="muted">
        {gettext(
          "Each run draws one row from each table, so that no two trainees need get the same. The plan shows the first rows. To start a table, choose “Vary it” beside the time, the weather, or any field of a train or a fault.",
        )}
      </p>
      {content.vary.map((rows, index) => (
        <Table key={index} rows={rows} index={index} />
      ))}
      <div class="actions">
        <strong>{ngettext("{count} variation", "{count} variations", count)}</strong>
        {count > 1 && (
          <Button
            label={gettext("Try one at random")}
            onClick={() => studio.tryOut(Math.ceil(Math.random() * SEEDS))}
          />
        )}
      </div>
    </>
  );
}

function Table({ rows, index }: { rows: Values[]; index: number }) {
  const { studio, content, words } = useStudio();
  const put = (changed: Values[]) => studio.change({ vary: replaced(content.vary, index, changed) });
  const columns = [...new Set(rows.flatMap(Object.keys))].map((name) => ({ name, ...fieldOf(name, content, words) }));
  const addRow = () => {
    const cells = columns.map(({ name, slot, before }) => {
      const last = rows.at(-1)?.[name] ?? "";
      return [name, columns.length > 1 ? last : another(last, words.options(slot, before))];
    });
    put([...rows, Object.fromEntries(cells)]);
  };
  return (
    <fieldset class={studio.faultAt(`vary.${index + 1}`) ? "entry at-fault" : "entry"}>
      <legend>{columns.map(({ name }) => `{${name}}`).join(" ")}</legend>
      {rows.map((row, number) => (
        <div key={number} class="fields">
          {columns.map(({ name, slot, before }) => (
            <SlotField
              key={name}
              {...{ slot, before, label: slot.label, value: row[name] ?? "" }}
              onChange={(value) => put(replaced(rows, number, { ...row, [name]: value }))}
            />
          ))}
          {rows.length > 1 && <Button label={gettext("Remove")} onClick={() => put(replaced(rows, number))} />}
        </div>
      ))}
      <div class="actions">
        <Button label={gettext("Add a row")} onClick={addRow} />
        <Button label={gettext("Stop varying this")} onClick={() => studio.change(settled(content, index))} />
      </div>
    </fieldset>
  );
}

/** The field that a name fills, if it fills one whole. */
function fieldOf(name: string, content: Content, words: Words): { slot: Slot; before: string } {
  for (const line of [...content.stage, ...content.triggers.flatMap((trigger) => trigger.do)]) {
    const command = readCommand(line, words.vocabulary.forms);
    const index = command?.values.indexOf(`{${name}}`) ?? -1;
    const slot = command?.form.slots[index];
    if (slot) return { slot, before: command.values[index - 1] ?? "" };
  }
  const delays = content.triggers.some((trigger) => trigger.after === `{${name}}`);
  return { slot: plainSlot(name, delays ? "number" : "text"), before: "" };
}

/** Without that table, and with its first row written in wherever it was used. A line that comes out empty goes. */
function settled(content: Content, index: number): Content {
  const values = content.vary[index]?.[0] ?? {};
  const isEmpty = (item: unknown) => item === "" || (item as { do?: unknown } | null)?.do === "";
  const filled = JSON.parse(JSON.stringify(content), (_key, value) => {
    if (Array.isArray(value)) return value.filter((item) => !isEmpty(item));
    return typeof value === "string" ? fill(value, values) : value;
  });
  return { ...filled, vary: replaced(content.vary, index) };
}
