/** One input for each type of question. An input turns gestures into a response; it never knows the key. */

import type { FunctionComponent } from "preact";
import { gettext } from "../shared/i18n";
import type { Question } from "./protocol";
import { useShortcuts } from "./shortcuts";

export interface InputProps {
  question: Question;
  response: unknown;
  /** `null` is a blank. */
  onChange(response: unknown): void;
}

function Choices({ question, response, onChange, several = false }: InputProps & { several?: boolean }) {
  const { options } = question.input as { options: string[] };
  const chosen = (response as { chosen: number[] } | null)?.chosen ?? [];
  const choose = (place: number) => {
    const toggled = chosen.includes(place) ? chosen.filter((other) => other !== place) : [...chosen, place];
    const next = several ? toggled.sort((a, b) => a - b) : [place];
    onChange(next.length ? { chosen: next } : null);
  };
  useShortcuts(Object.fromEntries(options.map((_, place) => [String(place + 1), () => choose(place)])));
  return (
    <div class="choices">
      <p class="muted">{several ? gettext("Choose every correct option.") : gettext("Choose one option.")}</p>
      {options.map((text, place) => (
        <label key={text}>
          <input
            type={several ? "checkbox" : "radio"}
            name="choice"
            checked={chosen.includes(place)}
            onChange={() => choose(place)}
          />
          <kbd>{place + 1}</kbd>
          <span>{text}</span>
        </label>
      ))}
    </div>
  );
}

export const INPUTS: Record<string, FunctionComponent<InputProps>> = {
  single: Choices,
  "true-false": Choices,
  multiple: (props) => <Choices {...props} several />,
};
