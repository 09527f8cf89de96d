import type { ComponentChildren } from "preact";
import { gettext } from "../shared/i18n";
import type { Box } from "./labels";

export interface Controls {
  /** Makes signals, points and tracks into buttons. */
  onPick?(id: string, element: Element): void;
  /** Drawn with a ring round them. */
  marked?: readonly string[];
  collars?: readonly string[] | undefined;
}

interface Props extends Controls {
  id: string;
  label: string;
  box: Box;
  children: ComponentChildren;
}

/** One element of the yard: a picture, or a button if the yard can be worked. */
export function Control({ id, label, box, children, onPick, marked, collars }: Props) {
  const collared = collars?.includes(id);
  const pick = (event: Event) => {
    event.preventDefault();
    onPick?.(id, event.currentTarget as Element);
  };
  const button = onPick && {
    role: "button" as const,
    tabindex: 0,
    onClick: pick,
    onContextMenu: pick,
    onKeyDown: (event: KeyboardEvent) => ["Enter", " "].includes(event.key) && pick(event),
  };
  return (
    <g
      class={`element ${marked?.includes(id) ? "marked" : ""} ${collared ? "collared" : ""}`}
      data-element={id}
      {...(button ?? { role: "img" })}
    >
      <title>{collared ? gettext("{element}, collar on", { element: label }) : label}</title>
      <rect class="target" x={box.x - 2} y={box.y - 4} width={box.width + 4} height={box.height + 8} rx="5" />
      {children}
    </g>
  );
}

export function Label({ box, text, kind }: { box: Box; text: string; kind: string }) {
  return (
    <text class={`label ${kind}`} x={box.x + box.width / 2} y={box.y + box.height / 2}>
      {text}
    </text>
  );
}
