import { useContext, useRef } from "preact/hooks";
import { gettext } from "../shared/i18n";
import type { KeyProps } from "./content";
import { Box, Language, Words } from "./fields";
import { withGap } from "./gaps";
import { KEYS } from "./keys";
import { Pictures } from "./Pictures";

/** The question's own words, its key and its explanation. */
export function Form({ value, change }: KeyProps) {
  const language = useContext(Language);
  const area = useRef<HTMLTextAreaElement>(null);
  const TypeKey = KEYS[value.type];
  const isCloze = value.type === "cloze";
  const makeGap = () =>
    change(withGap(value, language, area.current?.selectionStart ?? 0, area.current?.selectionEnd ?? 0));
  if (value.generator) {
    return (
      <p class="notice">
        {gettext(
          "Each candidate gets a different question, with a key worked out from the rule book. Only its topic and level can be changed.",
        )}
      </p>
    );
  }
  return (
    <>
      <Words
        lines={3}
        area={area}
        label={gettext("Question")}
        hint={
          isCloze ? gettext("Write the whole passage. Then select the words to hide, and press Make a gap.") : undefined
        }
        value={value.text}
        onChange={(text) => change({ text })}
      />
      {isCloze && (
        <button type="button" class="button small" onClick={makeGap}>
          {gettext("Make a gap")}
        </button>
      )}
      <Pictures
        legend={gettext("Images")}
        add={gettext("Add an image")}
        images={value.images}
        onChange={(images) => change({ images })}
      />
      {TypeKey && <TypeKey key={value.type} value={value} change={change} />}
      <hr />
      <Words
        lines={2}
        label={gettext("Explanation")}
        hint={gettext("Shown after hand-in, with the citation.")}
        value={value.explanation}
        onChange={(explanation) => change({ explanation })}
      />
      <Pictures
        legend={gettext("Images of the explanation")}
        add={gettext("Add an image to the explanation")}
        images={value.explanation_images}
        onChange={(images) => change({ explanation_images: images })}
      />
      <div class="side-by-side">
        <Box
          label={gettext("Citation")}
          placeholder="IRISET S-1 8.1"
          value={value.source}
          onChange={(source) => change({ source })}
        />
        <Box label={gettext("Name, for instructors only")} value={value.name} onChange={(name) => change({ name })} />
      </div>
    </>
  );
}
