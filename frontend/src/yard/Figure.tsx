/** Paints a drawing that the server has made (signalling/posts/drawing). Its unit is about a centimetre. */

import type { ComponentChildren } from "preact";

type Fill = [path: string, colour: string, x: number, y: number, turned: number];
export type Lit = [x: number, y: number, radius: number, colour: string];
export type Place = [left: number, top: number, right: number, bottom: number];

export interface Figure {
  fills: Fill[];
  letters: [x: number, y: number, size: number, text: string, colour: string][];
  lights: Lit[];
  glows: Fill[];
  /** The room that each signal on it takes up. */
  places: Record<string, Place>;
}

interface Props {
  figure: Figure;
  /** How well whatever has no light of its own shows, from 0 to 1. */
  clarity: number;
  glow?: number;
  /** How far the whole is turned, so that letters can be kept upright. */
  turned?: number;
  lamp(light: Lit): ComponentChildren;
}

export function Painted({ figure, clarity, glow = 1, turned = 0, lamp }: Props) {
  return (
    <>
      <g class="paint" opacity={clarity}>
        {figure.fills.map(filled)}
        {figure.letters.map(([x, y, size, text, colour]) => (
          <text
            key={text}
            transform={`translate(${x} ${y}) rotate(${-turned})`}
            style={{ fill: colour, fontSize: size }}
          >
            {text}
          </text>
        ))}
      </g>
      <g opacity={glow}>{figure.glows.map(filled)}</g>
      {figure.lights.map(lamp)}
    </>
  );
}

// An arm keeps its key as it moves, so that it is seen to swing.
function filled([path, colour, x, y, turned]: Fill, index: number) {
  return (
    <path key={index} d={path} fill={colour} style={{ transform: `translate(${x}px, ${y}px) rotate(${turned}deg)` }} />
  );
}
