import { gettext } from "../shared/i18n";
import { Control, type Controls, Label } from "./Control";
import { headStart, indicatorSides, LAMP, lampsOf, markersOf, STEM } from "./heads";
import { centredOn } from "./labels";
import { forward, type Layout, POST_HEIGHT } from "./layout";
import { type Indications, isDistant, type Signal, type SignalIndication } from "./picture";
import { aspectName } from "./words";

interface Props extends Controls {
  signal: Signal;
  callingOn: Signal | undefined;
  layout: Layout;
  shown: Indications;
}

/** A signal lies along its track, foot first, as on a signalling plan. */
export function SignalPost({ signal, callingOn, layout, shown, ...controls }: Props) {
  const [foot, way, label] = [layout.at(signal), forward(signal), layout.labels.get(signal.id)];
  const state = shown.signals?.[signal.id] ?? { aspect: isDistant(signal) ? "yellow" : "red" };
  const y = foot.y - way * POST_HEIGHT;
  const along = (distance: number) => foot.x + way * distance;
  const [start, lamps] = [headStart(signal), lampsOf(signal)];
  const end = start + lamps.length * LAMP;
  const head = centredOn({ x: along((start + end) / 2), y }, end - start + 2, LAMP + 2);
  const litSide = state.route_indicator && signal.routes.find((route) => route.line === state.route)?.indicator;
  return (
    <>
      <path class={state.locked ? "post locked" : "post"} d={`M${foot.x} ${foot.y - way * 5}V${y}H${along(start)}`} />
      {markersOf(signal).map((letter, index) => (
        <g key={letter} class="marker" transform={`translate(${along(STEM + (index + 0.4) * LAMP)} ${y})`}>
          <circle r="5.5" />
          <text>{letter}</text>
        </g>
      ))}
      <Control id={signal.id} label={describe(signal, state)} box={head} {...controls}>
        <rect class="head" {...head} rx="7" />
        {lamps.map((lamp, index) => (
          <circle
            key={lamp.litAt}
            class={`lamp ${lamp.litAt.includes(state.aspect) ? lamp.colour : ""}`}
            cx={along(start + (index + 0.5) * LAMP)}
            cy={y}
            r="4.6"
          />
        ))}
        {indicatorSides(signal).map((side) => (
          <path
            key={side}
            class={state.route_indicator && (!litSide || litSide === side) ? "indicator lit" : "indicator"}
            d={`M${along(end + 3)} ${y}l${way * 9} ${side === "left" ? -way * 8 : way * 8}`}
          />
        ))}
        {label && <Label box={label} text={signal.name} kind={state.alarm ? "of-signal alarm" : "of-signal"} />}
      </Control>
      {callingOn && (
        <CallingOn
          signal={callingOn}
          x={along(STEM + LAMP / 2)}
          y={y}
          shown={shown.signals?.[callingOn.id]}
          {...controls}
        />
      )}
      {state.hand_signal && (
        <path
          class={`flag ${state.hand_signal}`}
          d={`M${foot.x} ${y}v${-way * 24}l${way * 13} ${way * 5}l${-way * 13} ${way * 5}`}
        />
      )}
    </>
  );
}

interface CallingOnProps extends Controls {
  signal: Signal;
  x: number;
  y: number;
  shown: SignalIndication | undefined;
}

function CallingOn({ signal, x, y, shown = { aspect: "dark" }, ...controls }: CallingOnProps) {
  const off = shown.aspect !== "dark";
  return (
    <Control id={signal.id} label={describe(signal, shown)} box={centredOn({ x, y }, LAMP, LAMP + 2)} {...controls}>
      <g class={`calling-on ${off ? "off" : shown.route ? "asked" : ""}`} transform={`translate(${x} ${y})`}>
        <circle r="6" />
        <text>C</text>
      </g>
    </Control>
  );
}

function describe(signal: Signal, state: SignalIndication): string {
  const hand = { proceed: gettext("proceed hand signal shown"), stop: gettext("stop hand signal shown") };
  const parts = [
    aspectName(state.aspect),
    state.route_indicator && gettext("route indicator lit"),
    state.locked && gettext("route locked"),
    state.hand_signal && hand[state.hand_signal],
  ];
  return `${signal.title}: ${parts.filter(Boolean).join(", ")}`;
}
