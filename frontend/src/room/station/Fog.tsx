import { useState } from "preact/hooks";
import { gettext } from "../../shared/i18n";
import { TimeOf } from "../time";
import { DetonatorOrder, type Order } from "./DetonatorOrder";
import { DetonatorRegister, DetonatorStore } from "./DetonatorRegister";
import { type Approach, useFog } from "./fogView";
import "./fog.css";

/** Fog signalling and detonators. The page is the same in any weather. */
export function Fog() {
  const { fog, act } = useFog();
  const [order, setOrder] = useState<Order | null>(null);
  return (
    <>
      <Obstructions />
      {fog.notices.map((notice) => (
        <p key={notice} class="quiet">
          {notice}
        </p>
      ))}
      {fog.has_test_object && (
        <p class="duty">
          <button type="button" onClick={() => act("look-out")}>
            {gettext("Look for the test object")}
          </button>
          <span role="status">
            {fog.last_look && (
              <span class={`badge ${fog.last_look.seen ? "good" : "warn"}`}>
                {fog.last_look.seen ? gettext("Seen") : gettext("Not seen")} <TimeOf atMs={fog.last_look.at_ms} />
              </span>
            )}
          </span>
        </p>
      )}
      {fog.approaches.map((approach) => (
        <FogPost key={approach.signal} approach={approach} onOrder={setOrder} />
      ))}
      <DetonatorRegister />
      <DetonatorStore />
      {order && <DetonatorOrder order={order} onClose={() => setOrder(null)} />}
    </>
  );
}

function FogPost({ approach: { signal, title, out }, onOrder }: { approach: Approach; onOrder(order: Order): void }) {
  const { act } = useFog();
  const button = (verb: Order["verb"], label: string) => (
    <button type="button" onClick={() => onOrder({ verb, subject: signal, title })}>
      {label}
    </button>
  );
  return (
    <fieldset class="fog-post">
      <legend>{title}</legend>
      {out ? (
        <>
          {button("direct-fogman", gettext("New orders…"))}
          {button("supply-fogman", gettext("Send more…"))}
          <button type="button" onClick={() => act(`recall-fogman ${signal}`)}>
            {gettext("Recall")}
          </button>
        </>
      ) : (
        button("send-fogman", gettext("Send a fog signalman…"))
      )}
    </fieldset>
  );
}

/** Those that have been reported to this station. */
export function Obstructions() {
  const { fog } = useFog();
  const [order, setOrder] = useState<Order | null>(null);
  return (
    <>
      {fog.obstructions.map(({ name, title }) => (
        <button key={name} type="button" onClick={() => setOrder({ verb: "protect", subject: name, title })}>
          {gettext("Protect {what}…", { what: title })}
        </button>
      ))}
      {order && <DetonatorOrder order={order} onClose={() => setOrder(null)} />}
    </>
  );
}
