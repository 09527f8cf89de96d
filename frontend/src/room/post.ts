import type { ReadonlySignal } from "@preact/signals";
import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Picture, Reply, View } from "./protocol";

/** All that the controls of a post need. */
export interface Post<OwnPicture = unknown, OwnView = unknown> {
  picture: Picture & OwnPicture;
  view: View & OwnView;
  /** Railway time at this instant, for smooth motion. */
  nowMs(): number;
  /** Railway time. Only what reads it is redrawn as it runs. */
  now: ReadonlySignal<number>;
  givesHelp: boolean;
  /** The element that the guide is pointing to. */
  pointedTo: string | null;
  /** Gives a command as this post's role, and shows the reasons if it is refused. */
  act(command: string): Promise<Reply>;
  /** Asks a question of the equipment, and shows the answer under this heading. */
  enquire(command: string, heading: string, ifNothing: string): void;
}

export const PostContext = createContext<Post | null>(null);

export function usePost<OwnPicture, OwnView>(): Post<OwnPicture, OwnView> {
  const post = useContext(PostContext);
  if (!post) throw new Error("A control was drawn outside a post.");
  return post as Post<OwnPicture, OwnView>;
}
