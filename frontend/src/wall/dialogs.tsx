import { useState } from "preact/hooks";
import { Blank, Choice } from "../room/Blank";
import { Dialog } from "../room/Dialog";
import { gettext } from "../shared/i18n";
import { type FaultMenu, faultInWords, type Oversight } from "./oversight";

const LONGEST_SPEECH = 300;

interface Props {
  menu: FaultMenu;
  /** One for each room that will be told. */
  truths: Oversight[];
  onClose(): void;
}

const distinct = (choices: [value: string, title: string][]) => [...new Map(choices)];

export function InjectFault({ menu, truths, onChoose, onClose }: Props & { onChoose(id: string, kind: string): void }) {
  const [chosen, setChosen] = useState("");
  const trains = distinct(truths.flatMap(({ line }) => Object.entries(line.trains).map(([id, t]) => [id, t.number])));
  const all = [
    ...menu.elements,
    ...trains.map(([id, title]) => ({ id, title, kind: "train", faults: menu.train_faults })),
  ];
  const kinds = {
    signal: gettext("Signals"),
    points: gettext("Points"),
    track: gettext("Track circuits"),
    gate: gettext("Gates"),
    block: gettext("Axle counters"),
    section: gettext("Block instruments and telephones"),
    train: gettext("Trains"),
  };
  const faults = all.find(({ id }) => id === chosen)?.faults ?? [];
  return (
    <Dialog
      title={gettext("Inject a fault")}
      confirm={gettext("Inject it")}
      onConfirm={(fields) => onChoose(chosen, String(fields.get("kind")))}
      onClose={onClose}
    >
      <label class="blank">
        {gettext("What fails")}
        <select required value={chosen} onChange={(event) => setChosen(event.currentTarget.value)}>
          <option value="" />
          {Object.entries(kinds).map(([kind, label]) => {
            const ofKind = all.filter((each) => each.kind === kind);
            return (
              ofKind.length > 0 && (
                <optgroup key={kind} label={label}>
                  {ofKind.map(({ id, title }) => (
                    <option key={id} value={id}>
                      {title}
                    </option>
                  ))}
                </optgroup>
              )
            );
          })}
        </select>
      </label>
      <Choice
        key={chosen}
        name="kind"
        label={gettext("How")}
        choices={faults.map((kind) => [kind, menu.fault_names[kind] ?? kind])}
      />
      <p class="muted">{gettext("The trainee is not told, and sees only what the equipment shows.")}</p>
    </Dialog>
  );
}

export function RepairFault({ menu, truths, onChoose, onClose }: Props & { onChoose(id: string): void }) {
  const faults = truths.flatMap((truth) =>
    truth.faults.map((fault): [string, string] => [fault.element, faultInWords(menu, truth, fault)]),
  );
  return (
    <Dialog
      title={gettext("Repair a fault")}
      confirm={gettext("Repair it")}
      onConfirm={(fields) => onChoose(String(fields.get("element")))}
      onClose={onClose}
    >
      <Choice name="element" label={gettext("Fault")} choices={distinct(faults)} />
    </Dialog>
  );
}

interface SpeakProps extends Props {
  listeners: string[];
  onSay(voice: string, words: string): void;
}

export function Speak({ truths, listeners, onSay, onClose }: SpeakProps) {
  const others = (role: string) => listeners.some((listener) => listener !== role);
  const voices = truths.flatMap(({ voices, posts }): [string, string][] => [
    ...voices.map(({ id, title }): [string, string] => [id, title]),
    ...posts.filter(({ role }) => others(role)).map(({ role, title }): [string, string] => [role, title]),
  ]);
  return (
    <Dialog
      title={gettext("Speak as another post")}
      confirm={gettext("Say it")}
      onConfirm={(fields) => onSay(String(fields.get("voice")), String(fields.get("words")))}
      onClose={onClose}
    >
      <Choice name="voice" label={gettext("Who speaks")} choices={distinct(voices)} />
      <Blank name="words" label={gettext("Words")} required pattern=".*\S.*" maxLength={LONGEST_SPEECH} />
      <p class="muted">
        {gettext("Words alone change nothing. To give Line Clear or work a signal, look in and take that post over.")}
      </p>
    </Dialog>
  );
}
