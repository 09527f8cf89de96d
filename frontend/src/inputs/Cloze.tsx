import { gettext } from "../shared/i18n";
import { type Chosen, letter, type Options, toggled } from "./Choices";
import { Picker } from "./Picker";
import { type InputProps, withEntry } from "./props";
import { type Box, TextBox, type TypedText } from "./Typed";
import { useStrayTyping } from "./typing";

type GapInput = ({ type: "single" | "multiple" } & Options) | ({ type: "short" | "numeric" } & Box);
type Given = Chosen | TypedText;
/** A number in the passage stands for that gap. */
type ClozeProps = InputProps<{ passage: (string | number)[]; gaps: GapInput[] }, { gaps: (Given | null)[] }>;

export function Cloze({ input, response, onChange }: ClozeProps) {
  const given = response?.gaps ?? input.gaps.map(() => null);
  const fill = (index: number, entry: Given | null) => {
    const gaps = withEntry(given, index, entry);
    onChange(gaps && { gaps });
  };
  const gapAt = (index: number) => (
    <Gap
      key={index}
      label={gettext("Gap {number}", { number: index + 1 })}
      input={input.gaps[index] as GapInput}
      response={given[index] ?? null}
      onChange={(entry) => fill(index, entry)}
    />
  );
  return (
    <div class="passage" ref={useStrayTyping()}>
      {input.passage.map((piece) => (typeof piece === "string" ? piece : gapAt(piece)))}
    </div>
  );
}

function Gap({ label, input, response, onChange }: InputProps<GapInput, Given> & { label: string }) {
  if (!("options" in input)) {
    return <TextBox label={label} input={input} response={response as TypedText | null} onChange={onChange} />;
  }
  const chosen = response as Chosen | null;
  const options = input.options.map((text, place) => (input.lettered ? `${letter(place)} ${text}` : text));
  if (input.type === "single") {
    const pick = (place: number | null) => onChange(place === null ? null : { chosen: [place] });
    return <Picker label={label} options={options} place={chosen?.chosen[0] ?? null} onPick={pick} />;
  }
  return (
    <fieldset aria-label={label}>
      {options.map((text, place) => (
        <label key={text}>
          <input
            type="checkbox"
            checked={chosen?.chosen.includes(place) ?? false}
            onChange={() => onChange(toggled(chosen, place))}
          />
          {text}
        </label>
      ))}
    </fieldset>
  );
}
