import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { gettext } from "../shared/i18n";
import { troubleWith } from "../shared/trouble";
import type { Cells, Column, Remark } from "./protocol";

interface Props {
  columns: Column[];
  row: Cells;
  remarks: Remark[];
  /** With no row, delete it. */
  onSave(row?: Cells): Promise<void>;
  onClose(): void;
}

/** It stays open until the server has the row, so that nothing typed is lost. */
export function RowDialog({ columns, row, remarks, onSave, onClose }: Props) {
  const [dialog, id] = [useRef<HTMLDialogElement>(null), useId()];
  const [cells, setCells] = useState(row);
  const [trouble, setTrouble] = useState("");
  useLayoutEffect(() => dialog.current?.showModal(), [dialog]);
  const close = () => dialog.current?.close();
  const save = (saved?: Cells) => onSave(saved).then(close, (error) => setTrouble(troubleWith(error)));
  const submit = (event: Event) => {
    event.preventDefault();
    save(cells);
  };
  return (
    <dialog ref={dialog} class="card row-dialog" aria-labelledby={id} onClose={onClose}>
      <form onSubmit={submit}>
        <h2 id={id}>{row.name ? gettext("Route {name}", { name: row.name }) : gettext("A new row")}</h2>
        <p class="helptext">{gettext("Use the names on the panel. Write points with their lie, as in 101N, 102R.")}</p>
        {remarks.length > 0 && <p class="notice warning">{remarks.map((remark) => remark.message).join(" ")}</p>}
        <div class="row-fields">
          {columns
            .filter(({ key }) => key !== "station")
            .map(({ key, heading }) => (
              <div key={key} class={`field ${key}`}>
                <label for={`${id}${key}`}>{heading}</label>
                <input
                  id={`${id}${key}`}
                  value={cells[key] ?? ""}
                  required={key === "name" || key === "signal"}
                  autocomplete="off"
                  spellcheck={false}
                  onInput={({ currentTarget: { value } }) => setCells((old) => ({ ...old, [key]: value }))}
                />
              </div>
            ))}
        </div>
        {trouble && (
          <p class="notice error" role="alert">
            {trouble}
          </p>
        )}
        <div class="actions">
          <button type="submit" class="button primary">
            {gettext("Save")}
          </button>
          <button type="button" class="button" onClick={close}>
            {gettext("Cancel")}
          </button>
          {row.name !== undefined && (
            <button type="button" class="button danger" onClick={() => save()}>
              {gettext("Delete the row")}
            </button>
          )}
        </div>
      </form>
    </dialog>
  );
}
