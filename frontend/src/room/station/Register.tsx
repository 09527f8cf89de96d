import { useState } from "preact/hooks";
import { gettext } from "../../shared/i18n";
import type { Section } from "../../yard/picture";
import { Blank, Choice, DIGITS, TIME } from "../Blank";
import { Dialog } from "../Dialog";
import { useStation } from "./view";

/** The Train Signal Register of each block instrument. */
export function Register() {
  const { picture, view, act } = useStation();
  const [writing, setWriting] = useState<Section | null>(null);
  const anyByHand = Object.values(view.sections).some((face) => face.register_by_hand);
  return (
    <>
      {picture.yard.sections.map((section) => {
        const { register = {}, register_by_hand: byHand } = view.sections[section.id] ?? {};
        const { name } = section.neighbour;
        return (
          <div key={section.id} class="register">
            <table>
              <caption>{gettext("Train Signal Register: {name}", { name })}</caption>
              <tr>
                {[gettext("Time"), gettext("Train"), gettext("Entry"), gettext("PN"), gettext("Token")].map(
                  (heading) => (
                    <th key={heading}>{heading}</th>
                  ),
                )}
              </tr>
              {Object.entries(register).map(([serial, entry]) => (
                <tr key={serial} class={`${entry.red ? "red" : ""} ${entry.struck ? "struck" : ""}`}>
                  <td>{entry.time}</td>
                  <td>{entry.train}</td>
                  <td>
                    {entry.title}{" "}
                    {byHand && !entry.struck && (
                      <button type="button" onClick={() => act(`strike ${section.id} ${serial}`)}>
                        {gettext("Strike")}
                      </button>
                    )}
                  </td>
                  <td>{entry.private_number}</td>
                  <td>{entry.token}</td>
                </tr>
              ))}
            </table>
            {byHand && (
              <button type="button" class="write" onClick={() => setWriting(section)}>
                {gettext("Write an entry for {name}…", { name })}
              </button>
            )}
          </div>
        );
      })}
      <button type="button" onClick={() => act(`registers ${anyByHand ? "filled" : "by-hand"}`)}>
        {anyByHand ? gettext("Have the registers filled for me") : gettext("Write up the registers myself")}
      </button>
      {writing && <NewEntry section={writing} onClose={() => setWriting(null)} />}
    </>
  );
}

function NewEntry({ section, onClose }: { section: Section; onClose(): void }) {
  const { picture, act } = useStation();
  const { name } = section.neighbour;
  const write = (fields: FormData) => {
    const given = ["train", "number", "token"]
      .filter((key) => fields.get(key))
      .map((key) => `${key}=${fields.get(key)}`);
    act(["enter", fields.get("block"), fields.get("kind"), fields.get("time"), ...given].join(" "));
  };
  return (
    <Dialog
      title={gettext("Train Signal Register: {name}", { name })}
      confirm={gettext("Write it in ink")}
      onConfirm={write}
      onClose={onClose}
    >
      <div class="blanks">
        <Choice
          name="block"
          label={gettext("Line")}
          choices={[
            [section.inward, gettext("From {name}", { name })],
            [section.outward, gettext("To {name}", { name })],
          ]}
        />
        <Choice name="kind" label={gettext("Entry")} choices={picture.entry_kinds} />
        <Blank name="time" label={gettext("Time")} required {...TIME} />
        <Blank name="train" label={gettext("Train number")} pattern="[A-Za-z0-9\-]{1,20}" />
        <Blank name="number" label={gettext("Private number")} {...DIGITS} />
        <Blank name="token" label={gettext("Token number")} {...DIGITS} />
      </div>
    </Dialog>
  );
}
