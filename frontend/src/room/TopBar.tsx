import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { gettext } from "../shared/i18n";
import { Dialog } from "./Dialog";
import { usePost } from "./post";
import type { About, Clock, Request } from "./protocol";
import { muted } from "./sounds";
import { timeOfDay } from "./time";

interface Props {
  run: About["run"];
  clock: Clock;
  home: string | undefined;
  /** It is an instructor's, who has a pause of their own. */
  oversees: boolean;
  ask(request: Request): void;
  children: ComponentChildren;
}

export function TopBar({ run, clock, home, oversees, ask, children }: Props) {
  const { view, givesHelp } = usePost();
  const [finishing, setFinishing] = useState(false);
  const done = view.goals.every((goal) => goal.met);
  return (
    <header class="top-bar">
      {home && <a href={home}>{oversees ? gettext("Back to the class") : gettext("Home")}</a>}
      <h1>{run.title}</h1>
      {view.weather !== "clear" && <span class="badge warn">{gettext("Thick weather")}</span>}
      <WallClock paused={clock.paused || clock.held} />
      <div class="clock-controls">
        {((givesHelp && !oversees) || clock.paused) && (
          <button
            type="button"
            class={clock.paused ? "lit" : ""}
            onClick={() => ask({ type: "clock", paused: !clock.paused })}
          >
            {clock.paused ? gettext("Resume") : gettext("Pause")}
          </button>
        )}
        <fieldset aria-label={gettext("Speed of the clock")}>
          {run.speeds.map((speed) => (
            <button
              key={speed}
              type="button"
              aria-pressed={speed === clock.speed}
              onClick={() => ask({ type: "clock", speed, paused: false })}
            >
              {gettext("{speed}×", { speed })}
            </button>
          ))}
        </fieldset>
        <button type="button" onClick={() => ask({ type: "skip" })}>
          {gettext("Skip to next event")}
        </button>
        {children}
      </div>
      <button
        type="button"
        onClick={() => {
          muted.value = !muted.value;
        }}
      >
        {muted.value ? gettext("Unmute") : gettext("Mute")}
      </button>
      <button type="button" class={done ? "lit" : ""} onClick={() => setFinishing(true)}>
        {gettext("Finish the run")}
      </button>
      {finishing && (
        <Dialog
          title={gettext("Finish the run?")}
          confirm={oversees ? gettext("Finish and mark it") : gettext("Finish and be marked")}
          onConfirm={() => ask({ type: "finish" })}
          onClose={() => setFinishing(false)}
        >
          {!done && !oversees && (
            <p class="notice warning">{gettext("You have not met every goal, so the run will not pass.")}</p>
          )}
          <p>
            {oversees
              ? gettext("The trainee is marked on the run as it stands.")
              : gettext("Any duty that you have left undone counts against you. You cannot go back to this run.")}
          </p>
          {run.shared && <p>{gettext("The others go on, and automatic staff take this post.")}</p>}
        </Dialog>
      )}
    </header>
  );
}

function WallClock({ paused }: { paused: boolean }) {
  const { view, now } = usePost();
  return (
    <time class={paused ? "wall-clock flashing" : "wall-clock"} role="timer">
      {timeOfDay(view.started_at_ms, now.value, true)}
    </time>
  );
}
