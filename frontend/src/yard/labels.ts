/** Finding each label a place where it covers nothing. */

export interface Point {
  x: number;
  y: number;
}

export interface Box extends Point {
  width: number;
  height: number;
}

const LETTER_WIDTH = 7;
const LABEL_HEIGHT = 14;

export const labelWidth = (text: string) => text.length * LETTER_WIDTH + 4;

export function centredOn({ x, y }: Point, width: number, height: number): Box {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

export function overlap(a: Box, b: Box): number {
  const across = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const down = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return Math.max(0, across) * Math.max(0, down);
}

export class Space {
  private readonly taken: Box[] = [];

  take(box: Box): void {
    this.taken.push(box);
  }

  isFree(box: Box): boolean {
    return this.taken.every((other) => !overlap(box, other));
  }

  takeLine(from: Point, to: Point): void {
    const pieces = from.y === to.y ? 1 : 8;
    const [dx, dy] = [(to.x - from.x) / pieces, (to.y - from.y) / pieces];
    for (let piece = 0.5; piece < pieces; piece++) {
      this.take(centredOn({ x: from.x + dx * piece, y: from.y + dy * piece }, Math.abs(dx) + 4, Math.abs(dy) + 7));
    }
  }

  /** The first of the wanted centres that is free, or failing that the nearest free place to the first. */
  place(text: string, wanted: [Point, ...Point[]], extraWidth = 0, height = LABEL_HEIGHT): Box {
    const [first] = wanted;
    const around = AROUND.map((step) => ({ x: first.x + step.x, y: first.y + step.y }));
    const size = (centre: Point) => centredOn(centre, labelWidth(text) + extraWidth, height);
    const free = [...wanted, ...around].map(size).find((box) => this.isFree(box));
    const box = free ?? size(first);
    this.take(box);
    return box;
  }
}

const STEPS = Array.from({ length: 25 }, (_, index) => (index - 12) * 5);
// Moving a label up or down is more misleading than moving it along.
const AROUND = STEPS.flatMap((x) => STEPS.map((y) => ({ x, y }))).sort(
  (a, b) => Math.hypot(a.x, 2 * a.y) - Math.hypot(b.x, 2 * b.y),
);
