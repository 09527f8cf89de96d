import { useState } from "preact/hooks";
import { gettext } from "../../shared/i18n";
import { gateTitle } from "../../yard/words";
import { Yard } from "../../yard/Yard";
import { useZoom, ZoomButtons } from "../../yard/zoom";
import { Dialog } from "../Dialog";
import { Counter, Key } from "../instruments/fittings";
import { Menu } from "../Menu";
import { TimeLeft } from "../time";
import type { DeskPage } from "./Desk";
import { type Emergency, menuFor } from "./menus";
import { useStation } from "./view";

/** The VDU: the yard with a menu on each element, and the key, counters and timers that go with it. */
export function Panel({ openDesk }: { openDesk(page: DeskPage): void }) {
  const post = useStation();
  const { picture, view, act, pointedTo } = post;
  const [picked, setPicked] = useState<{ id: string; anchor: Element } | null>(null);
  const [emergency, setEmergency] = useState<Emergency | null>(null);
  const zoom = useZoom({ plainWheel: true });
  const seldomUsed = {
    "emergency-points": gettext("Emergency points"),
    "section-release": gettext("Section release"),
    "crank-handle": gettext("Crank handle"),
    "emergency-key": gettext("Emergency key"),
  };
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
        {Object.entries(seldomUsed).map(
          ([id, name]) => view.counters[id] && <Counter key={id} name={name} value={view.counters[id]} />,
        )}
        {picture.yard.gates.map(({ id, name }) => (
          <button key={id} type="button" onClick={(event) => setPicked({ id, anchor: event.currentTarget })}>
            {gateTitle(name, view.gates[id]?.closed ?? null)}
          </button>
        ))}
        <Timers />
        {Object.values(view.waiting).map((text) => (
          <span key={text} class="badge warn" role="status">
            {text}
          </span>
        ))}
        {view.overhaul && <span class="badge warn">{gettext("Non-interlocked working")}</span>}
        {Object.entries(view.siding_keys).map(
          ([id, { title, buzzer }]) =>
            buzzer && (
              <span key={id} class="reminder">
                {gettext("Reminder: {siding}", { siding: title })}
              </span>
            ),
        )}
        {alarm && (
          <button type="button" class="alarm" onClick={() => act("acknowledge")}>
            <span class="flashing">{gettext("Failure buzzer")}</span> · {gettext("Acknowledge")}
          </button>
        )}
        <ZoomButtons zoom={zoom} />
        <a class="skip-link" href="#below-the-panel">
          {gettext("Skip the diagram")}
        </a>
      </div>
      <Yard
        zoom={zoom}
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
  const cranks = picture.yard.points.flatMap(({ id, name }) => {
    const { crank_handle: state = "in", crank_handle_due_ms: dueMs } = view.points[id] ?? {};
    const labels = {
      in: gettext("{name} crank handle", { name }),
      free: gettext("{name} crank handle is free", { name }),
      out: gettext("{name} crank handle is out", { name }),
    };
    return state !== "in" || dueMs ? [{ label: labels[state], dueMs }] : [];
  });
  return (
    <ul class="timers">
      {[...running.filter((timer) => timer.dueMs), ...cranks].map(({ label, dueMs }) => (
        <li key={label}>
          {label} {dueMs && <TimeLeft dueMs={dueMs} />}
        </li>
      ))}
    </ul>
  );
}
