import { useState } from "preact/hooks";
import { request } from "../shared/http";
import { gettext } from "../shared/i18n";
import { Dialog } from "./Dialog";
import { usePost } from "./post";
import { timeOfDay } from "./time";

const BACK_AT_FIRST_S = 60;

/** Opens the run, paused, as it stood just before that moment. */
export async function rewind(runId: string, toMs: number): Promise<void> {
  try {
    const run = await request<{ id: string }>("POST", `/api/v1/runs/${runId}/rewind/`, { to_ms: Math.floor(toMs) });
    location.assign(`/runs/${run.id}/`);
  } catch {
    alert(gettext("The run could not be rewound. Try again."));
  }
}

export function Rewind({ runId, stagedMs }: { runId: string; stagedMs: number }) {
  const { view, now } = usePost();
  const [choice, setChoice] = useState<{ most: number; seconds: number } | null>(null);
  const least = Math.floor(stagedMs / 1000);
  const open = () => {
    const most = Math.floor(now.peek() / 1000);
    setChoice({ most, seconds: Math.max(least, most - BACK_AT_FIRST_S) });
  };
  return (
    <>
      <button type="button" onClick={open}>
        {gettext("Rewind…")}
      </button>
      {choice && (
        <Dialog
          title={gettext("Go back and try again")}
          confirm={gettext("Rewind to {time}", { time: timeOfDay(view.started_at_ms, choice.seconds * 1000, true) })}
          onConfirm={() => rewind(runId, choice.seconds * 1000)}
          onClose={() => setChoice(null)}
        >
          <p>{gettext("Whatever you did from that moment on is undone.")}</p>
          <input
            type="range"
            aria-label={gettext("Moment to go back to")}
            min={least}
            max={choice.most}
            value={choice.seconds}
            onInput={(event) => setChoice({ ...choice, seconds: event.currentTarget.valueAsNumber })}
          />
        </Dialog>
      )}
    </>
  );
}
