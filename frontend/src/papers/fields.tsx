import { createContext } from "preact";
import { useContext, useEffect, useId, useRef } from "preact/hooks";
import { gettext } from "../shared/i18n";
import type { Report } from "./draft";

export const Faults = createContext<Report["faults"]>([]);

interface FieldProps {
  label: string;
  /** Where the server's report places this value, such as `sections.1.title`. */
  at: string;
  value: string | number;
  onChange(value: string): void;
  size?: "small" | "wide";
  hint?: string;
  required?: boolean;
  /** For a value that is tidied as it is taken in, which would disturb typing. */
  lazy?: boolean;
}

export function Field({ label, at, value, onChange, size, hint, required, lazy }: FieldProps) {
  const id = useId();
  const fault = useContext(Faults).find((each) => `${each.at}.`.startsWith(`${at}.`));
  const take = (event: Event) => onChange((event.target as HTMLInputElement).value);
  return (
    <div class={`field ${size ?? ""}`}>
      <label for={id}>{label}</label>
      <input
        id={id}
        type="text"
        placeholder={hint}
        required={required}
        aria-invalid={fault !== undefined}
        aria-describedby={fault && `${id}-fault`}
        {...(lazy ? { defaultValue: `${value}`, key: value, onChange: take } : { value, onInput: take })}
      />
      {fault && (
        <p id={`${id}-fault`} class="errorlist">
          {fault.message}
        </p>
      )}
    </div>
  );
}

export function Tick({ label, value, onChange }: { label: string; value: boolean; onChange(value: boolean): void }) {
  return (
    <label class="tick">
      <input type="checkbox" checked={value} onChange={() => onChange(!value)} />
      {label}
    </label>
  );
}

interface SeveralProps {
  label: string;
  choices: { value: string; label: string }[];
  value: string[];
  onChange(value: string[]): void;
  size?: "wide";
}

/** Any number of values, from a list that drops down. None means any. */
export function Several({ label, choices, value, onChange, size }: SeveralProps) {
  const list = useRef<HTMLDetailsElement>(null);
  useEffect(() => {
    const close = (event: Event) => {
      const inside = list.current?.contains(event.target as Node) && (event as KeyboardEvent).key !== "Escape";
      if (!inside && list.current) list.current.open = false;
    };
    // A click, not the press before it, which would shift the page under the pointer.
    const events = ["click", "keyup"];
    for (const event of events) document.addEventListener(event, close);
    return () => {
      for (const event of events) document.removeEventListener(event, close);
    };
  }, []);
  const gone = value.filter((each) => !choices.some((choice) => choice.value === each));
  const all = [...choices, ...gone.map((each) => ({ value: each, label: each }))];
  const names = all.filter((choice) => value.includes(choice.value)).map((choice) => choice.label);
  const summary = names.length > 1 ? `(${names.length}) ${names.join("; ")}` : (names[0] ?? gettext("Any"));
  return (
    <fieldset class={`field several ${size ?? ""}`}>
      <legend>{label}</legend>
      <details ref={list}>
        <summary title={summary}>{summary}</summary>
        <div>
          {all.map((choice) => (
            <Tick
              key={choice.value}
              label={choice.label}
              value={value.includes(choice.value)}
              onChange={(on) => onChange(on ? [...value, choice.value] : value.filter((each) => each !== choice.value))}
            />
          ))}
        </div>
      </details>
    </fieldset>
  );
}
