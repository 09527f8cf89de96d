import { useState } from "preact/hooks";
import { gettext, ngettext } from "../shared/i18n";
import { troubleWith } from "../shared/trouble";
import { Grid } from "./Grid";
import type { Cells, Derived, Remark, Worksheet } from "./protocol";
import { RowDialog } from "./RowDialog";

const REMARKS_SHOWN = 200;

interface Props {
  derived: Derived;
  sheet: Worksheet;
  place: string;
  files: string;
  save(rows: Cells[]): Promise<void>;
}

/** The person's own table: where it comes from, how it differs, and its rows. */
export function Own({ derived, sheet, place, files, save }: Props) {
  const [editing, setEditing] = useState<number>();
  const [undo, setUndo] = useState<Cells[][]>([]);
  const [trouble, setTrouble] = useState("");
  const columns = derived.columns.filter((column) => column.read);
  const change = async (rows: Cells[], history = [...undo, sheet.rows]) => {
    await save(rows);
    setUndo(history);
    setTrouble("");
  };
  const attempt = (rows: Cells[], history?: Cells[][]) =>
    change(rows, history).catch((error) => setTrouble(troubleWith(error)));
  const here = derived.rows.filter((row) => row.station === place);
  const elsewhere = sheet.rows.filter((row) => row.station !== place);
  const blank = here.map(({ signal = "", name = "" }) => ({ station: place, signal, name }));
  const remarks = [...sheet.problems, ...sheet.differences];
  const token = document.querySelector<HTMLMetaElement>('meta[name="csrf-token"]')?.content;

  return (
    <>
      <div class="actions own-tools no-print">
        <button type="button" class="button" onClick={() => attempt([...elsewhere, ...here])}>
          {gettext("Copy the derived rows")}
        </button>
        <button type="button" class="button" onClick={() => attempt([...elsewhere, ...blank])}>
          {gettext("Start with empty rows")}
        </button>
        <button type="button" class="button" onClick={() => setEditing(sheet.rows.length)}>
          {gettext("Add a row")}
        </button>
        <button
          type="button"
          class="button"
          disabled={elsewhere.length === sheet.rows.length}
          onClick={() => attempt(elsewhere)}
        >
          {gettext("Remove these rows")}
        </button>
        <button
          type="button"
          class="button"
          disabled={!undo.length}
          onClick={() => attempt(undo.at(-1) ?? [], undo.slice(0, -1))}
        >
          {gettext("Undo")}
        </button>
      </div>
      <details class="own-tools no-print">
        <summary>{gettext("Upload a table")}</summary>
        <form method="post" action={`${files}upload/`} encType="multipart/form-data" class="filters">
          <input type="hidden" name="csrfmiddlewaretoken" value={token} />
          <label>
            {gettext("XLSX, CSV or JSON. It replaces your whole table.")}
            <input type="file" name="file" required />
          </label>
          <button type="submit" class="button">
            {gettext("Upload")}
          </button>
        </form>
      </details>
      {trouble && (
        <p class="notice error" role="alert">
          {trouble}
        </p>
      )}
      {sheet.rows.length > 0 && <Comparison sheet={sheet} remarks={remarks} onEdit={setEditing} />}
      <Grid {...{ columns, place, remarks }} rows={sheet.rows} onEdit={setEditing} />
      {editing !== undefined && (
        <RowDialog
          columns={columns}
          row={sheet.rows[editing] ?? { station: place }}
          remarks={remarks.filter((remark) => remark.row === editing + 1)}
          onSave={(row) =>
            change([...sheet.rows.slice(0, editing), ...(row ? [row] : []), ...sheet.rows.slice(editing + 1)])
          }
          onClose={() => setEditing(undefined)}
        />
      )}
    </>
  );
}

function Comparison({ sheet, remarks, onEdit }: { sheet: Worksheet; remarks: Remark[]; onEdit(index: number): void }) {
  const count = remarks.length;
  if (!count) return <p class="notice success">{gettext("Your rows agree with the derived table.")}</p>;
  const unread = sheet.problems.length > 0;
  return (
    <details class={`notice comparison ${unread ? "error" : "warning"}`} open={unread || count <= 10}>
      <summary>
        {unread
          ? ngettext("{count} row cannot be read", "{count} rows cannot be read", count)
          : ngettext("{count} difference from the derived table", "{count} differences from the derived table", count)}
      </summary>
      <ul>
        {remarks.slice(0, REMARKS_SHOWN).map(({ row, route, message }, index) => (
          <li key={index}>
            {row ? (
              <button type="button" class="button small" onClick={() => onEdit(row - 1)}>
                {route ?? (sheet.rows[row - 1]?.name || gettext("Row {number}", { number: row }))}
              </button>
            ) : (
              <b>{route}</b>
            )}{" "}
            {message}
          </li>
        ))}
      </ul>
    </details>
  );
}
