import { gettext } from "../../shared/i18n";
import { clank } from "../sounds";
import { type Lever, type LeverState, useCabin } from "./view";

/** Nothing is greyed out: it is for the locking to refuse. The arrow keys move along the frame. */
export function LeverFrame({ onReach }: { onReach(element: string | null): void }) {
  const { picture, view } = useCabin();
  const along = (event: KeyboardEvent) => {
    const levers = [...(event.currentTarget as Element).querySelectorAll("button")];
    const at = levers.indexOf(document.activeElement as HTMLButtonElement);
    const next = { ArrowRight: at + 1, ArrowLeft: at - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    levers.at(next % levers.length)?.focus();
    event.preventDefault();
  };
  return (
    <div class="lever-frame" role="toolbar" aria-label={gettext("Lever frame")} onKeyDown={along}>
      {picture.levers.map((lever) => {
        const state = view.levers[lever.number];
        return state && <LeverInFrame key={lever.number} {...{ lever, state, onReach }} />;
      })}
    </div>
  );
}

interface Props {
  lever: Lever;
  state: LeverState;
  onReach(element: string | null): void;
}

function LeverInFrame({ lever: { id, number, paint, band, plate, after, element }, state, onReach }: Props) {
  const { act, pointedTo } = useCabin();
  const pull = async () => (await act(`${state.reversed ? "restore" : "pull"} ${number}`)).ok && clank();
  return (
    <div class="lever-bay">
      <ul class="slot-indicators">
        {state.indicators.map(({ label, lit }) => (
          <li key={label} class={lit ? "off" : ""}>
            <i role="img" aria-label={lit ? gettext("OFF") : gettext("ON")} />
            {label}
          </li>
        ))}
      </ul>
      <button
        type="button"
        class={`lever ${paint} ${id === pointedTo ? "marked" : ""}`}
        data-lever={number}
        aria-pressed={state.reversed}
        onClick={pull}
        onFocus={() => onReach(element)}
        onPointerEnter={() => onReach(element)}
      >
        <span class="lever-plate">
          <b class="visually-hidden">{number}</b> {plate}{" "}
          {after && <small>{gettext("after {levers}", { levers: after })}</small>}
        </span>
        <svg viewBox="0 0 60 150" aria-hidden="true">
          <path class="quadrant" d="M0 150l4-52h52l4 52z" />
          <path class="slot" d="M25 146l1-44h8l1 44z" />
          <g class="shaft">
            <path class="catch" d="M37 8l3 26v62" />
            <path class="painted" d="M24 34h12v76H24z" />
            {band && <path class="band" d="M24 78h12v16H24z" />}
            <rect class="grip" x="25.5" y="2" width="9" height="34" rx="4.5" />
            <circle class="brass" cx="30" cy="54" r="14" />
            <text x="30" y="54">
              {number}
            </text>
          </g>
        </svg>
        <span class="lever-position" aria-hidden="true">
          {state.reversed ? gettext("Reversed") : gettext("Normal")}
        </span>
      </button>
    </div>
  );
}
