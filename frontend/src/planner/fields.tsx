/** One input for each key of the schema. A typed value takes effect on Enter, or on leaving the field. */

import { useId } from "preact/hooks";
import { gettext } from "../shared/i18n";
import { type Entry, type Field, languageOf, type Plan, worded } from "./plan";

type Options = Field["options"];

interface Props {
  field: Field;
  value: unknown;
  plan: Plan;
  /** Why a value cannot be had, if it cannot. */
  objection?: ((value: unknown) => string) | undefined;
  onChange(value: unknown): void;
}

export const roadOptions = (plan: Plan): Options =>
  plan.roads.map((road) => ({ value: road.id, label: `${worded(road.name)} (${road.id})` }));

export function Select({
  label,
  value,
  options,
  onChange,
}: {
  label: string;
  value: string;
  options: Options;
  onChange(value: string): void;
}) {
  const id = useId();
  const all = options.some((option) => option.value === value) ? options : [{ value, label: value }, ...options];
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select id={id} value={value} onChange={(event) => onChange(event.currentTarget.value)}>
        {all.map((option) => (
          <option key={option.value} value={option.value}>
            {option.label}
          </option>
        ))}
      </select>
    </div>
  );
}

function Typed({ field, value, objection, onChange }: Props) {
  const id = useId();
  const numeric = field.type === "integer" || field.type === "number";
  const read = (text: string): unknown => {
    if (!text) return undefined;
    if (numeric) return Number(text);
    if (field.type === "array") return text.split(/\s*[,;]\s*/).filter(Boolean);
    return typeof value === "object" && value
      ? { ...value, [languageOf(value as Record<string, string>)]: text }
      : text;
  };
  const commit = ({ currentTarget: input }: { currentTarget: HTMLInputElement }) => {
    const wanted = read(input.value.trim());
    input.setCustomValidity(objection?.(wanted) ?? "");
    if (input.reportValidity()) onChange(wanted);
  };
  const shown = Array.isArray(value) ? value.join(", ") : worded(value);
  const kind = numeric
    ? { type: "number", min: field.least, max: field.most, step: field.type === "number" ? "any" : 1 }
    : { type: "text", maxLength: 200 };
  // It is uncontrolled, so that an answer from the server does not wipe what is being typed.
  const follow = (input: HTMLInputElement | null) => {
    if (input && input.dataset.shown !== shown) input.value = input.dataset.shown = shown;
  };
  return (
    <div class="field">
      <label for={id}>{field.label}</label>
      <input id={id} ref={follow} required={field.required} onChange={commit} {...(kind as object)} />
    </div>
  );
}

function Ticks({ field, value, onChange, options }: Props & { options: Options }) {
  const ticked = (value ?? []) as string[];
  const toggle = (one: string) =>
    onChange(ticked.includes(one) ? ticked.filter((each) => each !== one) : [...ticked, one]);
  const usual = !field.required && field.default === null;
  return (
    <fieldset class="ticks">
      <legend>{field.label}</legend>
      {usual && (
        <label>
          <input type="checkbox" checked={value === undefined} onChange={() => onChange(value ? undefined : [])} />
          {gettext("As usual")}
        </label>
      )}
      {(!usual || value !== undefined) &&
        options.map((option) => (
          <label key={option.value}>
            <input type="checkbox" checked={ticked.includes(option.value)} onChange={() => toggle(option.value)} />
            {option.label}
          </label>
        ))}
    </fieldset>
  );
}

function optionsFor({ field, plan }: Props): Options {
  if (field.key === "road" || field.key === "roads") return roadOptions(plan);
  if (["station", "from", "to"].includes(field.key) && field.type === "string") {
    return plan.stations.map((station) => ({ value: station.id, label: `${station.id} · ${worded(station.name)}` }));
  }
  if (field.type !== "boolean") return field.options;
  return [
    { value: "true", label: gettext("Yes") },
    { value: "false", label: gettext("No") },
  ];
}

export function Input(props: Props) {
  const { field, value, plan, onChange } = props;
  const options = optionsFor(props);
  if (field.parts.length) {
    const whole = (value ?? {}) as Entry;
    return (
      <fieldset>
        <legend>{field.label}</legend>
        {field.parts.map((part) => (
          <Input
            key={part.key}
            field={part}
            plan={plan}
            value={whole[part.key]}
            onChange={(each) => onChange({ ...whole, [part.key]: each })}
          />
        ))}
      </fieldset>
    );
  }
  if (!options.length) return <Typed {...props} />;
  if (field.type === "array") return <Ticks {...props} options={options} />;
  const blank = field.key === "direction" ? gettext("Both ways") : gettext("(not given)");
  const none = !field.required && field.default === null ? [{ value: "", label: blank }] : [];
  const read = (text: string) => (field.type === "string" ? text : JSON.parse(text));
  return (
    <Select
      label={field.label}
      value={String(value ?? field.default ?? "")}
      options={[...none, ...options.map((option) => ({ ...option, value: String(option.value) }))]}
      onChange={(text) => onChange(text ? read(text) : undefined)}
    />
  );
}
