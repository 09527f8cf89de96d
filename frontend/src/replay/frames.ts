import { applyEdits, type Edit } from "../room/edits";
import type { Picture, View } from "../room/protocol";

export interface Recorded {
  picture: Picture;
  lasted_ms: number;
  frames: { at_ms: number; edits: Edit[] }[];
}

/** Gives the view as it stood at any moment. */
export function viewsOf(frames: Recorded["frames"]): (atMs: number) => View | undefined {
  let view: View | undefined;
  const views = frames.map(({ at_ms, edits }) => {
    view = applyEdits(view, edits);
    return { at_ms, view };
  });
  return (atMs) => (views.findLast((each) => each.at_ms <= atMs) ?? views[0])?.view;
}
