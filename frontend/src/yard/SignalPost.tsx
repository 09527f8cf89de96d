import { gettext } from "../shared/i18n";
import { Control, type Controls, Label } from "./Control";
import { indicatorSides, LAMP, lampsOf, markerOf, partsOf, STEM } from "./heads";
import { centredOn, type Point } from "./labels";
import { forward, type Layout, POST_HEIGHT } from "./layout";
import { type Indications, isDistant, type Signal, type SignalIndication } from "./picture";
import { aspectName, handSignalShown } from "./words";

interface Props extends Controls {
  signal: Signal;
  all: Signal[];
  layout: Layout;
  shown: Indications;
}

/** A signal lies along its track, foot first, as on a signalling plan. */
export function SignalPost({ signal, all, layout, shown, ...controls }: Props) {
  const [foot, way, label] = [
    layout.feet.get(signal) ?? layout.at(signal),
    forward(signal),
    layout.labels.get(signal.id),
  ];
  const state = shown.signals?.[signal.id] ?? { aspect: isDistant(signal) ? "yellow" : "red" };
  const y = foot.y - way * POST_HEIGHT;
  const along = (distance: number) => foot.x + way * distance;
  const { under, start, end } = partsOf(signal, all);
  const head = centredOn({ x: along((start + end) / 2), y }, end - start + 2, LAMP + 2);
  const litSide = state.route_indicator && signal.routes.find((route) => route.line === state.route)?.indicator;
  return (
    <>
      <path class={state.locked ? "post locked" : "post"} d={`M${foot.x} ${foot.y - way * 5}V${y}H${along(start)}`} />
      <Marker signal={signal} state={state} at={{ x: along(STEM + LAMP * 0.4), y }} />
      <Control id={signal.id} label={describe(signal, state)} box={head} {...controls}>
        {signal.kind === "shunt" ? (
          <Shunt state={state} at={{ x: along(start + LAMP / 2), y }} />
        ) : (
          <>
            <rect class="head" {...head} rx="7" />
            {lampsOf(signal).map(({ colour, litAt }, index) => (
              <circle
                key={litAt}
                class={litAt.includes(state.aspect) ? `lamp ${colour} ${state.flickering ? "flashing" : ""}` : "lamp"}
                cx={along(start + (index + 0.5) * LAMP)}
                cy={y}
                r="4.6"
              />
            ))}
          </>
        )}
        {indicatorSides(signal).map((side) => (
          <path
            key={side}
            class={state.route_indicator && (!litSide || litSide === side) ? "indicator lit" : "indicator"}
            d={`M${along(end + 3)} ${y}l${way * 9} ${side === "left" ? -way * 8 : way * 8}`}
          />
        ))}
        {label && <Label box={label} text={signal.name} kind={state.alarm ? "of-signal alarm" : "of-signal"} />}
      </Control>
      {under.map(({ signal: small, at }) => {
        const [centre, own] = [{ x: along(at), y }, shown.signals?.[small.id] ?? ({ aspect: "dark" } as const)];
        const Head = small.kind === "shunt" ? Shunt : CallingOn;
        return (
          <Control
            key={small.id}
            id={small.id}
            label={describe(small, own)}
            box={centredOn(centre, LAMP, LAMP + 2)}
            {...controls}
          >
            <Head state={own} at={centre} />
          </Control>
        );
      })}
      {state.hand_signal && <HandFlag shows={state.hand_signal} foot={{ x: foot.x, y }} way={way} />}
    </>
  );
}

export function HandFlag({ shows, foot: { x, y }, way }: { shows: string; foot: Point; way: number }) {
  return <path class={`flag ${shows}`} d={`M${x} ${y}v${-way * 24}l${way * 13} ${way * 5}l${-way * 13} ${way * 5}`} />;
}

interface PartProps {
  state: SignalIndication;
  at: Point;
}

function Marker({ signal, state, at }: PartProps & { signal: Signal }) {
  const letters = state.ag_marker ? "AG" : markerOf(signal);
  if (!letters) return null;
  const dark = letters === "A" && !state.a_marker;
  return (
    <g
      class={`marker ${dark ? "dark" : ""} ${letters.length > 1 ? "long" : ""}`}
      transform={`translate(${at.x} ${at.y})`}
    >
      <circle r="5.8" />
      <text>{letters}</text>
    </g>
  );
}

function CallingOn({ state, at }: PartProps) {
  return (
    <g
      class={`calling-on ${state.aspect !== "dark" ? "off" : state.route ? "asked" : ""}`}
      transform={`translate(${at.x} ${at.y})`}
    >
      <circle r="6" />
      <text>C</text>
    </g>
  );
}

/** Position lights: level for ON, and slanting for OFF. Under a stop signal it has no light at ON. */
function Shunt({ state, at }: PartProps) {
  return (
    <g class="shunt" transform={`translate(${at.x} ${at.y})`}>
      <path d="M7 7V-7H0L-7 0V7z" />
      {state.aspect !== "dark" && <circle cx="3" cy="3" r="2" />}
      {state.aspect === "red" && <circle cx="-3" cy="3" r="2" />}
      {state.aspect === "yellow" && <circle cx="-1" cy="-2" r="2" />}
    </g>
  );
}

function describe(signal: Signal, state: SignalIndication): string {
  const shunt = state.aspect === "yellow" ? gettext("OFF") : gettext("ON");
  const parts = [
    signal.kind === "shunt" ? shunt : aspectName(state.aspect),
    state.flickering && gettext("flickering"),
    state.a_marker && gettext("A marker lit"),
    state.ag_marker && gettext("AG marker lit"),
    state.route_indicator && gettext("route indicator lit"),
    state.locked && gettext("route locked"),
    handSignalShown(state.hand_signal),
  ];
  return `${signal.title}: ${parts.filter(Boolean).join(", ")}`;
}
