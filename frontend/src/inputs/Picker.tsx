import { gettext } from "../shared/i18n";

interface PickerProps {
  label: string;
  options: string[];
  place: number | null;
  onPick(place: number | null): void;
}

export function Picker({ label, options, place, onPick }: PickerProps) {
  return (
    <select
      aria-label={label}
      value={place ?? ""}
      onChange={({ currentTarget: { value } }) => onPick(value === "" ? null : Number(value))}
    >
      <option value="">{gettext("Choose…")}</option>
      {options.map((text, index) => (
        <option key={text} value={index}>
          {text}
        </option>
      ))}
    </select>
  );
}
