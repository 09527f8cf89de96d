import type { ComponentChildren } from "preact";
import { useId } from "preact/hooks";
import { gettext } from "../shared/i18n";
import type { Option, Slot } from "./protocol";
import { varies } from "./script";
import { useStudio } from "./store";
import { capitalised } from "./words";

interface Props {
  label: string;
  value: string;
  onChange(value: string): void;
  /** Where the server would place a problem with it. */
  at?: string;
  children?: ComponentChildren;
}

function Labelled({ id, label, children }: { id: string; label: string; children: ComponentChildren }) {
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {children}
    </div>
  );
}

export function Field({ label, value, onChange, at, type = "text", children }: Props & { type?: string }) {
  const [id, { studio }] = [useId(), useStudio()];
  const shared = {
    id,
    value,
    "aria-invalid": at !== undefined && studio.faultAt(at),
    onInput: (event: Event) => onChange((event.target as HTMLInputElement).value),
  };
  const typed = type === "number" ? { type, min: 0, step: "any" } : { type };
  return (
    <Labelled id={id} label={label}>
      {type === "long" ? <textarea rows={4} {...shared} /> : <input {...shared} {...(typed as object)} />}
      {children}
    </Labelled>
  );
}

/** A value that is not among the options is shown all the same, so that it is never lost. */
export function Select({ label, value, onChange, options, children }: Props & { options: Option[] }) {
  const [id, { words }] = [useId(), useStudio()];
  const known = words.label(value, options);
  const other = { value, label: varies(value) ? gettext("{value} (varies)", { value: known }) : known };
  return (
    <Labelled id={id} label={label}>
      <select
        id={id}
        value={value}
        onChange={({ currentTarget }) => {
          const chosen = currentTarget.value;
          currentTarget.value = value;
          onChange(chosen);
        }}
      >
        {(options.some((each) => each.value === value) ? options : [other, ...options]).map((each) => (
          <option key={each.value} value={each.value}>
            {capitalised(each.label)}
          </option>
        ))}
      </select>
      {children}
    </Labelled>
  );
}

export function SlotField({ slot, before, ...props }: Props & { slot: Slot; before?: string | undefined }) {
  const { words } = useStudio();
  if (slot.input !== "choice" && slot.input !== "flag") {
    return <Field {...props} type={varies(props.value) ? "text" : slot.input} />;
  }
  const none = slot.optional ? [{ value: "", label: gettext("(not given)") }] : [];
  return <Select {...props} options={[...none, ...words.options(slot, before)]} />;
}

export function Tick({ label, value, onChange }: { label: string; value: boolean; onChange(value: boolean): void }) {
  return (
    <label class="tick">
      <input type="checkbox" checked={value} onChange={() => onChange(!value)} />
      {label}
    </label>
  );
}

export function Button({ label, kind = "small", onClick }: { label: string; kind?: string; onClick(): unknown }) {
  return (
    <button type="button" class={`button ${kind}`} onClick={onClick}>
      {label}
    </button>
  );
}

export const plainSlot = (key: string, input: Slot["input"]): Slot => {
  return { label: key, input, key, among: "", options: [], optional: false, default: "", phrase: null };
};
