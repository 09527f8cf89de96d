import { useEffect, useState } from "preact/hooks";
import { gettext } from "../shared/i18n";
import type { Link } from "./link";
import type { Bench } from "./protocol";

/** The clock runs while something is on the move. In an exercise it goes only by steps. */
export function Clock({ bench, link }: { bench: Bench; link: Link }) {
  const [held, setHeld] = useState(false);
  const running = bench.moving && !held;
  useEffect(() => {
    if (!running) return;
    let waiting = false;
    const timer = setInterval(async () => {
      if (waiting || document.hidden) return;
      waiting = true;
      await link.tick();
      waiting = false;
    }, 1000);
    return () => clearInterval(timer);
  }, [running]);
  const step = (command: string, label: string) => (
    <button key={command} type="button" class="button small" onClick={() => link.send("bench", { command })}>
      {label}
    </button>
  );
  return (
    <>
      <h2>{gettext("Clock: {seconds} s", { seconds: bench.seconds })}</h2>
      <div class="actions">
        {[1, 10, 60].map((seconds) => step(`wait ${seconds}`, gettext("+{seconds} s", { seconds })))}
        {step("restart", bench.exercise ? gettext("Set up the failure again") : gettext("Start again"))}
        {!bench.exercise && (
          <label class="actions">
            <input type="checkbox" checked={held} onChange={() => setHeld(!held)} />
            {gettext("Hold the clock")}
          </label>
        )}
      </div>
    </>
  );
}
