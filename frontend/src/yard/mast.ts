/** A drawn post lies along its track, foot first, with its arms pointing away from the rails. */

import type { Figure, Place } from "./Figure";
import type { Box, Point } from "./labels";

export const SCALE = 0.19;
const FROM_THE_RAILS = 10;
/** An upper-quadrant arm, or a fixed lamp and finial, stands this far above the room of the top signal. */
const HEADROOM = 80;

const whole = (figure: Figure): Place =>
  Object.values(figure.places).reduce((a, b) => [Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[2], b[2]), 0]);

/** An indicator has no signal on it, and stands this high. */
const INDICATOR_HEIGHT = 140;

export const heightOf = (figure: Figure) => (Object.keys(figure.places).length ? -whole(figure)[1] : INDICATOR_HEIGHT);

/** Where the figure's origin goes. `way` is 1 for Up and -1 for Down. */
export function originOf(figure: Figure, foot: Point, way: number): Point {
  return { x: foot.x, y: foot.y - way * (FROM_THE_RAILS + whole(figure)[2] * SCALE) };
}

export function boxOf(figure: Figure, foot: Point, way: number, place?: Place): Box {
  const all = whole(figure);
  const [left, top, right, bottom] = place ?? [all[0], all[1] - HEADROOM, all[2], 0];
  const { x, y } = originOf(figure, foot, way);
  return {
    x: x + SCALE * (way > 0 ? -bottom : top),
    y: y + SCALE * (way > 0 ? left : -right),
    width: (bottom - top) * SCALE,
    height: (right - left) * SCALE,
  };
}
