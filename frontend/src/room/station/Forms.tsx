import { useState } from "preact/hooks";
import { gettext } from "../../shared/i18n";
import { Dialog } from "../Dialog";
import { TimeOf } from "../time";
import type { Paper } from "./view";
import { useStation } from "./view";

interface Form {
  number: string;
  title: string;
  instruction: string;
}

const forms = (): Form[] => [
  {
    number: "T/369(1)",
    title: gettext("Advance authority to pass a defective signal"),
    instruction: gettext(
      "The signal named above is defective. Pass it at ON, at restricted speed, if a proceed hand signal is shown at its foot. Otherwise stop.",
    ),
  },
  {
    number: "T/369(3b)",
    title: gettext("Authority to pass a signal at ON or defective"),
    instruction: gettext(
      "You may pass the signal named above at ON, at restricted speed. If it protects points, move only on a proceed hand signal at its foot.",
    ),
  },
];

/** The books of written authorities, and their counterfoils. */
export function Forms() {
  const { view } = useStation();
  const [open, setOpen] = useState<Form | null>(null);
  return (
    <>
      {forms().map((form) => (
        <button key={form.number} type="button" class="form-book" onClick={() => setOpen(form)}>
          <b>{form.number}</b> {form.title}
        </button>
      ))}
      {view.papers.length > 0 && (
        <table>
          <caption>{gettext("Issued")}</caption>
          {view.papers.map((paper) => (
            <Counterfoil key={paper.serial} paper={paper} />
          ))}
        </table>
      )}
      {open && <Authority form={open} onClose={() => setOpen(null)} />}
    </>
  );
}

function Counterfoil({ paper }: { paper: Paper }) {
  const received = paper.accepted ? gettext("Signed for") : gettext("Not accepted");
  return (
    <tr>
      <td>
        <TimeOf atMs={paper.issued_ms} />
      </td>
      <td>{paper.form}</td>
      <td>{paper.signal}</td>
      <td>{paper.delivered_ms === null ? gettext("On its way") : received}</td>
    </tr>
  );
}

function Authority({ form, onClose }: { form: Form; onClose(): void }) {
  const { picture, view, now, act } = useStation();
  const { station, authority_signals } = picture.yard;
  return (
    <Dialog
      kind="paper"
      title={`${form.number} · ${form.title}`}
      confirm={gettext("Sign and send it")}
      onConfirm={(fields) => act(`issue ${form.number} ${fields.get("train")} ${fields.get("signal")}`)}
      onClose={onClose}
    >
      <p>
        {station.name} · {gettext("No. {serial}", { serial: view.papers.length + 1 })} · <TimeOf atMs={now.peek()} />
      </p>
      <Blank
        name="train"
        label={gettext("To the Loco Pilot of train")}
        choices={view.trains.map(({ id, number, description }) => ({ id, title: `${number}, ${description}` }))}
      />
      <Blank name="signal" label={gettext("Signal")} choices={authority_signals} />
      <p>{form.instruction}</p>
    </Dialog>
  );
}

function Blank({ name, label, choices }: { name: string; label: string; choices: { id: string; title: string }[] }) {
  return (
    <label>
      {label}
      <select name={name} required>
        <option value="" />
        {choices.map(({ id, title }) => (
          <option key={id} value={id}>
            {title}
          </option>
        ))}
      </select>
    </label>
  );
}
