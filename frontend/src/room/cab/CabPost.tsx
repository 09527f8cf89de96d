import type { ComponentChildren } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { gettext } from "../../shared/i18n";
import { Scroller } from "../../shared/Scroller";
import { Goals } from "../Goals";
import { carryOn } from "../line";
import { Messages } from "../Messages";
import { bang } from "../sounds";
import { timeOfDay } from "../time";
import { Handles, Horn, WhistleCodes } from "./Controls";
import { Shunter } from "./Person";
import { Protecting } from "./Protecting";
import { Speedometer } from "./Speedometer";
import { type Action, type Cab, type Passing, type Sight, useCab } from "./view";
import { reachOf, Windscreen } from "./Windscreen";
import "./cab.css";

const CAPTION_SOUND_MS = 15_000;

/** The Loco Pilot's cab: the line ahead, and below it the desk, the walkie-talkie and the papers in hand. */
export function CabPost() {
  const { view, givesHelp } = useCab();
  const { cab, passing } = view;
  if (!cab || !passing) return <p class="gone">{gettext("Your train has left the line. Finish the run.")}</p>;
  return (
    <>
      <Outlook cab={cab} passing={passing} />
      <div class="cab">
        <section class="driving-desk" aria-label={gettext("Driving desk")}>
          <Speed passing={passing} />
          <Handles handles={cab.handles} />
          <Horn />
        </section>
        <section class="radio" aria-label={gettext("Walkie-talkie and telephone")}>
          <Messages messages={cab.messages} />
          <Actions actions={cab.actions}>
            <Protecting />
          </Actions>
        </section>
        <Scroller class="papers" role="region" label={gettext("Papers in hand")}>
          {cab.papers.map(({ form, colour, lines, signed, actions }) => (
            <article key={[form, ...lines].join()} class={`paper ${colour}`} aria-label={form}>
              <h2>{form}</h2>
              {lines.map((line) => (
                <p key={line}>{line}</p>
              ))}
              {signed ? <p class="signed">{gettext("You have signed for it.")}</p> : <Actions actions={actions} />}
            </article>
          ))}
          <Goals />
          {givesHelp && <WhistleCodes codes={cab.whistle_codes} />}
        </Scroller>
      </div>
    </>
  );
}

function Outlook({ cab, passing }: { cab: Cab; passing: Passing }) {
  const { picture, view, nowMs } = useCab();
  const [atMs, setAtMs] = useState(nowMs);
  const moving = [passing, ...Object.values(passing.sights)].some(
    (each) => "motion" in each && (each.motion[2] || each.motion[3]),
  );
  useEffect(() => {
    let frame = requestAnimationFrame(function draw() {
      setAtMs(nowMs());
      if (moving) frame = requestAnimationFrame(draw);
    });
    return () => cancelAnimationFrame(frame);
  }, [nowMs, moving]);
  const { reachM } = carryOn(passing.motion, atMs);
  const metres = cab.next_signal && Math.max(0, Math.round(cab.next_signal.reach_m - reachM));
  return (
    <section class="outlook" aria-label={gettext("The line ahead")}>
      <Windscreen line={picture.line} cab={cab} passing={passing} fog={view.weather === "fog"} atMs={atMs} />
      {cab.shunter && <Shunter shows={cab.shunter} night={cab.night} />}
      <p class="road-knowledge">
        <span class="own-train">
          <b>{cab.number}</b> {cab.description}
        </span>
        <CabClock />
        {cab.next_signal && (
          <span>{gettext("{signal} in {metres} m", { signal: cab.next_signal.title, metres: metres ?? 0 })}</span>
        )}
        {cab.stood_since_ms !== null && <StoodSince atMs={cab.stood_since_ms} />}
        {cab.fog_safe_device && <span>{gettext("Fog safe device working")}</span>}
      </p>
      <ul class="captions" aria-live="polite" aria-label={gettext("In sight")}>
        {Object.entries(cab.captions).map(([key, caption]) => (
          <li key={key}>
            {caption}
            <Distance sight={passing.sights[key]} fromM={reachM} atMs={atMs} />
          </li>
        ))}
      </ul>
      <Heard sounds={cab.sounds} />
    </section>
  );
}

/** For a small screen, on which the top bar scrolls away. */
function CabClock() {
  const { view, now } = useCab();
  return <time class="cab-clock">{timeOfDay(view.started_at_ms, now.value, true)}</time>;
}

function StoodSince({ atMs }: { atMs: number }) {
  const time = timeOfDay(useCab().view.started_at_ms, atMs, true);
  return <span>{gettext("Stopped at {time}", { time })}</span>;
}

/** A flat screen gives no sense of depth. It changes too often to be read aloud. */
function Distance({ sight, fromM, atMs }: { sight: Sight | undefined; fromM: number; atMs: number }) {
  if (!sight || !["train", "gate", "stop-board", "figure"].includes(sight.kind)) return null;
  const metres = Math.max(0, Math.floor((reachOf(sight, atMs) - fromM) / 10) * 10);
  return <b aria-live="off"> {gettext("{metres} m", { metres })}</b>;
}

/** Detonators are heard, and also shown. */
function Heard({ sounds }: { sounds: Cab["sounds"] }) {
  const { now } = useCab();
  const entries = Object.entries(sounds);
  const played = useRef(entries.length);
  useEffect(() => {
    const fresh = entries.slice(played.current).filter(([, sound]) => sound.kind === "detonator");
    for (const index of fresh.keys()) bang(index * 0.4);
    played.current = entries.length;
  });
  const recent = entries.filter(([, sound]) => now.value - sound.at_ms < CAPTION_SOUND_MS);
  return (
    <p class="heard" role="status">
      {recent.map(([number, { text }]) => (
        <strong key={number}>{text}</strong>
      ))}
    </p>
  );
}

function Speed({ passing }: { passing: Passing }) {
  return <Speedometer kmh={carryOn(passing.motion, useCab().now.value).kmh} />;
}

function Actions({ actions, children }: { actions: Action[]; children?: ComponentChildren }) {
  const { act } = useCab();
  return (
    <div class="to-say">
      {actions.map(({ label, command }) => (
        <button key={command} type="button" onClick={() => act(command)}>
          {label}
        </button>
      ))}
      {children}
    </div>
  );
}
