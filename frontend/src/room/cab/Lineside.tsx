/** Things beside the line, each drawn in metres with the ground at the origin. */

import { type Lit, Painted } from "../../yard/Figure";
import { lampsFor } from "../../yard/heads";
import type { Camera } from "./camera";
import { Person } from "./Person";
import type { Fixture, SignalSight } from "./view";

const POST_M = -2.6;
const RED_LAMP_M = 3.9;
const LAMP_PITCH_M = 0.42;
/** Metres to the unit of a figure. */
const FIGURE_M = 0.013;
const LEAST_LAMP_PIXELS = 2.2;

interface Props<Thing> {
  thing: Thing;
  ahead: number;
  camera: Camera;
  night: boolean;
}

export function Lineside({ thing, ...place }: Props<Fixture>) {
  const { ahead, camera, night } = place;
  const opacity = camera.clarity(ahead);
  switch (thing.kind) {
    case "signal":
      return <Signal thing={thing} {...place} />;
    case "post":
    case "figure": {
      const lamp = ([x, y, radius, colour]: Lit) => (
        <g key={`${x} ${y}`} fill={colour} transform={`scale(${1 / FIGURE_M})`}>
          <Light x={x * FIGURE_M} y={y * FIGURE_M} r={radius * FIGURE_M} colour="" {...place} />
        </g>
      );
      return (
        <g transform={`scale(${thing.behind ? -1 : 1} 1) translate(${POST_M})`}>
          <g transform={`scale(${FIGURE_M})`}>
            <Painted figure={thing.figure} clarity={opacity} glow={camera.glow(ahead)} lamp={lamp} />
          </g>
          {thing.plate && (
            <g opacity={opacity}>
              <Plate text={thing.plate} />
            </g>
          )}
        </g>
      );
    }
    case "person": {
      const lamp = (x: number, y: number, colour: string) => <Light x={x} y={y} r={0.09} colour={colour} {...place} />;
      return (
        <g transform="translate(-3.3)">
          <Person shows={thing.shows} night={night} opacity={opacity} lamp={lamp} />
        </g>
      );
    }
    case "station":
      return (
        <g opacity={opacity}>
          <path class="building" d="M-7 0v-4h12v4zM-7.6-4l1.6-1.4h10l1.6 1.4z" />
          <Board text={thing.name} x={0} width={8} />
        </g>
      );
    case "gate": {
      const [left, right] = thing.levels.map((level) => camera.across(level)).sort((a, b) => a - b) as [number, number];
      const boom = (x: number) => (thing.closed ? `M${x} -1.1h${x < 0 ? -1.2 : 1.2}v1.1` : `M${x} 0v-7`);
      return (
        <g opacity={opacity}>
          <rect class="highway" x={left - 60} y={-30 / ahead} width={right - left + 120} height={30 / ahead} />
          <path class="boom" d={boom(left - 5) + boom(right + 5)} />
        </g>
      );
    }
    case "stop-board":
    case "board":
      return (
        <g opacity={opacity}>
          <Board text={thing.text} x={POST_M - 0.6} width={1.6} />
        </g>
      );
    case "banner-flag":
      return <path class="cloth red" opacity={opacity} d="M-1.1 0v-1.5h2.2v1.5h-.05v-.9h-2.1v.9z" />;
    case "obstruction":
      return <path class="casing" opacity={opacity} d="M-1.6 0l.4-.9 1-.5 1.3.3.6 1.1z" />;
    case "detonator":
      return <rect class="cloth red" opacity={opacity} x="-.97" y="-.08" width=".2" height=".08" />;
  }
}

function Signal({ thing, ...place }: Props<SignalSight>) {
  const lamps = lampsFor(thing.distant, thing.aspects);
  const top = -RED_LAMP_M - (lamps.length - 0.4) * LAMP_PITCH_M;
  const arm = [0, 1, 2, 3, 4].map((n) => ({
    x: (thing.indicator === "left" ? -0.17 : 0.17) * n,
    y: top - 0.2 - 0.17 * n,
  }));
  const markerAt = (index: number) => -RED_LAMP_M + (thing.calling_on === null ? 0.75 : 1.15) + index * 0.56;
  return (
    <g transform={`translate(${POST_M})`}>
      <g opacity={place.camera.clarity(place.ahead)}>
        <rect class="signal-post" x="-.08" y={top} width=".16" height={-top} />
        <rect class="casing" x="-.3" y={top} width=".6" height={lamps.length * LAMP_PITCH_M + 0.1} rx=".2" />
        {lamps.map((lamp, index) => (
          <circle key={lamp.litAt} class="lens" cy={-RED_LAMP_M - index * LAMP_PITCH_M} r=".14" />
        ))}
        {thing.indicator && <path class="indicator-arm" d={`M${arm.map(({ x, y }) => `${x} ${y}`).join("L")}`} />}
        {thing.calling_on !== null && <circle class="casing" cy={-RED_LAMP_M + 0.62} r=".18" />}
        {thing.telephone && <rect class="board" x=".1" y="-1.95" width=".4" height=".5" />}
        <Plate text={thing.plate} />
      </g>
      {thing.markers.map(({ letters, style }, index) => (
        <g
          key={letters}
          class={`disc ${style}`}
          opacity={style === "lit" ? place.camera.glow(place.ahead) : place.camera.clarity(place.ahead)}
        >
          <circle cy={markerAt(index)} r=".26" />
          {style !== "dark" && <Lettering text={letters} y={markerAt(index)} size={letters.length > 1 ? 0.26 : 0.38} />}
        </g>
      ))}
      {lamps.map(
        ({ colour, litAt }, index) =>
          (litAt.includes(thing.aspect) || (thing.flickering && colour === "green")) && (
            <g key={litAt} class={thing.flickering ? `flashing ${colour}` : ""}>
              <Light x={0} y={-RED_LAMP_M - index * LAMP_PITCH_M} r={0.15} colour={colour} {...place} />
            </g>
          ),
      )}
      {thing.indicator_lit && arm.map((at) => <Light key={at.y} {...at} r={0.07} colour="white" {...place} />)}
      {thing.calling_on && <Light x={0} y={-RED_LAMP_M + 0.62} r={0.09} colour="yellow" {...place} />}
    </g>
  );
}

interface LightProps extends Omit<Props<unknown>, "thing"> {
  x: number;
  y: number;
  r: number;
  colour: string;
}

/** A lamp carries much farther than the shape that holds it, so it never shrinks below a point of light. */
export function Light({ x, y, r, colour, ahead, camera, night }: LightProps) {
  const radius = Math.max(r, (LEAST_LAMP_PIXELS * r) / 0.15 / camera.scale(ahead));
  return (
    <g class={`light ${colour}`} opacity={camera.glow(ahead)}>
      <circle cx={x} cy={y} r={radius * (night ? 2.4 : 1.7)} opacity=".25" />
      <circle cx={x} cy={y} r={radius} />
    </g>
  );
}

function Plate({ text }: { text: string }) {
  return (
    <>
      <rect class="plate" x="-.42" y="-1.3" width=".84" height=".34" />
      <Lettering text={text} y={-1.13} size={0.24} />
    </>
  );
}

function Board({ text, x, width }: { text: string; x: number; width: number }) {
  return (
    <g transform={`translate(${x})`}>
      <rect class="signal-post" x="-.06" y="-2.2" width=".12" height="2.2" />
      <rect class="board" x={-width / 2} y="-3.3" width={width} height="1.1" />
      <Lettering text={text} y={-2.75} size={Math.min(0.75, (width * 1.4) / text.length)} />
    </g>
  );
}

/** Browsers lay text out badly at sizes under a pixel, so it is set large and scaled down. */
function Lettering({ text, y, size }: { text: string; y: number; size: number }) {
  return <text transform={`translate(0 ${y}) scale(${size / 20})`}>{text}</text>;
}
