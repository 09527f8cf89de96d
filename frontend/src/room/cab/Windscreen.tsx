import { useId } from "preact/hooks";
import { gettext } from "../../shared/i18n";
import { carryOn, type LinePicture } from "../line";
import { Camera, HEIGHT, HORIZON, NEAREST_M, WIDTH } from "./camera";
import { Ground, Masts } from "./Ground";
import { Light, Lineside } from "./Lineside";
import type { Cab, Passing, Sight, TrainSight } from "./view";
import "./windscreen.css";

const HAZE_AT_M = [2000, 600, 300, 150, 100, 75, 55, 40, 28, 18];

interface Props {
  line: LinePicture;
  cab: Cab;
  passing: Passing;
  fog: boolean;
  atMs: number;
}

/** The line ahead at one instant. */
export function Windscreen({ line, cab, passing, fog, atMs }: Props) {
  const id = useId();
  const camera = new Camera(cab, carryOn(passing.motion, atMs).reachM, passing.road);
  const things = Object.entries(passing.sights)
    .map(([key, sight]) => ({ key, sight, ahead: reachOf(sight, atMs) - camera.reachM }))
    .sort((a, b) => b.ahead - a.ahead);
  const hidden = (m: number) => (fog || cab.night ? 1 - camera.clarity(m) : Math.min(0.7, m / 1500));
  return (
    <svg
      class={`windscreen ${cab.night ? "night" : "day"} ${fog ? "fog" : ""}`}
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      preserveAspectRatio="xMidYMid slice"
    >
      <title>{gettext("The line ahead")}</title>
      <linearGradient id={`${id}-sky`} x2="0" y2="1">
        <stop class="zenith" />
        <stop class="haze" offset="1" />
      </linearGradient>
      <linearGradient id={`${id}-haze`} x2="0" y2="1">
        {HAZE_AT_M.map((m) => (
          <stop
            key={m}
            class="haze"
            offset={(camera.point(0, 0, m)[1] - HORIZON) / (HEIGHT - HORIZON)}
            stop-opacity={hidden(m)}
          />
        ))}
      </linearGradient>
      <rect width={WIDTH} height={HORIZON + 1} fill={`url(#${id}-sky)`} />
      <rect class="fields" y={HORIZON} width={WIDTH} height={HEIGHT - HORIZON} />
      <Ground rails={line.rails} camera={camera} />
      <rect y={HORIZON - 0.5} width={WIDTH} height={HEIGHT - HORIZON + 0.5} fill={`url(#${id}-haze)`} />
      <Masts rails={line.rails} camera={camera} />
      {things.map(({ key, sight, ahead }) =>
        sight.kind === "train" ? (
          <Train key={key} {...{ sight, ahead, camera }} night={cab.night} />
        ) : (
          ahead > NEAREST_M && (
            <g
              key={key}
              data-sight={key}
              transform={camera.transform(sight.kind === "gate" ? 0 : camera.across(sight.level), ahead)}
            >
              <Lineside thing={sight} {...{ ahead, camera }} night={cab.night} />
            </g>
          )
        ),
      )}
    </svg>
  );
}

/** Of its nearer end. */
export function reachOf(sight: Sight, atMs: number): number {
  if (sight.kind !== "train") return sight.reach_m;
  const { reachM } = carryOn(sight.motion, atMs);
  return sight.opposing ? -reachM : reachM - sight.length_m;
}

interface TrainProps {
  sight: TrainSight & { level: number };
  ahead: number;
  camera: Camera;
  night: boolean;
}

function Train({ sight, ahead, camera, night }: TrainProps) {
  const [across, near, far] = [camera.across(sight.level), Math.max(ahead, NEAREST_M), ahead + sight.length_m];
  if (far <= NEAREST_M) return null;
  const wall = across - Math.sign(across) * 1.6;
  const side = [
    camera.point(wall, 0.6, near),
    camera.point(wall, 4, near),
    camera.point(wall, 4, far),
    camera.point(wall, 0.6, far),
  ];
  return (
    <>
      {Math.abs(across) > 2 && <path class="coach side" opacity={camera.clarity(near)} d={`M${side.join("L")}Z`} />}
      {ahead > NEAREST_M && (
        <g transform={camera.transform(across, ahead)}>
          <g opacity={camera.clarity(ahead)}>
            <path class="coach" d="M-1.6-.6v-3q1.6-.9 3.2 0v3z" />
            <path class="casing" d="M-1.1 0v-.7h2.2v.7z" />
            {!sight.opposing && sight.tail_lamp && <path class="cross" d="M-.8-3.2l1.6 1.8m0-1.8l-1.6 1.8" />}
          </g>
          {sight.opposing && <Light x={0} y={-3} r={0.13} colour="white" {...{ ahead, camera, night }} />}
          {!sight.opposing && sight.tail_lamp && (
            <g class="flashing">
              <Light x={0} y={-1} r={0.13} colour="red" {...{ ahead, camera, night }} />
            </g>
          )}
        </g>
      )}
    </>
  );
}
