/** How each item is drawn. Up trains run to the right, so their signals stand above the line. */

import { gettext } from "../shared/i18n";
import { type Item, optionLabel } from "./items";
import {
  type Gate,
  type Plan,
  type Points,
  type Post,
  postsOf,
  type Road,
  roadNamed,
  type Span,
  type Track,
  type Vocabulary,
  worded,
} from "./plan";
import { HEAD, type Scale } from "./scale";

interface Props {
  item: Item;
  plan: Plan;
  scale: Scale;
  vocabulary: Vocabulary | undefined;
}

const BY_ASPECTS: Record<number, string> = { 2: "RG", 3: "RYG", 4: "RYGY" };
const ARM_PX = 18;
const rowOf = ({ plan, scale }: Props, road: unknown) => scale.y(roadNamed(plan, String(road))?.level ?? 0);
const Target = ({ x, y, w, h }: { x: number; y: number; w: number; h: number }) => (
  <rect class="target" x={w < 0 ? x + w : x} y={y} width={Math.abs(w)} height={h} rx={4} />
);

const ENDINGS: Record<string, (way: number) => string> = {
  "buffer-stop": (way) => `m${5 * way} -7h${-5 * way}v14h${5 * way}`,
  "sand-hump": (way) => `m0 -6h${16 * way}v12h${-16 * way}zm${4 * way} 12l${4 * way} -12m0 12l${4 * way} -12`,
  trap: (way) => `l${12 * way} -9`,
  boundary: (way) => `m${4 * way} 0h${4 * way}m${4 * way} 0h${4 * way}`,
};

function RoadSymbol({ item, plan, scale }: Props) {
  const road = item.entry as Road;
  const [left, right, y] = [scale.x(road.from), scale.x(road.to), scale.y(road.level)];
  const offices = plan.stations.map((station) => station.at).filter((at) => road.from < at && at < road.to);
  const name = { up: `${worded(road.name)} →`, down: `← ${worded(road.name)}`, both: worded(road.name) }[
    road.direction ?? "both"
  ];
  return (
    <>
      <Target x={left} y={y - 8} w={right - left} h={16} />
      <path class="rail" d={`M${left} ${y}H${right}`} />
      <path
        class="ink"
        d={`M${left} ${y}${ENDINGS[road.begins ?? ""]?.(-1) ?? ""}M${right} ${y}${ENDINGS[road.ends ?? ""]?.(1) ?? ""}`}
      />
      {(offices.length ? offices : [item.at]).map((at) => (
        <text key={at} class="road-name" x={scale.x(at)} y={y + (road.direction === "down" ? 17 : -9)}>
          {name}
        </text>
      ))}
    </>
  );
}

function TrackSymbol(props: Props) {
  const track = props.item.entry as Track;
  const [left, right, y] = [props.scale.x(track.from), props.scale.x(track.to), rowOf(props, track.road)];
  // Its name goes on the side where no signal stands, and is left off if there is no room on either.
  const middle = (left + right) / 2;
  const taken = (way: number) =>
    postsOf(props.item.owner ?? {}).some((post) => {
      const ahead = (middle - props.scale.x(post.at)) * way;
      return post.road === track.road && (post.direction === "up") === way > 0 && -14 < ahead && ahead < 68;
    });
  const above = taken(-1) || (roadNamed(props.plan, track.road)?.direction === "down" && !taken(1));
  const fits = right - left > track.id.length * 6 && !(above && taken(1));
  return (
    <>
      <Target x={(left + right) / 2 - 14} y={y + (above ? -17 : 3)} w={28} h={14} />
      <path class="circuit" d={`M${left} ${y}H${right}`} />
      <text class="track-name" x={(left + right) / 2} y={y + (above ? -6 : 14)}>
        {fits && track.id}
      </text>
    </>
  );
}

function JointSymbol(props: Props) {
  const [x, y] = [props.scale.x(props.item.at), rowOf(props, props.item.entry.road)];
  return (
    <>
      <Target x={x - 5} y={y - 7} w={10} h={14} />
      <path class="ink" d={`M${x} ${y - 6}v12`} />
    </>
  );
}

function PointsSymbol(props: Props) {
  const { from, to, id } = props.item.entry as Points;
  const [x1, y1, x2, y2] = [
    props.scale.x(from.at),
    rowOf(props, from.road),
    props.scale.x(to.at),
    rowOf(props, to.road),
  ];
  return (
    <>
      <path class="target wide" d={`M${x1} ${y1}L${x2} ${y2}`} />
      <path class="rail" d={`M${x1} ${y1}L${x2} ${y2}`} />
      <text x={(x1 + x2) / 2} y={(y1 + y2) / 2 + 4}>
        {id}
      </text>
    </>
  );
}

/** `arm` is its colour, with `<` for a fishtail. */
function Arm({ x, y, way, arm }: { x: number; y: number; way: number; arm: string }) {
  const tip = arm.includes("<") ? `l${-4 * way} 3.5l${4 * way} 3.5` : "v7";
  return <path class={`lamp ${arm[0]}`} d={`M${x} ${y - 3.5}h${ARM_PX * way}${tip}H${x}z`} />;
}

function PostSymbol(props: Props) {
  const { item, vocabulary } = props;
  const post = item.entry as Post;
  const way = post.direction === "up" ? 1 : -1;
  const usual = vocabulary?.signals[post.kind]?.lamps ?? "RYG";
  const lamps = ["signals", "out_of_use"].includes(item.group)
    ? (usual.startsWith("R") && BY_ASPECTS[Number(post.aspects)]) || usual
    : "";
  const sharers = postsOf(item.owner ?? {});
  const tier = sharers
    .filter((each) => each.road === post.road && each.at === post.at && each.direction === post.direction)
    .indexOf(post);
  const [x, rail] = [props.scale.x(post.at), rowOf(props, post.road)];
  // A warning board stands close behind a Distant, where the scale is small, so it is drawn taller.
  const y = rail - way * (16 + 13 * Math.max(Number(item.group === "notices"), tier));
  const semaphore = vocabulary?.semaphores.includes(String(item.owner?.signalling ?? props.plan.signalling));
  const hasArm = post.form ? String(post.form).endsWith("arm") : semaphore && post.kind !== "shunt";
  const arm = lamps && hasArm ? vocabulary?.signals[post.kind]?.arm : undefined;
  const length = 6 + (arm ? ARM_PX : (lamps.length || 1) * 9);
  return (
    <>
      <Target x={x - 4 * way} y={y - 7} w={way * (length + 10 + post.id.length * 7)} h={14} />
      <path class="ink" d={`M${x} ${rail}V${y}h${6 * way}`} />
      {arm && <Arm x={x + 6 * way} {...{ y, way, arm }} />}
      {[...(arm ? "" : lamps)].map((lamp, n) => (
        <circle key={n} class={`lamp ${lamp}`} cx={x + way * (10.5 + n * 9)} cy={y} r={lamps.length > 1 ? 4.5 : 3.5} />
      ))}
      {item.group === "out_of_use" && (
        <path class="ink" d={`M${x} ${y - 7}l${length * way} 14m0 -14l${-length * way} 14`} />
      )}
      {!lamps && (
        <rect
          class={`lamp ${item.group === "boards" ? "Y" : "W"}`}
          x={x + way * 10 - 4}
          y={y - 6}
          width={8}
          height={12}
        />
      )}
      <text class={way > 0 ? "start" : "end"} x={x + way * (length + 3)} y={y + 4}>
        {post.id}
      </text>
    </>
  );
}

function GateSymbol(props: Props) {
  const gate = props.item.entry as Gate;
  const rows = gate.roads.length ? gate.roads.map((road) => rowOf(props, road)) : [rowOf(props, "")];
  const [x, top, bottom] = [props.scale.x(gate.at), Math.min(...rows) - 20, Math.max(...rows) + 20];
  return (
    <>
      <Target x={x - 9} y={top} w={18} h={bottom - top} />
      <path
        class="ink"
        d={`M${x - 5} ${top}V${bottom}M${x + 5} ${top}V${bottom}M${x - 10} ${top + 6}h20M${x - 10} ${bottom - 6}h20`}
      />
      <text x={x} y={top - 4}>
        {gate.id}
      </text>
    </>
  );
}

function Heading({ item, scale, vocabulary }: Props) {
  const { entry } = item;
  const words =
    item.group === "stations"
      ? `${entry.id} · ${worded(entry.name)}`
      : optionLabel(vocabulary, "sections", "instrument", entry.instrument);
  const [x, width] = [scale.x(item.at), words.length * 7.5 + 16];
  return (
    <>
      <Target x={x - width / 2} y={HEAD - 34} w={width} h={26} />
      <text class={item.group} x={x} y={HEAD - 16}>
        {words}
      </text>
    </>
  );
}

/** A cabin, a halt or an indicator. */
function Building({ item, scale }: Props) {
  const [x, words] = [scale.x(item.at), worded(item.entry.name ?? item.entry.id)];
  const y = HEAD + (item.group === "indicators" ? 20 : 4);
  return (
    <>
      <Target x={x - 8} y={y - 7} w={22 + words.length * 7} h={14} />
      <rect class="lamp W" x={x - 6} y={y - 4} width={12} height={8} />
      <text class="start" x={x + 10} y={y + 4}>
        {words}
      </text>
    </>
  );
}

function GradientSymbol({ item, scale }: Props) {
  const slope = item.entry as Span;
  const [left, right, y] = [scale.x(slope.from), scale.x(slope.to), scale.height - 36];
  const rise = slope.slope === "rising" ? 4 : -4;
  return (
    <>
      <Target x={left} y={y - 12} w={right - left} h={20} />
      <path class="ink" d={`M${left} ${y - 6}v12m0 ${rise - 6}L${right} ${y - rise}m0 ${rise - 6}v12`} />
      <text x={(left + right) / 2} y={y - 4}>
        {gettext("1 in {number}", { number: Number(slope.one_in) })}
      </text>
    </>
  );
}

/** In the order in which they are drawn, so the smaller lie on top. */
export const SYMBOLS = new Map([
  ["stations", Heading],
  ["sections", Heading],
  ["gradients", GradientSymbol],
  ["roads", RoadSymbol],
  ["tracks", TrackSymbol],
  ["gates", GateSymbol],
  ["cabins", Building],
  ["halts", Building],
  ["indicators", Building],
  ["points", PointsSymbol],
  ["sidings", PointsSymbol],
  ["joints", JointSymbol],
  ["notices", PostSymbol],
  ["boards", PostSymbol],
  ["out_of_use", PostSymbol],
  ["signals", PostSymbol],
]);
