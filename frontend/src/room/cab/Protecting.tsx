import { useState } from "preact/hooks";
import { gettext } from "../../shared/i18n";
import { Blank, Choice, DIGITS } from "../Blank";
import { Dialog } from "../Dialog";
import { useCab } from "./view";

/** Sending the assistant forward with detonators. The Loco Pilot gives the particulars. */
export function Protecting() {
  const { act } = useCab();
  const [open, setOpen] = useState(false);
  const send = (fields: FormData) => {
    const particulars = ["single", "group", "count"].map((key) => `${key}=${fields.get(key)}`);
    act(["protect", fields.get("line"), ...particulars].join(" "));
  };
  return (
    <>
      <button type="button" onClick={() => setOpen(true)}>
        {gettext("Protect in front…")}
      </button>
      {open && (
        <Dialog
          title={gettext("Send the assistant forward with detonators")}
          confirm={gettext("Give the order")}
          onConfirm={send}
          onClose={() => setOpen(false)}
        >
          <Choice
            name="line"
            label={gettext("Line to protect")}
            choices={[
              ["own", gettext("Our own line")],
              ["adjacent", gettext("The adjacent line")],
            ]}
          />
          <Blank name="single" label={gettext("Metres to the single detonator")} required {...DIGITS} />
          <Blank name="group" label={gettext("Metres to the group")} required {...DIGITS} />
          <Blank name="count" label={gettext("Detonators in the group")} required {...DIGITS} />
        </Dialog>
      )}
    </>
  );
}
