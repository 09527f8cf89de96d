import { useSignal } from "@preact/signals";
import type { Recorded } from "../replay/frames";
import { Replay } from "../replay/Replay";
import { gettext } from "../shared/i18n";

interface Entry {
  at_ms: number;
  time: string;
  kind: string;
  text: string;
  citation: string | null;
}

/** A replay for the whole class to see. It does not say whose it is. */
export function Projector({ recorded, timeline }: { recorded: Recorded; timeline: Entry[] }) {
  const atMs = useSignal(recorded.frames[0]?.at_ms ?? 0);
  if (!recorded.frames.length) return <p class="empty">{gettext("Nothing has happened in this run yet.")}</p>;
  const latest = timeline.findLast((entry) => entry.at_ms <= atMs.value);
  return (
    <div class="projector">
      <Replay recorded={recorded} atMs={atMs} rewinds={undefined} />
      <ol aria-label={gettext("What happened")}>
        {timeline.map((entry, place) => (
          <li key={place} class={entry.kind} aria-current={entry === latest}>
            <button
              type="button"
              ref={(button) => {
                if (entry === latest) button?.scrollIntoView({ block: "nearest" });
              }}
              onClick={() => {
                atMs.value = entry.at_ms;
              }}
            >
              <time>{entry.time}</time>
              {entry.kind === "breach" && gettext("Broke {citation}:", { citation: entry.citation ?? "" })} {entry.text}
            </button>
          </li>
        ))}
      </ol>
    </div>
  );
}
