import { useState } from "preact/hooks";
import { gettext } from "../../shared/i18n";
import { Yard } from "../../yard/Yard";
import { Dialog } from "../Dialog";
import { Menu } from "../Menu";
import { TimeLeft } from "../time";
import type { DeskPage } from "./Desk";
import { Counter, Key } from "./fittings";
import { type Emergency, menuFor } from "./menus";
import { useStation } from "./view";

/** The VDU: the yard with a menu on each element, and the key, counters and timers that go with it. */
export function Panel({ openDesk }: { openDesk(page: DeskPage): void }) {
  const post = useStation();
  const { picture, view, act, pointedTo } = post;
  const [picked, setPicked] = useState<{ id: string; anchor: Element } | null>(null);
  const [emergency, setEmergency] = useState<Emergency | null>(null);
  const alarm = [...Object.values(view.signals), ...Object.values(view.points)].some((each) => each.buzzer);
  return (
    <section class="panel" aria-label={gettext("Panel")}>
      <div class="panel-strip">
        <h2>{picture.yard.station.name}</h2>
        <Key
          name={gettext("SM's key")}
          isIn={view.key_in}
          marked={pointedTo === picture.yard.station.id}
          onTurn={(to) => act(`key ${to}`)}
        />
        <Counter name={gettext("Route release")} value={view.counters["route-release"]} />
        <Counter name={gettext("Calling-on")} value={view.counters["calling-on"]} />
        <Timers />
        {alarm && (
          <button type="button" class="alarm" onClick={() => act("acknowledge")}>
            <span class="flashing">{gettext("Failure buzzer")}</span> · {gettext("Acknowledge")}
          </button>
        )}
      </div>
      <Yard
        yard={picture.yard}
        shown={view}
        marked={pointedTo ? [pointedTo] : []}
        onPick={(id, anchor) => setPicked({ id, anchor })}
      />
      {picked && (
        <Menu
          {...menuFor(picked.id, { ...post, openDesk, confirm: setEmergency })}
          anchor={picked.anchor}
          onClose={() => setPicked(null)}
        />
      )}
      {emergency && (
        <Dialog
          kind="emergency"
          title={emergency.title}
          confirm={emergency.confirm}
          onConfirm={() => act(emergency.command)}
          onClose={() => setEmergency(null)}
        >
          <p>{emergency.warning}</p>
        </Dialog>
      )}
    </section>
  );
}

function Timers() {
  const { picture, view } = useStation();
  const running = picture.yard.signals.flatMap(({ id, name }) => [
    { label: gettext("{name} release", { name }), dueMs: view.signals[id]?.release_due_ms },
    { label: gettext("{name} overlap", { name }), dueMs: view.signals[id]?.overlap_due_ms },
    { label: gettext("{name} delay", { name }), dueMs: view.signals[id]?.calling_on_due_ms },
  ]);
  return (
    <ul class="timers">
      {running.map(
        ({ label, dueMs }) =>
          dueMs && (
            <li key={label}>
              {label} <TimeLeft dueMs={dueMs} />
            </li>
          ),
      )}
    </ul>
  );
}
