import type { ComponentChildren } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Room } from "../room/Room";
import { request } from "../shared/http";
import { gettext } from "../shared/i18n";
import type { InputProps } from "./props";

type Stage = "unstarted" | "running" | "finished";

export function Practical({ response, onChange, disabled, live }: InputProps<object, { started: true }>) {
  const path = live && `/v1/attempts/${live.attemptId}/practicals/${live.number}/`;
  const [stage, setStage] = useState<Stage>(response ? "running" : "unstarted");
  const [room, setRoom] = useState<{ Room: typeof Room } | null>(null);
  const [failed, setFailed] = useState(false);

  useEffect(() => {
    // If this fails, opening the simulator asks again and says so.
    if (path) request<{ stage: Stage }>("GET", `/api${path}`).then(({ stage }) => setStage(stage), console.debug);
  }, [path]);
  // A run counts once it has been started, so Clear Response cannot undo it.
  useEffect(() => {
    if (stage !== "unstarted" && !response && !disabled) onChange({ started: true });
  }, [stage, response, disabled, onChange]);

  const open = async () => {
    try {
      const loaded = await import("../room/Room");
      const { stage } = await request<{ stage: Stage }>("POST", `/api${path}`);
      setStage(stage);
      setRoom(loaded);
      setFailed(false);
    } catch {
      setFailed(true);
    }
  };
  if (stage === "finished") {
    return <p class="notice">{gettext("Your run is over. It will be marked with the rest of the paper.")}</p>;
  }
  return (
    <div>
      <p class="hint">
        {gettext(
          "You have one run, and the exam's clock goes on meanwhile. You may come back to the paper and return to " +
            "the run. If it is still open at hand-in, it is marked as it stands.",
        )}
      </p>
      <button type="button" class="button primary" disabled={!live} onClick={open}>
        {stage === "running" ? gettext("Return to the simulator") : gettext("Start the simulator")}
      </button>
      {failed && <p role="alert">{gettext("The simulator needs the network. Try again when it is back.")}</p>}
      {room && !disabled && (
        <FullWindow clock={live?.clock} onClose={() => setRoom(null)}>
          <room.Room socketPath={`/ws${path}`} onFinished={() => setStage("finished")} />
        </FullWindow>
      )}
    </div>
  );
}

function FullWindow(props: { clock: ComponentChildren; children: ComponentChildren; onClose(): void }) {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  // Escape belongs to the simulator's menus.
  return (
    <dialog ref={dialog} class="practical" closedby="none" aria-label={gettext("Simulator")} onClose={props.onClose}>
      <header>
        <button type="button" class="button small" onClick={() => dialog.current?.close()}>
          {gettext("Back to the paper")}
        </button>
        {props.clock}
      </header>
      {props.children}
    </dialog>
  );
}
