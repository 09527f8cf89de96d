import type { InputHTMLAttributes } from "preact";

interface ChoiceProps {
  name: string;
  label: string;
  choices: [value: string, title: string][];
}

/** A blank of a dialog that has to be filled from a list. A list of one needs no choosing. */
export function Choice({ name, label, choices }: ChoiceProps) {
  return (
    <label class="blank">
      {label}
      <select name={name} required>
        {choices.length !== 1 && <option value="" />}
        {choices.map(([value, title]) => (
          <option key={value} value={value}>
            {title}
          </option>
        ))}
      </select>
    </label>
  );
}

export function Blank({ label, ...input }: { label: string } & InputHTMLAttributes<HTMLInputElement>) {
  return (
    <label class="blank">
      {label}
      <input autocomplete="off" {...input} />
    </label>
  );
}

export const DIGITS = { inputMode: "numeric", pattern: "[0-9]{1,4}" } as const;
export const TIME = { placeholder: "HH:MM", pattern: "([01]?[0-9]|2[0-3]):[0-5][0-9]" } as const;
