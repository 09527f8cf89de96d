import { type ComponentChildren, createContext, type Ref } from "preact";
import { useContext, useId } from "preact/hooks";
import { gettext } from "../shared/i18n";
import { type LocalText, patched, reworded, wording } from "./content";

/** The language whose wording is being written. */
export const Language = createContext("en");

interface FieldProps<Value> {
  label: string;
  value: Value | undefined;
  onChange(value: Value): void;
  hint?: string;
  /** Shows the label inside the box, for a row of a list. */
  compact?: boolean;
}

interface BoxProps {
  lines?: number;
  placeholder?: string;
  area?: Ref<HTMLTextAreaElement>;
}

export function Box({
  label,
  value,
  onChange,
  hint,
  compact,
  lines,
  placeholder,
  area,
}: FieldProps<string> & BoxProps) {
  const id = useId();
  const shared = {
    id,
    value: value ?? "",
    placeholder: placeholder || (compact ? label : undefined),
    "aria-describedby": hint ? `${id}-hint` : undefined,
    onInput: (event: Event) => onChange((event.target as HTMLInputElement).value),
  };
  return (
    <div class="field">
      <label for={id} class={compact ? "visually-hidden" : undefined}>
        {label}
      </label>
      {hint && (
        <p class="helptext" id={`${id}-hint`}>
          {hint}
        </p>
      )}
      {lines ? <textarea rows={lines} ref={area} {...shared} /> : <input type="text" autocomplete="off" {...shared} />}
    </div>
  );
}

/** Words for a candidate. While they are being translated, the English shows in the empty box. */
export function Words({ value, onChange, lines = 1, ...rest }: FieldProps<LocalText> & BoxProps) {
  const language = useContext(Language);
  return (
    <Box
      {...rest}
      lines={lines}
      value={wording(value, language)}
      placeholder={wording(value, "en")}
      onChange={(words) => onChange(reworded(value, language, words))}
    />
  );
}

export function Lines({ value, onChange, ...rest }: FieldProps<string[]>) {
  return <Box {...rest} lines={2} value={value?.join("\n")} onChange={(text) => onChange(text.split("\n"))} />;
}

export function Tick({ label, value, onChange }: FieldProps<boolean>) {
  return (
    <label class="tick">
      <input type="checkbox" checked={value ?? false} onChange={(event) => onChange(event.currentTarget.checked)} />
      {label}
    </label>
  );
}

export function Choose({ label, value, onChange, choices }: FieldProps<string> & { choices: [string, string][] }) {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select id={id} value={value} onChange={(event) => onChange(event.currentTarget.value)}>
        {choices.map(([name, title]) => (
          <option key={name} value={name}>
            {title}
          </option>
        ))}
      </select>
    </div>
  );
}

interface RowsProps<Item> {
  legend: string;
  hint?: string;
  items: Item[] | undefined;
  onChange(items: Item[]): void;
  /** The button that adds a row, and the row that it adds. */
  add?: [string, Item];
  movable?: boolean;
  children(item: Item, replace: (item: Item) => void, number: number): ComponentChildren;
}

export function Rows<Item>({ legend, hint, items = [], onChange, add, movable, children }: RowsProps<Item>) {
  const raise = (index: number) =>
    onChange(patched(patched(items, index - 1, items[index] as Item), index, items[index - 1] as Item));
  return (
    <fieldset class="rows">
      <legend>{legend}</legend>
      {hint && <p class="helptext">{hint}</p>}
      {items.map((item, index) => (
        <div class="row" key={index}>
          <div>{children(item, (changed) => onChange(patched(items, index, changed)), index + 1)}</div>
          {movable && (
            <Icon
              label={gettext("Move row {number} up", { number: index + 1 })}
              onClick={index ? () => raise(index) : null}
            >
              ↑
            </Icon>
          )}
          <Icon
            label={gettext("Remove row {number}", { number: index + 1 })}
            onClick={() => onChange(items.filter((_item, place) => place !== index))}
          >
            ✕
          </Icon>
        </div>
      ))}
      {add && (
        <button type="button" class="button small" onClick={() => onChange([...items, add[1]])}>
          {add[0]}
        </button>
      )}
    </fieldset>
  );
}

function Icon({ label, onClick, children }: { label: string; onClick: (() => void) | null; children: string }) {
  return (
    <button type="button" class="icon" aria-label={label} title={label} disabled={!onClick} onClick={() => onClick?.()}>
      {children}
    </button>
  );
}
