/** Somebody who gives hand signals (GR 3.53 to 3.56), drawn in metres with the ground at the origin. */

import type { ComponentChildren } from "preact";
import type { HandSignal } from "./view";

const ARM = {
  raised: "M.14-1.4l.04-.7h.1v.7z",
  out: "M.15-1.4l.6-.1v.12l-.6.12z",
  down: "M.17-1.42l.17.66h-.1l-.1-.3z",
};

interface Props {
  shows: HandSignal | null;
  night: boolean;
  opacity: number;
  lamp: (x: number, y: number, colour: string) => ComponentChildren;
}

export function Person({ shows, night, opacity, lamp }: Props) {
  const colour = shows === "stop" ? "red" : "green";
  const overhead = shows === "couple";
  return (
    <>
      <g opacity={opacity}>
        <path class="uniform" d="M-.22 0l.04-1.45h.36l.04 1.45z" />
        <circle class="face" cy="-1.6" r=".13" />
      </g>
      <g class={`hand ${shows ?? ""}`}>
        <g opacity={opacity}>
          <path class="uniform" d={overhead ? ARM.raised : shows ? ARM.out : ARM.down} />
          {overhead && !night && <path class="uniform" d="M-.14-1.4l-.04-.7h-.1v.7z" />}
          {overhead && !night && <path class="cloth red" d="M-.2-2.55h-.65v.5h.65z" />}
          {shows && !night && (
            <path class={`cloth ${colour}`} d={overhead ? "M.2-2.55h.65v.5h-.65z" : "M.75-1.5h.65v.5h-.65z"} />
          )}
        </g>
        {shows && night && (overhead ? lamp(0.23, -2.2, colour) : lamp(0.75, -1.35, colour))}
      </g>
    </>
  );
}

/** The shunter may be behind the engine, so has a pane of the windscreen apart from the view ahead. */
export function Shunter({ shows, night }: { shows: HandSignal; night: boolean }) {
  const lamp = (x: number, y: number, colour: string) => (
    <circle class={`light twisted ${colour}`} cx={x} cy={y} r=".16" />
  );
  return (
    <svg class={`windscreen shunter ${night ? "night" : "day"}`} viewBox="-1.6 -2.8 3.2 3" aria-hidden="true">
      <Person shows={shows} night={night} opacity={1} lamp={lamp} />
    </svg>
  );
}
