import { useMemo } from "preact/hooks";
import { carryOn, type LineView, signOf } from "../room/line";
import { gettext } from "../shared/i18n";
import { type Recorded, type Still, viewAt } from "./frames";
import { useWidth } from "./width";

const [LEAST_WIDTH, HEIGHT, LEFT, TOP, BOTTOM] = [280, 210, 36, 26, 200];
const NAMES_APART = 34;
const SAMPLES = 600;

interface Props {
  recorded: Recorded;
  stills: Still<LineView>[];
  atMs: number;
}

/** The trainee's speed against distance, under the limit that was in force at each place. */
export function SpeedChart({ recorded, stills, atMs }: Props) {
  const { box, width } = useWidth(LEAST_WIDTH);
  const { holder, line } = recorded.picture;
  const points = useMemo(() => {
    const even = Array.from({ length: SAMPLES + 1 }, (_, index) => (recorded.lasted_ms * index) / SAMPLES);
    const times = [...even, ...stills.map((still) => still.atMs)].sort((a, b) => a - b);
    return times.flatMap((ms) => {
      const train = viewAt(stills, ms)?.trains[holder];
      return train ? [{ ms, ...carryOn(train.motion, ms), limit: train.limit_kmh, direction: train.direction }] : [];
    });
  }, [recorded, stills, holder]);
  const [first, last] = [points[0], points.at(-1)];
  if (!first || !last || last.reachM - first.reachM < 1) return null;

  const fastest = Math.max(...points.flatMap((point) => [point.kmh, point.limit]));
  const step = fastest > 50 ? 20 : 5;
  const topKmh = Math.ceil((fastest + 1) / step) * step;
  const x = (reachM: number) => LEFT + ((reachM - first.reachM) / (last.reachM - first.reachM)) * (width - LEFT - 30);
  const y = (kmh: number) => BOTTOM - (kmh / topKmh) * (BOTTOM - TOP);
  const trace = (kmh: (point: (typeof points)[number]) => number) =>
    `M${points.map((p) => `${x(p.reachM)} ${y(kmh(p))}`).join("L")}`;
  const signals = line.signals
    .filter((signal) => signal.direction === first.direction)
    .map((signal) => ({ ...signal, reachM: signal.m * signOf(signal.direction) }))
    .filter(
      ({ reachM }, index, all) =>
        first.reachM <= reachM && reachM <= last.reachM && all.findIndex((each) => each.reachM === reachM) === index,
    )
    .sort((a, b) => a.reachM - b.reachM);
  const now = points.findLast((point) => point.ms <= atMs) ?? first;
  return (
    <div class="chart" ref={box}>
      <svg class="speed-chart" viewBox={`0 0 ${width} ${HEIGHT}`}>
        <title>{gettext("Speed against distance")}</title>
        {Array.from({ length: topKmh / step + 1 }, (_, index) => index * step).map((kmh) => (
          <g key={kmh}>
            <path class="grid" d={`M${LEFT} ${y(kmh)}H${width - 30}`} />
            <text x={LEFT - 18} y={y(kmh)}>
              {kmh}
            </text>
          </g>
        ))}
        {signals.map(({ id, name, reachM }, index) => (
          <g key={id}>
            <path class="grid" d={`M${x(reachM)} ${TOP}V${BOTTOM}`} />
            <text x={x(reachM)} y={TOP - 12}>
              {x(signals[index + 1]?.reachM ?? Number.POSITIVE_INFINITY) - x(reachM) > NAMES_APART && name}
            </text>
          </g>
        ))}
        <path class="limit" d={trace((point) => point.limit)} />
        <path class="speed" d={trace((point) => point.kmh)} />
        <circle cx={x(now.reachM)} cy={y(now.kmh)} r="5" />
      </svg>
      <p>
        {gettext("Your speed in km/h (solid) and the limit (dashed), over {metres} m", {
          metres: Math.round(last.reachM - first.reachM),
        })}
      </p>
    </div>
  );
}
