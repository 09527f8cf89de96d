import { useState } from "preact/hooks";
import { WholeLine } from "../replay/WholeLine";
import { Menu, type MenuContent, type MenuItem } from "../room/Menu";
import { gettext } from "../shared/i18n";
import type { Indications } from "../yard/picture";
import { Yard } from "../yard/Yard";
import { addGoal, addLater, addToStage, addTrigger, withNewTrain } from "./additions";
import type { Scene, Shortcut, Thing } from "./protocol";
import { fill } from "./script";
import { type Studio, useStudio } from "./store";
import { capitalised } from "./words";
import "../replay/replay.css";

/** The line as the trainee will find it. A click on anything says what can be done with it. */
export function Plan() {
  const { studio, content, words } = useStudio();
  const { vocabulary, scene } = words;
  const [chosen, setChosen] = useState(fill(content.role, words.values).split(".")[0]);
  const [picked, setPicked] = useState<{ thing: Thing; anchor: Element } | null>(null);
  const places = vocabulary.yards.flatMap(({ station, sections }) => [
    { id: station.id, label: station.name },
    ...sections
      .filter(({ side }) => side === "right")
      .map(({ id, neighbour }) => ({ id, label: `${station.name} – ${neighbour.name}` })),
  ]);
  const place = places.find((each) => each.id === chosen) ?? places[0];
  const yard = vocabulary.yards.find((each) => each.station.id === place?.id);
  const undrawn = vocabulary.elements.filter((each) => each.place === place?.id && (!yard || each.kind === "gate"));
  const pick = (id: string, anchor: Element) => {
    const thing = words.thing(id);
    setPicked(thing ? { thing, anchor } : null);
  };
  return (
    <section class="plan" aria-label={gettext("Plan")}>
      <WholeLine picture={vocabulary.picture} view={scene.line} atMs={scene.now_ms} />
      <div class="places">
        {places.map(({ id, label }) => (
          <button key={id} type="button" aria-pressed={id === place?.id} onClick={() => setChosen(id)}>
            {label}
          </button>
        ))}
      </div>
      {yard && <Yard yard={yard} shown={indications(scene)} marked={scene.faulty} onPick={pick} />}
      <div class="undrawn">
        {undrawn.map(({ id, label }) => (
          <button
            key={id}
            type="button"
            class={scene.faulty.includes(id) ? "marked" : ""}
            onClick={(event) => pick(id, event.currentTarget)}
          >
            {capitalised(label)}
          </button>
        ))}
      </div>
      {picked && <Menu {...menuFor(studio, picked.thing)} anchor={picked.anchor} onClose={() => setPicked(null)} />}
    </section>
  );
}

function indications({ line, lies, occupied }: Scene): Indications {
  return {
    signals: Object.fromEntries(Object.entries(line.aspects).map(([id, aspect]) => [id, { aspect }])),
    points: Object.fromEntries(Object.entries(lies).map(([id, lie]) => [id, { lie }])),
    edges: Object.fromEntries(occupied.map((id) => [id, "occupied"])),
  };
}

/** While "What happens" is open, a fault comes during the run; otherwise it is there from the start. */
function menuFor(studio: Studio, thing: Thing): MenuContent {
  const words = studio.words.value;
  const add = {
    stage: (text: string) => addToStage(studio, text),
    later: (text: string) => addLater(studio, [text]),
    when: (when: string) => addTrigger(studio, { when }),
    goal: (text: string) => addGoal(studio, text),
  };
  const itemsOf = ({ adds, label, text }: Shortcut): MenuItem[] =>
    (text.includes("$train") ? words.scene.trains : [{ value: "", label: "" }]).map((train) => {
      const filled = text.replace("$element", thing.value).replace("$train", () => train.value);
      return {
        label: label.replace("$train", () => train.label),
        run: () => add[adds](withNewTrain(filled, studio.content.value)),
      };
    });
  const offered = words.vocabulary.shortcuts.filter(({ among }) =>
    words.list(among).some((each) => each.value === thing.value),
  );
  const group = (...kinds: string[]) => offered.filter((each) => kinds.includes(each.adds)).flatMap(itemsOf);
  const later = studio.step.value === "triggers";
  const faults = thing.faults.map(({ value, label }) => ({
    label: later ? gettext("Fault during the run: {label}", { label }) : gettext("Fault: {label}", { label }),
    run: () => add[later ? "later" : "stage"](`fail ${thing.value} ${value}`),
  }));
  return { title: capitalised(thing.label), groups: [group("stage", "later"), faults, group("when"), group("goal")] };
}
