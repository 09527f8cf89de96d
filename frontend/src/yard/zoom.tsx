/** Panning and zooming a yard. It pans as any scrolling box does, and also by dragging with the mouse. */

import type { RefObject } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { gettext } from "../shared/i18n";
import type { Point } from "./labels";

const GREATEST = 4;
const STEP = 1.4;
const WHEEL_PIXELS_A_STEP = 200;
/** A press that moves no farther than this is a click. */
const CLICK_PIXELS = 5;

export interface Zoom {
  box: RefObject<HTMLDivElement | null>;
  /** 1 is the usual size. Below that, a yard that is wider than the screen shrinks until it all shows. */
  factor: number;
  /** What is at `about`, a place in the window, stays there. */
  by(ratio: number, about?: Point): void;
  reset(): void;
}

/** Where the page scrolls too, the wheel zooms only with Ctrl. */
export function useZoom({ plainWheel }: { plainWheel: boolean }): Zoom {
  const box = useRef<HTMLDivElement>(null);
  const [factor, setFactor] = useState(1);
  const held = useRef<{ about: Point; share: Point } | null>(null);
  const drawing = () => box.current?.querySelector("svg");

  const by: Zoom["by"] = (ratio, place) => {
    const [outer, svg] = [box.current?.getBoundingClientRect(), drawing()];
    if (!outer || !svg) return;
    const inner = svg.getBoundingClientRect();
    const about = place ?? { x: outer.x + outer.width / 2, y: outer.y + outer.height / 2 };
    held.current = { about, share: { x: (about.x - inner.x) / inner.width, y: (about.y - inner.y) / inner.height } };
    const least = Math.min(1, outer.width / Number(svg.dataset.leastWidth));
    setFactor((now) => Math.min(GREATEST, Math.max(least, now * ratio)));
  };
  useLayoutEffect(() => {
    const inner = drawing()?.getBoundingClientRect();
    if (!inner || !held.current) return;
    const { about, share } = held.current;
    box.current?.scrollBy(inner.x + share.x * inner.width - about.x, inner.y + share.y * inner.height - about.y);
  }, [factor]);

  const zoom = { box, factor, by, reset: () => setFactor(1) };
  useEffect(() => {
    if (!box.current) return;
    const listening = new AbortController();
    const options = { signal: listening.signal, passive: false };
    followKeysAndWheel(box.current, zoom, plainWheel, options);
    followPinch(box.current, zoom, options);
    followDrag(box.current, options);
    return () => listening.abort();
  }, [plainWheel]);
  return zoom;
}

function followKeysAndWheel(box: HTMLElement, zoom: Zoom, plainWheel: boolean, options: AddEventListenerOptions): void {
  const onKey = (event: KeyboardEvent) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const { x, y, width, height } = (event.target as Element).getBoundingClientRect();
    const ratio = { "+": STEP, "=": STEP, "-": 1 / STEP }[event.key];
    if (ratio) zoom.by(ratio, { x: x + width / 2, y: y + height / 2 });
    else if (event.key === "0") zoom.reset();
  };
  const onWheel = (event: WheelEvent) => {
    const sideways = event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY);
    if (sideways || !(plainWheel || event.ctrlKey)) return;
    event.preventDefault();
    zoom.by(STEP ** (-event.deltaY / WHEEL_PIXELS_A_STEP), { x: event.clientX, y: event.clientY });
  };
  box.addEventListener("keydown", onKey, options);
  box.addEventListener("wheel", onWheel, options);
}

function followPinch(box: HTMLElement, zoom: Zoom, options: AddEventListenerOptions): void {
  let before = 0;
  const onTouch = (event: TouchEvent) => {
    const [a, b] = event.touches;
    if (!a || !b) return;
    const apart = Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
    if (event.cancelable) event.preventDefault();
    if (event.type === "touchmove" && before) {
      zoom.by(apart / before, { x: (a.clientX + b.clientX) / 2, y: (a.clientY + b.clientY) / 2 });
    }
    before = apart;
  };
  box.addEventListener("touchstart", onTouch, options);
  box.addEventListener("touchmove", onTouch, options);
}

function followDrag(box: HTMLElement, options: AddEventListenerOptions): void {
  let moved = 0;
  const onMove = (event: PointerEvent) => {
    if (event.pointerType !== "mouse" || event.buttons !== 1 || (event.target === box && moved <= CLICK_PIXELS)) return;
    moved += Math.hypot(event.movementX, event.movementY);
    if (moved <= CLICK_PIXELS) return;
    // Once the box has the pointer, letting go is no click on whatever lies under it.
    box.setPointerCapture(event.pointerId);
    box.scrollBy(-event.movementX, -event.movementY);
  };
  const onDown = () => {
    moved = 0;
  };
  box.addEventListener("pointerdown", onDown, options);
  box.addEventListener("pointermove", onMove, options);
}

export function ZoomButtons({ zoom }: { zoom: Zoom }) {
  return (
    <fieldset class="zoom-buttons" aria-label={gettext("Zoom")}>
      <button type="button" aria-label={gettext("Zoom out")} onClick={() => zoom.by(1 / STEP)}>
        −
      </button>
      <button type="button" title={gettext("Back to the usual size")} onClick={zoom.reset}>
        {`${Math.round(zoom.factor * 100)}%`}
      </button>
      <button type="button" aria-label={gettext("Zoom in")} onClick={() => zoom.by(STEP)}>
        +
      </button>
    </fieldset>
  );
}
