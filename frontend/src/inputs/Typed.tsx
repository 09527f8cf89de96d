/** Typed answers. Each keystroke is passed on, since any of them may be the last before time runs out. */

import { gettext, ngettext } from "../shared/i18n";
import type { InputProps } from "./props";
import { UNASSISTED, useStrayTyping } from "./typing";

export interface Box {
  max_length: number;
  unit?: string;
}

export interface TypedText {
  text: string;
}

type TypedProps = InputProps<Box, TypedText>;

const WARN_AT_CHARACTERS_LEFT = 500;

function boxProps({ input, response, onChange }: TypedProps) {
  return {
    ...UNASSISTED,
    maxLength: input.max_length,
    value: response?.text ?? "",
    onInput: ({ currentTarget: { value } }: { currentTarget: { value: string } }) =>
      onChange(value.trim() ? { text: value } : null),
  };
}

export function TextBox({ label, ...props }: TypedProps & { label: string }) {
  const { unit } = props.input;
  return (
    <span class={unit === undefined ? "text-box" : "text-box number"}>
      <input type="text" aria-label={unit ? `${label} (${unit})` : label} {...boxProps(props)} />
      {unit && <span aria-hidden="true">{unit}</span>}
    </span>
  );
}

export function Short(props: TypedProps) {
  return (
    <div ref={useStrayTyping()}>
      <p class="hint">{gettext("Type a word or a short phrase.")}</p>
      <TextBox label={gettext("Your answer")} {...props} />
    </div>
  );
}

export function Numeric(props: TypedProps) {
  return (
    <div ref={useStrayTyping()}>
      <p class="hint">
        {props.input.unit
          ? gettext("Type a number. If it is not in {unit}, type its unit too.", { unit: props.input.unit })
          : gettext("Type a number.")}
      </p>
      <TextBox label={gettext("Your answer")} {...props} />
    </div>
  );
}

export function Written(props: TypedProps) {
  const text = props.response?.text ?? "";
  const left = props.input.max_length - text.length;
  return (
    <div ref={useStrayTyping()}>
      <p class="hint">{gettext("Answer in your own words, with a sentence for each point.")}</p>
      <textarea aria-label={gettext("Your answer")} rows={9} {...boxProps(props)} />
      <p class="hint">
        {left <= WARN_AT_CHARACTERS_LEFT
          ? ngettext("{count} character left", "{count} characters left", left)
          : ngettext("{count} word", "{count} words", text.match(/\S+/g)?.length ?? 0)}
      </p>
    </div>
  );
}
