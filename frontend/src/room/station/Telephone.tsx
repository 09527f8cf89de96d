import { useState } from "preact/hooks";
import { gettext } from "../../shared/i18n";
import type { Section } from "../../yard/picture";
import { Blank, Choice, DIGITS, TIME } from "../Blank";
import { Dialog } from "../Dialog";
import type { PhoneMessage } from "../instruments/face";
import { MenuButton } from "../Menu";
import { Messages } from "../Messages";
import { timeOfDay } from "../time";
import { useStation } from "./view";

const USED_NUMBERS_SHOWN = 3;
const isAnswer = ({ command }: PhoneMessage) => /^(give-line-clear|refuse-line-clear|agree|decline) /.test(command);

/** All that is said in the office, and a menu of messages for each neighbouring station. */
export function Telephone() {
  const { view, picture, act, pointedTo } = useStation();
  const [saying, setSaying] = useState<{ to: Section; message: PhoneMessage } | null>(null);
  const say = (to: Section, message: PhoneMessage) =>
    message.particulars.length ? setSaying({ to, message }) : act(message.command);
  const menus = picture.yard.sections.map((section) => ({ section, all: view.sections[section.id]?.telephone ?? [] }));
  return (
    <section class="telephone" aria-label={gettext("Telephone")}>
      <h2>{gettext("Telephone")}</h2>
      <Messages messages={view.messages} />
      <div class="to-say">
        {menus.flatMap(({ section, all }) =>
          all.filter(isAnswer).map((message) => (
            <button
              key={message.command}
              type="button"
              class={message.particulars.length ? "lit" : ""}
              onClick={() => say(section, message)}
            >
              {answerTitle(message, section.neighbour.name)}
            </button>
          )),
        )}
        {menus.map(({ section, all }) => (
          <MenuButton
            key={section.id}
            label={gettext("Call {name}…", { name: section.neighbour.name })}
            title={section.neighbour.name}
            marked={pointedTo === section.neighbour.id}
            groups={[
              all
                .filter((each) => !isAnswer(each))
                .map((message) => ({ label: message.text, run: () => say(section, message) })),
            ]}
          />
        ))}
      </div>
      {saying && <Particulars {...saying} onClose={() => setSaying(null)} />}
    </section>
  );
}

function answerTitle({ command }: PhoneMessage, name: string): string {
  if (command.startsWith("give-line-clear")) return gettext("Give {name} Line Clear", { name });
  return command.startsWith("agree") ? gettext("Agree with {name}", { name }) : gettext("Refuse");
}

function Particulars({ to, message, onClose }: { to: Section; message: PhoneMessage; onClose(): void }) {
  const { view, now, act } = useStation();
  const needs = (particular: PhoneMessage["particulars"][number]) => message.particulars.includes(particular);
  const lastHeard = Object.values(view.messages).findLast((each) => !each.own);
  const ownNumber = isAnswer(message) || message.command.startsWith("obstruction-removed");
  return (
    <Dialog
      title={gettext("To {name}: {message}", { name: to.neighbour.name, message: message.text })}
      confirm={gettext("Say it")}
      onConfirm={(fields) => act([message.command, ...message.particulars.map((name) => fields.get(name))].join(" "))}
      onClose={onClose}
    >
      {lastHeard && <p class="muted">{`${lastHeard.speaker}: ${lastHeard.text}`}</p>}
      {ownNumber && <NumberSheet />}
      {needs("train") && (
        <Choice
          name="train"
          label={gettext("Train")}
          choices={view.trains.map(({ id, number, description }) => [id, `${number}, ${description}`])}
        />
      )}
      {needs("number") && <Blank name="number" label={gettext("Number")} required {...DIGITS} />}
      {needs("time") && (
        <Blank
          name="time"
          label={gettext("Time")}
          defaultValue={timeOfDay(view.started_at_ms, now.peek())}
          required
          {...TIME}
        />
      )}
    </Dialog>
  );
}

/** Numbers are used in their printed order, and struck through once they are. */
function NumberSheet() {
  const { private_numbers: used, next_private_numbers: next } = useStation().view;
  return (
    <p class="number-sheet">
      {gettext("Private number sheet")}
      {used.slice(-USED_NUMBERS_SHOWN).map((number, place) => (
        <s key={`used ${place}`}>{number}</s>
      ))}
      {next.map((number, place) => (
        <b key={`next ${place}`}>{number}</b>
      ))}
    </p>
  );
}
