import { applyEdits, type Edit } from "../room/edits";
import type { Picture } from "../room/protocol";
import type { YardPicture } from "../yard/picture";

export interface Recorded {
  picture: Picture & { yard?: YardPicture };
  lasted_ms: number;
  frames: { at_ms: number; edits: Edit[]; line_edits: Edit[] }[];
}

export interface Still<View> {
  atMs: number;
  view: View;
}

/** The view after each frame: the post's own, or the whole line's. */
export function stillsOf<View>(frames: Recorded["frames"], part: "edits" | "line_edits"): Still<View>[] {
  let view: View;
  return frames.map((frame) => {
    view = applyEdits(view, frame[part]);
    return { atMs: frame.at_ms, view };
  });
}

export const viewAt = <View>(stills: Still<View>[], atMs: number) =>
  (stills.findLast((still) => still.atMs <= atMs) ?? stills[0])?.view;
