import { usePost } from "../post";
import type { Control } from "./face";
import { type Colour, Counter, Key, PushButton } from "./fittings";
import { positionName } from "./positions";

const COLOURS: Record<string, Colour> = {
  "train-going-to": "green",
  "line-closed": "white",
  cancel: "yellow",
  emergency: "red",
};
const THROW_DEGREES = 55;

export function Fitting({ control }: { control: Control }) {
  const { act } = usePost();
  const { name, kind, label, position, moves, counter } = control;
  const work = () => act((moves.find((move) => move.position !== position) ?? moves[0])?.command ?? "");
  return (
    <>
      {kind === "key" && <Key name={label} isIn={position === "in"} onTurn={work} />}
      {kind === "button" && (
        <PushButton
          name={label}
          colour={COLOURS[name] ?? "black"}
          {...(moves.length > 1 && { held: position === "hold" })}
          onPress={work}
        />
      )}
      {kind === "switch" && (
        <button type="button" class={position === moves[0]?.position ? "toggle" : "toggle over"} onClick={work}>
          <i />
          <span>
            {label} <b>{positionName(position ?? "")}</b>
          </span>
        </button>
      )}
      {counter !== null && <Counter name={label.split(":")[0] ?? label} value={counter} />}
    </>
  );
}

/** It turns to whichever engraved position is pressed, if its locks allow. */
export function Handle({ control: { label, moves, position } }: { control: Control }) {
  const { act } = usePost();
  const at = moves.findIndex((move) => move.position === position);
  const degrees = at < 0 ? 0 : ((2 * at) / (moves.length - 1) - 1) * THROW_DEGREES;
  return (
    <fieldset class={`operating-handle of-${moves.length}`} aria-label={label}>
      {moves.map((move) => (
        <button
          key={move.position}
          type="button"
          class={move.position}
          aria-pressed={move.position === position}
          onClick={() => act(move.command)}
        >
          {positionName(move.position)}
        </button>
      ))}
      <svg viewBox="-30 -30 60 56" aria-hidden="true">
        <circle r="22" />
        <path d="M-7 18L-5 -12L0 -29L5 -12L7 18Q0 25 -7 18z" style={{ rotate: `${degrees}deg` }} />
      </svg>
    </fieldset>
  );
}
