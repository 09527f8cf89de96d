import { gettext } from "../shared/i18n";
import { vary } from "./additions";
import { AddCommand, Commands } from "./Commands";
import { Button, Select, SlotField } from "./fields";
import { readCommand, replaced, varies } from "./script";
import { useStudio } from "./store";

const SETTINGS = ["time", "weather"];

export function Stage() {
  const { studio, content, words } = useStudio();
  const { stage } = content;
  const append = (lines: string[]) => studio.change({ stage: [...stage, ...lines] });
  const places = SETTINGS.map((verb) => stage.findIndex((line) => line.startsWith(`${verb} `)));
  return (
    <>
      <div class="fields">
        <Select
          label={gettext("Line")}
          value={content.line}
          options={words.vocabulary.lines}
          onChange={(line) => studio.move(line)}
        />
        <Select
          label={gettext("The trainee's post")}
          value={content.role}
          options={words.scene.posts}
          onChange={(role) => studio.change({ role })}
        />
        {SETTINGS.map((verb, number) => (
          <Setting key={verb} verb={verb} index={places[number] ?? -1} />
        ))}
      </div>
      <p class="muted">
        {gettext(
          "Click a signal on the plan to place a train, or any equipment to give it a fault, which is drawn as a ring. Once a train is placed, the trainee can be its Loco Pilot.",
        )}
      </p>
      <Commands lines={stage} at="stage" hidden={places} onChange={(lines) => studio.change({ stage: lines })} />
      <div class="actions">
        <AddCommand label={gettext("Add a fault")} verb="fail" onAdd={append} />
        <AddCommand label={gettext("Add something else")} verb="traffic" onAdd={append} />
      </div>
    </>
  );
}

/** A verb of one word, which the stage need not have yet. */
function Setting({ verb, index }: { verb: string; index: number }) {
  const { studio, content, words } = useStudio();
  const command = readCommand(content.stage[index] ?? verb, words.vocabulary.forms);
  const slot = command?.form.slots[0];
  if (!slot) return null;
  const value = command.values[0] || words.first(slot);
  const set = (word: string) => {
    const line = `${verb} ${word}`;
    if (word) studio.change({ stage: index < 0 ? [line, ...content.stage] : replaced(content.stage, index, line) });
  };
  return (
    <SlotField slot={slot} label={command.form.label} value={value} onChange={set}>
      {!varies(value) && (
        <Button
          kind="link"
          label={gettext("Vary it")}
          onClick={() => set(vary(studio, { ...slot, key: verb }, value, slot.options))}
        />
      )}
    </SlotField>
  );
}
