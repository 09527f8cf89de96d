import { useEffect, useRef, useState } from "preact/hooks";
import { gettext } from "../../shared/i18n";
import { Yard } from "../../yard/Yard";
import { useZoom, ZoomButtons } from "../../yard/zoom";
import { Goals } from "../Goals";
import { Messages } from "../Messages";
import { ring } from "../sounds";
import { LeverFrame } from "./LeverFrame";
import { useCabin } from "./view";
import "./cabin.css";

/** A cabin: the diagram above, and below it the orders, the lever frame and the telephone. */
export function CabinPost() {
  const { picture, view } = useCabin();
  const [reached, setReached] = useState<string | null>(null);
  const zoom = useZoom({ plainWheel: true });
  const known = useRef(view.orders);
  useEffect(() => {
    if (Object.entries(view.orders).some(([element, order]) => known.current[element] !== order)) ring();
    known.current = view.orders;
  }, [view.orders]);
  return (
    <>
      <section class="panel" aria-label={gettext("Cabin diagram")}>
        <div class="panel-strip">
          <h2>{picture.name}</h2>
          {view.overhaul && <span class="badge warn">{gettext("Non-interlocked working")}</span>}
          <ZoomButtons zoom={zoom} />
        </div>
        <Yard yard={picture.yard} shown={view} zoom={zoom} marked={reached ? [reached] : []} />
      </section>
      <div class="cabin">
        <div class="orders">
          <h2>{gettext("The Station Master's orders")}</h2>
          <ul aria-live="polite">
            {Object.entries(view.orders).map(([element, order]) => (
              <li key={element}>{order}</li>
            ))}
          </ul>
          <Goals />
        </div>
        <LeverFrame onReach={setReached} />
        <details>
          <summary>{gettext("Telephone")}</summary>
          <Messages messages={view.messages} />
        </details>
      </div>
    </>
  );
}
