import type { Point } from "./labels";
import type { Layout } from "./layout";
import type { Edge, EdgeEnd, Indications, YardPicture } from "./picture";

const JOINT = 1.5;
const OPEN_LEG = 13;

interface Props {
  yard: YardPicture;
  layout: Layout;
  shown: Indications;
}

export function Rails({ yard, layout, shown }: Props) {
  return (
    <g>
      {yard.edges.map((edge) => (
        <Rail key={edge.id} edge={edge} yard={yard} layout={layout} shown={shown} />
      ))}
    </g>
  );
}

/** A gap marks a joint between track circuits, and a wider one the leg that the points do not lead onto. */
function Rail({ edge, yard, layout, shown }: Props & { edge: Edge }) {
  const lieOf = (points: string) => (shown.points ? shown.points[points]?.lie : "normal");
  const gapAt = (end: EdgeEnd) => {
    const meeting = yard.edges.filter((other) => [other.from, other.to].some((each) => same(each, end)));
    const legs = edge.leg_of.filter(({ points }) => meeting.length > 2 && meeting.some((e) => e.turnout === points));
    if (shown.points && legs.some(({ points, lie }) => lieOf(points) && lieOf(points) !== lie)) return OPEN_LEG;
    return meeting.some((other) => other.track !== edge.track) ? JOINT : 0;
  };
  const [from, to] = [layout.at(edge.from), layout.at(edge.to)];
  const [start, end] = [towards(from, to, gapAt(edge.from)), towards(to, from, gapAt(edge.to))];
  const moving = edge.leg_of.some(({ points }) => lieOf(points) === null);
  const classes = ["rail", shown.edges?.[edge.id], !edge.track && "plain", moving && "flashing"];
  return (
    <>
      <line
        class={classes.filter(Boolean).join(" ")}
        data-edge={edge.id}
        x1={start.x}
        y1={start.y}
        x2={end.x}
        y2={end.y}
      />
      <Ending end={edge.from} at={from} outward={-1} />
      <Ending end={edge.to} at={to} outward={1} />
    </>
  );
}

function Ending({ end, at, outward }: { end: EdgeEnd; at: Point; outward: number }) {
  const shapes = {
    "sand-hump": "M0 -7v14l9 -7z",
    trap: "M0 0l8 -7",
    "buffer-stop": "M5 -7h-5v14h5",
    boundary: null,
  };
  const shape = end.ending && shapes[end.ending];
  return shape ? <path class="ending" d={shape} transform={`translate(${at.x} ${at.y}) scale(${outward} 1)`} /> : null;
}

const same = (a: EdgeEnd, b: EdgeEnd) => a.m === b.m && a.level === b.level;

function towards(from: Point, to: Point, distance: number): Point {
  const share = Math.min(0.45, distance / (Math.hypot(to.x - from.x, to.y - from.y) || 1));
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}
