import { gettext } from "../shared/i18n";
import { Control, type Controls, Label } from "./Control";
import { type Figure, type Lit, Painted } from "./Figure";
import { forward, type Layout } from "./layout";
import { boxOf, originOf, SCALE } from "./mast";
import type { Indications, Signal } from "./picture";
import { HandFlag } from "./SignalPost";
import { handSignalShown } from "./words";

const BY_NIGHT = 0.5;

interface Props extends Controls {
  signal: Signal;
  /** How it looks at rest. */
  figure: Figure;
  all: Signal[];
  layout: Layout;
  shown: Indications;
}

/** A post that the server draws, with a control for each signal on it. */
export function Semaphore({ signal, figure, all, layout, shown, ...controls }: Props) {
  const [foot, way, label] = [
    layout.feet.get(signal) ?? layout.at(signal),
    forward(signal),
    layout.labels.get(signal.id),
  ];
  const [state, { x, y }] = [shown.signals?.[signal.id], originOf(figure, foot, way)];
  return (
    <>
      <path class={state?.locked ? "post locked" : "post"} d={`M${x} ${foot.y - way * 5}V${y}`} />
      <g transform={`translate(${x} ${y}) rotate(${90 * way}) scale(${SCALE})`}>
        <Painted figure={state?.figure ?? figure} clarity={shown.night ? BY_NIGHT : 1} turned={90 * way} lamp={lamp} />
      </g>
      {[signal, ...all.filter((each) => each.under === signal.id)].map((each) => (
        <Control
          key={each.id}
          id={each.id}
          label={describe(each, shown)}
          box={boxOf(figure, foot, way, figure.places[each.id])}
          {...controls}
        >
          {each === signal && label && (
            <Label
              box={label}
              text={signal.plate ?? signal.name}
              kind={state?.alarm ? "of-signal alarm" : "of-signal"}
            />
          )}
        </Control>
      ))}
      {state?.hand_signal && <HandFlag shows={state.hand_signal} foot={{ x, y }} way={way} />}
    </>
  );
}

/** Larger than life, or it could not be seen at this scale. */
export function lamp([x, y, radius, colour]: Lit) {
  return (
    <g key={`${x} ${y}`} class="lit" fill={colour}>
      <circle cx={x} cy={y} r={radius + 20} opacity=".3" />
      <circle cx={x} cy={y} r={radius + 8} />
    </g>
  );
}

function describe({ id, title }: Signal, shown: Indications): string {
  const state = shown.signals?.[id];
  const parts = [state?.reads, state?.locked && gettext("route locked"), handSignalShown(state?.hand_signal)];
  return [title, parts.filter(Boolean).join(", ")].filter(Boolean).join(": ");
}
