import { carryOn, type LinePicture, type LineView, signOf } from "../room/line";
import { gettext } from "../shared/i18n";
import { Scroller } from "../shared/Scroller";
import { useWidth } from "./width";

const [LEAST_WIDTH, ROW, TOP] = [760, 22, 44];

/** Where every train really was, and what every signal really showed. */
export function WholeLine({ picture, view, atMs }: { picture: LinePicture; view: LineView; atMs: number }) {
  const { box, width } = useWidth(LEAST_WIDTH);
  const span = (values: number[]) => [Math.min(...values), Math.max(...values)] as const;
  const [low, high] = span(picture.rails.flatMap(([from, , to]) => [from, to]));
  const [top, bottom] = span(picture.rails.flatMap(([, from, , to]) => [from, to]));
  const x = (m: number) => 10 + ((m - low) / (high - low)) * (width - 20);
  const y = (level: number) => TOP + (level - top) * ROW;
  return (
    <Scroller class="chart" box={box} label={gettext("The whole line")}>
      <svg class="whole-line" viewBox={`0 0 ${width} ${y(bottom) + 24}`} style={{ minWidth: `${LEAST_WIDTH}px` }}>
        <title>{gettext("The whole line")}</title>
        {picture.stations.map(({ name, m }) => (
          <text key={m} x={x(m)} y="16">
            {name}
          </text>
        ))}
        <path
          class="track"
          d={picture.rails.map(([m0, l0, m1, l1]) => `M${x(m0)} ${y(l0)}L${x(m1)} ${y(l1)}`).join("")}
        />
        {picture.signals.map(({ id, m, level, direction }) => (
          <g
            key={id}
            class={`aspect ${view.aspects[id]}`}
            transform={`translate(${x(m)} ${y(level) - signOf(direction) * 7})`}
          >
            <title>{id}</title>
            <circle r="3" />
            {view.aspects[id] === "double-yellow" && <circle r="3" cx={signOf(direction) * 7} />}
          </g>
        ))}
        {Object.entries(view.trains).map(([id, train]) => {
          const sign = signOf(train.direction);
          const head = carryOn(train.motion, atMs).reachM * sign;
          const [nose, tail, level] = [x(head), x(head - sign * train.length_m), y(train.level)];
          return (
            <g key={id} class="train">
              <path
                d={`M${tail} ${level - 3}H${nose - sign * 4}L${nose} ${level}L${nose - sign * 4} ${level + 3}H${tail}z`}
              />
              <text x={tail - sign * 20} y={level + sign * 9}>
                {train.number}
              </text>
            </g>
          );
        })}
      </svg>
    </Scroller>
  );
}
