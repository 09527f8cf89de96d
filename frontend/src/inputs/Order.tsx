import { useSignal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { gettext } from "../shared/i18n";
import type { InputProps } from "./props";

type OrderProps = InputProps<{ items: string[] }, { order: number[] }>;

export function Order({ input: { items }, response, onChange, disabled }: OrderProps) {
  const order = response?.order ?? items.map((_, item) => item);
  const list = useRef<HTMLOListElement>(null);
  const pressed = useRef<HTMLElement | null>(null);
  const dragged = useSignal<number | null>(null);
  const announcement = useSignal("");

  const move = (item: number, to: number) => {
    if (to < 0 || to >= order.length || order[to] === item) return;
    const others = order.filter((other) => other !== item);
    onChange({ order: [...others.slice(0, to), item, ...others.slice(to)] });
    announcement.value = gettext("{item} is now number {place}.", { item: items[item] ?? "", place: to + 1 });
  };
  const drag = ({ clientY }: PointerEvent) => {
    if (dragged.value === null) return;
    // Counting the other rows' middles keeps rows of unlike heights from swapping back and forth.
    const others = [...(list.current?.children ?? [])].filter((_, place) => order[place] !== dragged.value);
    const boxes = others.map((row) => row.getBoundingClientRect());
    move(dragged.value, boxes.filter(({ top, height }) => top + height / 2 < clientY).length);
  };
  const grab = (event: PointerEvent, item: number) => {
    const target = event.target as Element;
    // A finger drags by the grip alone, so that the page can still be scrolled.
    if (disabled || target.closest("button") || (event.pointerType === "touch" && !target.closest(".grip"))) return;
    list.current?.setPointerCapture(event.pointerId);
    dragged.value = item;
  };
  const drop = () => {
    dragged.value = null;
  };
  // A row that moves in the page loses the focus.
  useLayoutEffect(() => {
    pressed.current?.focus();
    pressed.current = null;
  }, [response]);

  const arrow = (item: number, to: number, label: string, glyph: string) => (
    <button
      type="button"
      aria-label={label}
      aria-disabled={to < 0 || to >= order.length}
      onClick={({ currentTarget }) => {
        if (to in order) pressed.current = currentTarget;
        move(item, to);
      }}
    >
      {glyph}
    </button>
  );
  return (
    <div class={response ? "ordering given" : "ordering"}>
      <p class="hint">{gettext("Drag the rows, or use the arrows, so that the first is at the top.")}</p>
      <ol ref={list} onPointerMove={drag} onPointerUp={drop} onPointerCancel={drop}>
        {order.map((item, place) => (
          <li key={item} class={dragged.value === item ? "dragged" : ""} onPointerDown={(event) => grab(event, item)}>
            <b class="grip">{place + 1}</b>
            <span>{items[item]}</span>
            {arrow(item, place - 1, gettext("Move up: {item}", { item: items[item] ?? "" }), "↑")}
            {arrow(item, place + 1, gettext("Move down: {item}", { item: items[item] ?? "" }), "↓")}
          </li>
        ))}
      </ol>
      {!response && (
        <button type="button" class="button" onClick={() => onChange({ order })}>
          {gettext("This order is my answer")}
        </button>
      )}
      <p class="visually-hidden" role="status">
        {announcement}
      </p>
    </div>
  );
}
