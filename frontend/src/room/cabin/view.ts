/** What a cabinman sees (signalling/posts/cabinman.py). */

import type { Indications, YardPicture } from "../../yard/picture";
import type { Message } from "../Messages";
import { usePost } from "../post";

export interface Lever {
  id: string;
  number: number;
  /** Its paint says what it works. A band across it marks a slot. */
  paint: "red" | "green" | "yellow" | "black" | "blue";
  band: boolean;
  plate: string;
  /** The levers to pull first, as its plate gives them. */
  after: string;
  /** The signal or points that it works. */
  element: string;
}

export interface LeverState {
  reversed: boolean;
  /** The indicators above it. */
  indicators: { label: string; lit: boolean }[];
}

interface CabinPicture {
  name: string;
  yard: YardPicture;
  levers: Lever[];
}

interface CabinView extends Indications {
  levers: Record<string, LeverState>;
  messages: Record<string, Message>;
  /** Those of the Station Master that have still to be carried out, by element. */
  orders: Record<string, string>;
  overhaul: boolean;
}

export const useCabin = () => usePost<CabinPicture, CabinView>();
