import { gettext } from "../../shared/i18n";
import { Person } from "../cab/Person";
import { usePost } from "../post";
import { type FootView, placeM } from "./view";
import "../cab/windscreen.css";

const [WIDTH, HEIGHT, RAIL] = [700, 230, 176];
const [PIXELS_A_METRE, POST_EVERY_M] = [5, 20];
/** So that a detonator at their feet can be seen. */
const ASIDE = 22;

interface Props {
  /** What distances are counted from. */
  origin: "van" | "signal";
  /** The hand signal of somebody who has not set out. */
  shows?: "stop" | null;
}

/** The line from the side, centred on the person. It runs out to the right. */
export function Ballast({ origin, shows = null }: Props) {
  const { view, now } = usePost<unknown, FootView>();
  const { out, night } = view;
  const hereM = out ? placeM(out.walk, now.value) : 0;
  const x = (m: number) => WIDTH / 2 + (m - hereM) * PIXELS_A_METRE;
  const marks = [-4, -3, -2, -1, 0, 1, 2, 3, 4].map((n) => (Math.round(hereM / POST_EVERY_M) + n) * POST_EVERY_M);
  const lamp = (cx: number, cy: number, colour: string) => <circle class={`light ${colour}`} {...{ cx, cy }} r=".14" />;
  return (
    <svg
      class={`windscreen ballast-side ${night ? "night" : "day"} ${view.weather === "clear" ? "" : "fog"}`}
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
    >
      <title>{gettext("The line beside you")}</title>
      <path class="fields" d={`M0 140H${WIDTH}V${HEIGHT}H0z`} />
      <path class="ballast" d={`M0 ${RAIL}H${WIDTH}v22H0z`} />
      <path class="running-rails" d={`M0 ${RAIL - 3}H${WIDTH}v4H0z`} />
      <g transform={`translate(${x(0)} ${RAIL - 3})`}>{origin === "van" ? <Van /> : <Post />}</g>
      {marks.map((m) => (
        <text key={m} class="chainage" x={x(m)} y={HEIGHT - 15}>
          {m >= 0 && gettext("{metres} m", { metres: m })}
        </text>
      ))}
      {out?.down_m.map((m) => (
        <rect key={m} class="cloth red detonator" x={x(m) - 8} y={RAIL - 10} width="16" height="7" rx="3" />
      ))}
      {out?.train_beside && <PassingTrain />}
      <g transform={`translate(${WIDTH / 2 + ASIDE} ${RAIL + 20}) scale(42)`}>
        <Person shows={out ? out.shows : shows} night={night} opacity={1} lamp={lamp} />
      </g>
    </svg>
  );
}

function Van() {
  return (
    <>
      <path class="coach" d="M-25-18v-100h-700v100z" />
      <path class="casing" d="M-60-22a11 11 0 1 0 .1 0M-100-22a11 11 0 1 0 .1 0M-130-100h50v35h-50z" />
      <circle class="light red" cx="-22" cy="-40" r="5" />
    </>
  );
}

function PassingTrain() {
  return [0, 1, 2].map((coach) => (
    <g key={coach} transform={`translate(${coach * 290 - 85} ${RAIL - 3})`}>
      <path class="coach" d="M0-18v-100h280v100z" />
      <path class="casing" d="M40-22a11 11 0 1 0 .1 0M240-22a11 11 0 1 0 .1 0M30-100h220v30H30z" />
    </g>
  ));
}

/** From behind and below, where no aspect can be seen. */
function Post() {
  return <path class="casing" d="M-3 0v-110h-8v-55h22v55h-8v110z" />;
}
