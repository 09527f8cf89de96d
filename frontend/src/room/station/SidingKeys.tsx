import { useState } from "preact/hooks";
import { gettext } from "../../shared/i18n";
import { Dialog } from "../Dialog";
import { Key } from "../instruments/fittings";
import { useStation } from "./view";

/** The keys of catch and slip sidings, each with its emergency key, and those that are sent to outlying sidings. */
export function SidingKeys() {
  const { view, act } = useStation();
  const [unsealing, setUnsealing] = useState<string | null>(null);
  return (
    <>
      {Object.entries(view.siding_keys).map(([id, { title, out, emergency_out }]) => (
        <fieldset key={id} class="siding-keys">
          <legend>{title}</legend>
          <Key name={gettext("Instrument key")} isIn={!out} onTurn={(to) => act(`siding-key ${id} ${to}`)} />
          <Key
            name={gettext("Emergency key")}
            isIn={!emergency_out}
            onTurn={(to) => (to === "out" ? setUnsealing(id) : act(`emergency-key ${id} in`))}
          />
        </fieldset>
      ))}
      {Object.entries(view.sent_keys).map(([id, { title, out }]) => (
        <fieldset key={id} class="siding-keys">
          <legend>{title}</legend>
          <button type="button" onClick={() => act(`transmit-key ${id}`)}>
            {gettext("Transmit the key")}
          </button>
          <span role="status">{out ? gettext("The key is at the siding.") : gettext("The key is here.")}</span>
        </fieldset>
      ))}
      {unsealing && (
        <Dialog
          kind="emergency"
          title={gettext("Take out the emergency key?")}
          confirm={gettext("Break the seal")}
          onConfirm={() => act(`emergency-key ${unsealing} out`)}
          onClose={() => setUnsealing(null)}
        >
          <p>{gettext("It frees the points whatever the block instrument shows, and its use is recorded.")}</p>
        </Dialog>
      )}
    </>
  );
}
