import { gettext } from "../../shared/i18n";
import type { Section } from "../../yard/picture";
import { MenuButton } from "../Menu";
import { useStation } from "../station/view";
import { TimeLeft } from "../time";
import { BlockPanel } from "./BlockPanel";
import { Fitting, Handle } from "./Controls";
import type { Face } from "./face";
import { Dial, isDial, Pilot } from "./Indicators";
import { Plunger } from "./Plunger";
import "./instruments.css";

interface Props {
  section: Section;
  face: Face;
}

/** The block instrument for one neighbouring station, with whatever controls and lamps its kind has. */
export function Instrument({ section, face }: Props) {
  const { act, pointedTo } = useStation();
  const kinds: Record<string, string> = {
    "block-panel": gettext("Block panel"),
    "lock-and-block": gettext("Lock and block"),
    token: gettext("Neale's token"),
    "tokenless-handle": gettext("Tokenless"),
    "tokenless-push-button": gettext("Tokenless"),
    automatic: gettext("Automatic block"),
    "direction-of-traffic": gettext("Direction of traffic"),
  };
  const plungers: Record<string, string> = {
    "tokenless-handle": gettext("PB1"),
    "tokenless-push-button": gettext("BCB"),
  };
  const title = `${kinds[face.kind]}: ${section.neighbour.name}`;
  const isPanel = face.kind === "block-panel";
  const plunger = <Plunger section={section.id} bell={face.bell} name={plungers[face.kind] ?? gettext("Plunger")} />;
  const marked = !isPanel && [section.id, section.inward, section.outward].includes(pointedTo ?? "");
  return (
    <section class={`instrument ${face.kind} ${marked ? "marked" : ""}`} aria-label={title}>
      <h2>{title}</h2>
      {face.suspended && <p class="notice error">{gettext("Block working is suspended.")}</p>}
      {isPanel ? (
        <>
          <BlockPanel section={section} />
          <details>
            <summary>{gettext("Bell, reset and last vehicle")}</summary>
            <Fittings face={face} />
            {plunger}
            <AtHand section={section} face={face} />
          </details>
        </>
      ) : (
        <>
          <Fittings face={face} />
          {face.bell.in_drill && plunger}
          {face.buzzer && (
            <button type="button" class="alarm" onClick={() => act(`acknowledge ${section.id}`)}>
              <span class="flashing">{gettext("Buzzer")}</span> · {gettext("Silence")}
            </button>
          )}
          {face.cancel_due_ms && (
            <p>
              {gettext("Cancelling")} <TimeLeft dueMs={face.cancel_due_ms} />
            </p>
          )}
          {face.bell.in_drill && <AtHand section={section} face={face} />}
          {!face.bell.in_drill && !face.controls.length && <p>{gettext("The signals work by themselves.")}</p>}
        </>
      )}
    </section>
  );
}

function Fittings({ face: { lamps, controls } }: { face: Face }) {
  const key = (each: { name: string; block: string | null }) => `${each.name} ${each.block}`;
  return (
    <div class="face">
      <div class="row">
        {lamps.map((each) =>
          isDial(each) ? <Dial key={key(each)} indicator={each} /> : <Pilot key={key(each)} indicator={each} />,
        )}
      </div>
      {controls.map((each) => each.kind === "handle" && <Handle key={key(each)} control={each} />)}
      <div class="row">
        {controls.map((each) => each.kind !== "handle" && <Fitting key={key(each)} control={each} />)}
      </div>
    </div>
  );
}

/** What is done beside the instrument, and not on it. */
function AtHand({ section, face: { token } }: Props) {
  const { view, act } = useStation();
  const item = (label: string, command: string) => ({ label, run: () => act(command) });
  const handOver = view.trains.map(({ id, number }) =>
    item(gettext("Hand it to {number}", { number }), `hand-token ${section.id} ${id}`),
  );
  return (
    <div class="at-hand">
      {token && (
        <MenuButton
          label={
            token.in_hand
              ? gettext("Token {number} in hand…", { number: token.in_hand })
              : gettext("{count} tokens inside…", { count: token.inside })
          }
          title={gettext("Token")}
          groups={[
            token.in_hand
              ? [...handOver, item(gettext("Put it into the instrument"), `insert-token ${section.id}`)]
              : [],
            token.handed_out
              ? [item(gettext("Take token {number} back", { number: token.handed_out }), `collect-token ${section.id}`)]
              : [],
            [item(gettext("Have the tokens balanced"), `balance-tokens ${section.id}`)],
          ]}
        />
      )}
      <MenuButton
        label={gettext("Last vehicle…")}
        title={gettext("The train from {name}", { name: section.neighbour.name })}
        groups={[
          [
            item(gettext("Look for the tail lamp or board"), `check-tail ${section.inward}`),
            item(gettext("Have the train examined"), `examine ${section.inward}`),
          ],
        ]}
      />
    </div>
  );
}
