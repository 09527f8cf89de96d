/** Places a circuit's contacts and wires. A series too long for the sheet folds back onto another line. */

import { type Contact, type Group, isContact, type Part } from "./protocol";

export const CONTACT = 84;
export const ROW = 62;
const MARGIN = 8;
const FOLD = 30;

type Point = [number, number];

export interface Wire {
  points: Point[];
  junction: number;
  carries: boolean;
}

/** Current enters at (0, 0) and leaves at (width, exit). `depth` is the lowest line of contacts. */
export interface Block {
  width: number;
  depth: number;
  exit: number;
  contacts: { contact: Contact; x: number; y: number }[];
  wires: Wire[];
}

const empty = (width = 0): Block => ({ width, depth: 0, exit: 0, contacts: [], wires: [] });

export function layOut(part: Part, room: number): Block {
  if (isContact(part)) return { ...empty(CONTACT), contacts: [{ contact: part, x: 0, y: 0 }] };
  if (part.parts.length) return part.series ? series(part, room) : parallel(part, room);
  const block = empty(CONTACT);
  if (part.series) wire(block, part.start, part.carries, [0, 0], [CONTACT, 0]);
  return block;
}

function wire(block: Block, junction: number, carries: boolean, ...points: Point[]) {
  block.wires.push({ points, junction, carries });
}

function place(block: Block, inner: Block, x: number, y: number) {
  for (const each of inner.contacts) block.contacts.push({ ...each, x: each.x + x, y: each.y + y });
  for (const each of inner.wires) block.wires.push({ ...each, points: each.points.map(([a, b]) => [a + x, b + y]) });
  block.width = Math.max(block.width, x + inner.width);
  block.depth = Math.max(block.depth, y + inner.depth);
}

function series(group: Group, room: number): Block {
  const block = empty();
  let [x, y] = [0, 0];
  for (const part of group.parts) {
    const inner = layOut(part, room - 2 * MARGIN);
    if (x > 0 && x + inner.width + MARGIN > room) {
      const below = block.depth + FOLD;
      const next = below + ROW - MARGIN;
      const turn = x + MARGIN / 2;
      const back = MARGIN / 2;
      wire(
        block,
        part.start,
        group.carries,
        [x, y],
        [turn, y],
        [turn, below],
        [back, below],
        [back, next],
        [MARGIN, next],
      );
      block.width = Math.max(block.width, x + MARGIN);
      [x, y] = [MARGIN, next];
    }
    place(block, inner, x, y);
    [x, y] = [x + inner.width, y + inner.exit];
  }
  if (x < block.width) wire(block, group.end, group.carries, [x, y], [block.width, y]);
  return { ...block, exit: y };
}

function parallel(group: Group, room: number): Block {
  const block = empty();
  const branches = group.parts.map((part) => ({ part, inner: layOut(part, room - 4 * MARGIN) }));
  const right = Math.max(...branches.map(({ inner }) => inner.width)) + 3 * MARGIN;
  const exit = branches[0]?.inner.exit ?? 0;
  let y = 0;
  for (const { part, inner } of branches) {
    const out = y + inner.exit;
    wire(block, group.start, part.carries, [0, 0], [MARGIN, 0], [MARGIN, y], [2 * MARGIN, y]);
    place(block, inner, 2 * MARGIN, y);
    wire(
      block,
      group.end,
      part.carries,
      [2 * MARGIN + inner.width, out],
      [right, out],
      [right, exit],
      [right + MARGIN, exit],
    );
    y = block.depth + ROW;
  }
  return { ...block, width: right + MARGIN, exit };
}
