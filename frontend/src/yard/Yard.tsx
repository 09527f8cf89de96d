import { useMemo } from "preact/hooks";
import { gettext } from "../shared/i18n";
import { Scroller } from "../shared/Scroller";
import { Control, type Controls, Label } from "./Control";
import { Furniture } from "./Furniture";
import type { Box } from "./labels";
import { layOut, posts, trackTitle } from "./layout";
import type { Indications, PointsIndication, YardPicture } from "./picture";
import { Rails } from "./Rails";
import { Semaphore } from "./Semaphore";
import { SignalPost } from "./SignalPost";
import { pointsState } from "./words";
import type { Zoom } from "./zoom";
import "./yard.css";

/** The drawing shrinks this far to fit, and then scrolls. */
const LEAST_SCALE = 0.75;
/** A small yard that can be zoomed grows no more than this to fill the width. */
const GREATEST_SCALE = 1.3;

interface Props extends Controls {
  yard: YardPicture;
  shown?: Indications;
  zoom?: Zoom;
}

/** The track diagram of one station. */
export function Yard({ yard, shown = {}, zoom, ...given }: Props) {
  const controls = { ...given, collars: shown.collars };
  const layout = useMemo(() => layOut(yard), [yard]);
  const [factor, leastWidth] = [zoom?.factor ?? 1, layout.width * LEAST_SCALE];
  const title = gettext("Track diagram of {station}", { station: yard.station.name });
  return (
    <Scroller class={zoom ? "yard zooms" : "yard"} label={title} box={zoom?.box}>
      <svg
        viewBox={`0 0 ${layout.width} ${layout.height}`}
        data-least-width={leastWidth}
        style={{
          minWidth: `${leastWidth * Math.min(1, factor)}px`,
          maxWidth: zoom ? `${layout.width * GREATEST_SCALE}px` : "",
          minHeight: `${layout.height * LEAST_SCALE}px`,
          scale: factor > 1 ? String(factor) : "",
        }}
      >
        <title>{title}</title>
        <Furniture yard={yard} layout={layout} shown={shown} {...controls} />
        <Rails yard={yard} layout={layout} shown={shown} />
        {posts(yard).map((signal) => {
          const props = { all: yard.signals, signal, layout, shown, ...controls };
          return signal.figure ? (
            <Semaphore key={signal.id} figure={signal.figure} {...props} />
          ) : (
            <SignalPost key={signal.id} {...props} />
          );
        })}
        {yard.points.map(({ id, name }) => {
          const box = layout.labels.get(id);
          return box && <Points key={id} {...{ id, name, box }} state={shown.points?.[id]} {...controls} />;
        })}
        {yard.tracks.map(({ id, name, berthing }) => {
          const box = layout.labels.get(id);
          const occupied = yard.edges.some((edge) => edge.track === id && shown.edges?.[edge.id] === "occupied");
          const label = occupied
            ? gettext("Track {name}: occupied", { name })
            : gettext("Track {name}: clear", { name });
          const kind = `of-track ${berthing ? "berthing" : ""} ${occupied ? "occupied" : ""}`;
          return (
            box && (
              <Control key={id} {...{ id, label, box }} {...controls}>
                <Label box={box} text={trackTitle(yard, id)} kind={kind} />
              </Control>
            )
          );
        })}
      </svg>
    </Scroller>
  );
}

interface PointsProps extends Controls {
  id: string;
  name: string;
  box: Box;
  state: PointsIndication | undefined;
}

function Points({ id, name, box, state = { lie: "normal" }, ...controls }: PointsProps) {
  const label = gettext("Points {name}: {state}", { name, state: pointsState(state) });
  const kind = `of-points ${state.lie ? "" : "flashing"} ${state.alarm ? "alarm" : ""}`;
  return (
    <Control id={id} label={label} box={box} {...controls}>
      <Label box={{ ...box, width: box.width - 12 }} text={name} kind={kind} />
      <g transform={`translate(${box.x + box.width - 7} ${box.y + box.height / 2})`}>
        {state.clamped ? (
          <path class="padlock" d="M-4.5 -1h9v7h-9zM-2.5 -1v-2.5a2.5 2.5 0 0 1 5 0v2.5" />
        ) : (
          <circle class={state.locked ? "lock locked" : "lock"} r="3.2" />
        )}
      </g>
    </Control>
  );
}
