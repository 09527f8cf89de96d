/** One end of a block section (signalling/posts/instruments.py). */

export interface Control {
  name: string;
  kind: "handle" | "button" | "key" | "switch";
  label: string;
  block: string | null;
  position: string | null;
  /** A handle's positions run from left to right. */
  moves: { position: string; command: string }[];
  counter: number | null;
}

export interface Indicator {
  name: string;
  label: string;
  block: string | null;
  /** A colour, `dark`, or where a needle points. */
  shows: string;
}

export interface Bell {
  in_drill: boolean;
  rings: Record<string, { at_ms: number; beats: string; held: boolean; own: boolean }>;
  to_acknowledge: string | null;
  holding: boolean;
  other_holding: boolean;
}

export interface PhoneMessage {
  command: string;
  text: string;
  particulars: ("train" | "number" | "time")[];
}

export interface Entry {
  title: string;
  time: string;
  train: string;
  private_number: number | null;
  token: number | null;
  red: boolean;
  struck: boolean;
}

export interface Face {
  kind: string;
  suspended: boolean;
  controls: Control[];
  lamps: Indicator[];
  buzzer: boolean;
  cancel_due_ms: number | null;
  bell: Bell;
  token: { inside: number; in_hand: number | null; handed_out: number | null } | null;
  telephone: PhoneMessage[];
  register: Record<string, Entry>;
  register_by_hand: boolean;
}
