import { gettext } from "../../shared/i18n";
import type { Aspect, Direction } from "../../yard/picture";
import { aspectName } from "../../yard/words";
import { Goals } from "../Goals";
import { type Colour, Lamp } from "../instruments/fittings";
import { usePost } from "../post";
import { useBuzzer } from "../sounds";
import { TimeLeft } from "../time";
import "./gate.css";

/** What a gateman sees (signalling/posts/gateman.py). */
interface GateView {
  name: string;
  barriers: "open" | "closing" | "closed";
  signals_freed: boolean;
  free_to_open: boolean;
  release_due_ms: number | null;
  bell: boolean;
  crossing: Direction[];
  hand_signal: "stop" | "proceed" | null;
  signals: Record<string, { title: string; aspect: Aspect }>;
  advised: { train: string; private_number: number | null }[];
}

export function GatePost() {
  const { view, act } = usePost<unknown, GateView>();
  useBuzzer(view.bell, gettext("The warning bell rings"));
  const states = {
    open: gettext("Open to the road"),
    closing: gettext("Closing"),
    closed: gettext("Closed to the road"),
  };
  const button = (label: string, command: string, pressed?: boolean) => (
    <button type="button" aria-pressed={pressed} onClick={() => act(command)}>
      {label}
    </button>
  );
  return (
    <div class="gate-post">
      <svg class={view.barriers} viewBox="0 0 600 300">
        <title>{states[view.barriers]}</title>
        <path class="road" d="M250 0h100v300H250z" />
        <path class="rails" d="M0 125H600M0 139H600M0 165H600M0 179H600" />
        <path class="barrier" d="M240 90h120" />
        <path class="barrier" d="M240 214h120" />
        {view.crossing.map((direction) => (
          <path key={direction} class="train" d={`M0 ${direction === "up" ? 132 : 172}H600`} />
        ))}
        <text x="20" y="280">
          {view.crossing.length > 0 && gettext("A train is passing.")}
        </text>
        <text x="20" y="40">{`${view.name}: ${states[view.barriers]}`}</text>
      </svg>
      <section class="instrument" aria-label={gettext("Gate lodge")}>
        <h2>{gettext("Gate lodge")}</h2>
        <div class="row">
          <Lamp name={gettext("Warning bell")} colour="red" lit={view.bell} />
          <Lamp name={gettext("Signals freed")} colour="white" lit={view.signals_freed} />
          <Lamp name={gettext("Free to open")} colour="green" lit={view.free_to_open} />
        </div>
        <div class="row">
          {Object.entries(view.signals).map(([id, { title, aspect }]) => (
            <Lamp
              key={id}
              name={`${title}, ${aspectName(aspect)}`}
              colour={aspect.replace("double-", "") as Colour}
              lit={aspect !== "dark"}
            />
          ))}
        </div>
        {view.release_due_ms && (
          <p>
            {gettext("Approach locking")} <TimeLeft dueMs={view.release_due_ms} />
          </p>
        )}
        {view.advised.map(({ train, private_number: number }) => (
          <p key={train}>
            {number === null
              ? gettext("The station says that {train} is coming.", { train })
              : gettext("You gave private number {number} for {train}.", { train, number })}
          </p>
        ))}
        <div class="to-say">
          {button(gettext("Close, lock and free the signals"), "close")}
          {button(gettext("Put the signals back"), "put-back")}
          {button(gettext("Open the gate"), "open")}
          {button(gettext("Give the station a private number"), "give-number")}
          {button(gettext("Show proceed"), "hand-signal proceed", view.hand_signal === "proceed")}
          {button(gettext("Show stop"), "hand-signal stop", view.hand_signal === "stop")}
          {button(gettext("Furl the flags"), "hand-signal none")}
        </div>
      </section>
      <Goals />
    </div>
  );
}
