import { useId } from "preact/hooks";
import { useShortcuts } from "../exam/shortcuts";
import { gettext } from "../shared/i18n";
import type { InputProps } from "./props";

export interface Options {
  options: string[];
  /** Whether an option names others by letter, as in "a and c". */
  lettered?: boolean;
}

export interface Chosen {
  chosen: number[];
}

export const letter = (place: number) => `(${String.fromCharCode(97 + place)})`;

export function toggled(response: Chosen | null, place: number): Chosen | null {
  const before = response?.chosen ?? [];
  const chosen = before.includes(place) ? before.filter((other) => other !== place) : [...before, place];
  return chosen.length ? { chosen: chosen.sort((a, b) => a - b) } : null;
}

export function Choices(props: InputProps<Options, Chosen> & { several?: boolean }) {
  const { input, response, onChange, disabled, several = false } = props;
  const name = useId();
  const choose = (place: number) => onChange(several ? toggled(response, place) : { chosen: [place] });
  useShortcuts(disabled ? {} : Object.fromEntries(input.options.map((_, place) => [place + 1, () => choose(place)])));
  return (
    <div class="choices">
      <p class="hint">{several ? gettext("Choose every correct option.") : gettext("Choose one option.")}</p>
      {input.options.map((text, place) => (
        <label key={text}>
          <input
            type={several ? "checkbox" : "radio"}
            name={name}
            checked={response?.chosen.includes(place) ?? false}
            onChange={() => choose(place)}
          />
          {input.lettered ? <b>{letter(place)}</b> : <kbd>{place + 1}</kbd>}
          <span>{text}</span>
        </label>
      ))}
    </div>
  );
}
