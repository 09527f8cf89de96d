import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { gettext } from "../shared/i18n";

interface Props {
  title: string;
  confirm: string;
  cancel?: string;
  kind?: string;
  onConfirm(fields: FormData): void;
  onClose(): void;
  children: ComponentChildren;
}

/** A form that has to be confirmed or cancelled before anything else is done. */
export function Dialog({ title, confirm, cancel = gettext("Cancel"), kind = "", onConfirm, onClose, children }: Props) {
  const [dialog, id] = [useRef<HTMLDialogElement>(null), useId()];
  useLayoutEffect(() => dialog.current?.showModal(), [dialog]);
  return (
    <dialog ref={dialog} class={`room-dialog ${kind}`} aria-labelledby={id} onClose={onClose}>
      <form method="dialog" onSubmit={(event) => onConfirm(new FormData(event.currentTarget))}>
        <h2 id={id}>{title}</h2>
        {children}
        <div class="actions">
          <button type="button" class="button" onClick={() => dialog.current?.close()}>
            {cancel}
          </button>
          <button type="submit" class={kind === "emergency" ? "button danger" : "button primary"}>
            {confirm}
          </button>
        </div>
      </form>
    </dialog>
  );
}
