import type { ComponentChildren } from "preact";
import { gettext } from "../shared/i18n";
import { Numbers, Options, ShortAnswers } from "./answers";
import { emptyKey, type Key, type KeyProps, patched } from "./content";
import { Box, Choose } from "./fields";
import { withoutGap } from "./gaps";
import { start } from "./server";

const GAP_KEYS: Record<string, (props: KeyProps<Key>) => ComponentChildren> = {
  single: Options,
  multiple: Options,
  short: ShortAnswers,
  numeric: Numbers,
};

/** What has been typed as the answer moves to the new kind of gap. */
function regapped(gap: Key, type: string): Key {
  const right = gap.options?.filter((row) => row.correct) ?? gap.answers ?? [];
  const texts = right.map((row) => row.text ?? row.value ?? "");
  const rows = texts.length ? texts : [""];
  const key =
    type === "short"
      ? { answers: rows.map((text) => ({ text })) }
      : type === "numeric"
        ? { answers: rows.map((text) => ({ value: typeof text === "string" ? text : "" })) }
        : { options: gap.options ?? [{ text: rows[0], correct: true }, {}, {}] };
  return { ...emptyKey(type), ...key, marks: gap.marks };
}

export function GapKeys({ value, change }: KeyProps) {
  const { gaps = [] } = value;
  return gaps.map((gap, index) => {
    const replace = (changed: Key) => change({ gaps: patched(gaps, index, changed) });
    const GapKey = GAP_KEYS[gap.type] ?? ShortAnswers;
    return (
      <fieldset class="group" key={`${index} of ${gaps.length} ${gap.type}`}>
        <legend>{gettext("Gap [[{number}]]", { number: index + 1 })}</legend>
        <div class="marked-line">
          <Choose
            label={gettext("Answered by")}
            value={gap.type}
            choices={Object.keys(GAP_KEYS).map((type) => [type, start.types[type] ?? type])}
            onChange={(type) => replace(regapped(gap, type))}
          />
          <Box
            label={gettext("Marks")}
            placeholder="1"
            value={gap.marks}
            onChange={(marks) => replace({ ...gap, marks })}
          />
        </div>
        <GapKey value={gap} change={(patch) => replace({ ...gap, ...patch })} />
        <button type="button" class="button small" onClick={() => change(withoutGap(value, index))}>
          {gettext("Remove this gap")}
        </button>
      </fieldset>
    );
  });
}
