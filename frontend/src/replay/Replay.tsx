import type { Signal } from "@preact/signals";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { CabView } from "../room/cab/view";
import { Windscreen } from "../room/cab/Windscreen";
import type { LineView } from "../room/line";
import type { View } from "../room/protocol";
import { rewind } from "../room/Rewind";
import { timeOfDay } from "../room/time";
import { gettext } from "../shared/i18n";
import type { Indications, YardPicture } from "../yard/picture";
import { Yard } from "../yard/Yard";
import { useZoom, ZoomButtons } from "../yard/zoom";
import { type Recorded, stillsOf, viewAt } from "./frames";
import { SpeedChart } from "./SpeedChart";
import { WholeLine } from "./WholeLine";
import "./replay.css";

const SPEED = 20;
const STEP_MS = 100;

interface Props {
  recorded: Recorded;
  atMs: Signal<number>;
  /** The run to take up again, if the reader may. */
  rewinds: string | undefined;
}

/** The post as the trainee saw it and the line as it was, with a scrubber. */
export function Replay({ recorded, atMs, rewinds }: Props) {
  const own = useMemo(() => stillsOf<View & CabView & Indications>(recorded.frames, "edits"), [recorded]);
  const whole = useMemo(() => stillsOf<LineView>(recorded.frames, "line_edits"), [recorded]);
  const [playing, setPlaying] = useState(false);
  useEffect(() => {
    if (!playing) return;
    if (atMs.value >= recorded.lasted_ms) atMs.value = 0;
    const timer = setInterval(() => {
      atMs.value = Math.min(recorded.lasted_ms, atMs.value + SPEED * STEP_MS);
      setPlaying(atMs.value < recorded.lasted_ms);
    }, STEP_MS);
    return () => clearInterval(timer);
  }, [playing, atMs, recorded]);

  const [view, line, { picture }] = [viewAt(own, atMs.value), viewAt(whole, atMs.value), recorded];
  if (!view || !line) return null;
  const time = timeOfDay(view.started_at_ms, atMs.value, true);
  return (
    <div class="replay">
      {picture.yard && <PanelAsItWas yard={picture.yard} shown={view} />}
      {view.cab && view.passing && (
        <Windscreen
          line={picture.line}
          cab={view.cab}
          passing={view.passing}
          fog={view.weather === "fog"}
          atMs={atMs.value}
        />
      )}
      <WholeLine picture={picture.line} view={line} atMs={atMs.value} />
      {picture.post === "lp" && <SpeedChart recorded={recorded} stills={whole} atMs={atMs.value} />}
      <div class="scrubber">
        <button type="button" class="button small" onClick={() => setPlaying(!playing)}>
          {playing ? gettext("Pause") : gettext("Play")}
        </button>
        <input
          type="range"
          aria-label={gettext("Moment of the replay")}
          aria-valuetext={time}
          min={Math.floor((recorded.frames[0]?.at_ms ?? 0) / 1000)}
          max={Math.ceil(recorded.lasted_ms / 1000)}
          value={atMs.value / 1000}
          onInput={(event) => {
            atMs.value = event.currentTarget.valueAsNumber * 1000;
          }}
        />
        <time>{time}</time>
        {rewinds && (
          <button type="button" class="button small" onClick={() => rewind(rewinds, atMs.value)}>
            {gettext("Try again from here")}
          </button>
        )}
      </div>
    </div>
  );
}

function PanelAsItWas(props: { yard: YardPicture; shown: Indications }) {
  const zoom = useZoom({ plainWheel: false });
  return (
    <div class="replayed-panel">
      <ZoomButtons zoom={zoom} />
      <Yard {...props} zoom={zoom} />
    </div>
  );
}
