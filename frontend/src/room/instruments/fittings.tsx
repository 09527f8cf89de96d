/** The small parts of which panels and instruments are made. */

import { gettext } from "../../shared/i18n";

export type Colour = "red" | "yellow" | "green" | "white" | "black";

export function Lamp({ name, colour, lit }: { name: string; colour: Colour; lit: boolean }) {
  const label = lit ? gettext("{name}: lit", { name }) : gettext("{name}: dark", { name });
  return (
    <span class={lit ? `pilot lit ${colour}` : "pilot"} role="img" aria-label={label}>
      <i />
      {name}
    </span>
  );
}

interface PushButtonProps {
  name: string;
  colour: Colour;
  held?: boolean;
  calling?: boolean;
  onPress(): void;
}

export function PushButton({ name, colour, held, calling, onPress }: PushButtonProps) {
  return (
    <button type="button" class={`push ${colour} ${calling ? "calling" : ""}`} aria-pressed={held} onClick={onPress}>
      <i />
      {name}
    </button>
  );
}

interface KeyProps {
  name: string;
  isIn: boolean;
  marked?: boolean;
  onTurn(to: "in" | "out"): void;
}

export function Key({ name, isIn, marked, onTurn }: KeyProps) {
  return (
    <button
      type="button"
      class={`key ${isIn ? "in" : ""} ${marked ? "marked" : ""}`}
      onClick={() => onTurn(isIn ? "out" : "in")}
    >
      <i />
      <span>
        {name} <b>{isIn ? gettext("IN") : gettext("OUT")}</b>
      </span>
    </button>
  );
}

export function Counter({ name, value = 0 }: { name: string; value: number | undefined }) {
  return (
    <span class="counter">
      <output aria-label={gettext("{name} counter", { name })}>{String(value).padStart(4, "0")}</output>
      {name}
    </span>
  );
}
