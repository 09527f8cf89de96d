import { useSignal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { gettext, ngettext } from "../shared/i18n";
import { Legend } from "./Palette";
import type { Status } from "./sheet";

interface HandInProps {
  statuses: Status[];
  handIn(): Promise<boolean>;
  onClose(): void;
}

export function HandInDialog({ statuses, handIn, onClose }: HandInProps) {
  const dialog = useRef<HTMLDialogElement>(null);
  const step = useSignal<"asking" | "sending" | "failed">("asking");
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const blanks = statuses.filter((status) => status !== "answered" && status !== "answered-review").length;
  const confirm = async () => {
    step.value = "sending";
    if (!(await handIn())) step.value = "failed";
  };
  return (
    <dialog ref={dialog} class="card hand-in" aria-labelledby="hand-in-title" onClose={onClose}>
      <h2 id="hand-in-title">{gettext("Hand in the paper?")}</h2>
      <p>{gettext("You cannot change an answer afterwards.")}</p>
      <Legend statuses={statuses} />
      {blanks > 0 && (
        <p class="notice warning">
          {ngettext("{count} question has no answer.", "{count} questions have no answer.", blanks)}
        </p>
      )}
      {step.value === "failed" && (
        <p class="notice error" role="alert">
          {gettext("The paper could not be handed in. Your answers are kept on this computer. Try again.")}
        </p>
      )}
      <div class="actions">
        <button type="button" class="button" onClick={() => dialog.current?.close()}>
          {gettext("Back to the paper")}
        </button>
        <button type="button" class="button primary" disabled={step.value === "sending"} onClick={confirm}>
          {gettext("Hand in now")}
        </button>
      </div>
    </dialog>
  );
}
