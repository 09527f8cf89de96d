/** A line on the bench, as simulator/circuits sends it. While an exercise is open, no relay's state is given. */

import type { Indications } from "../yard/picture";

export interface Relay {
  relay: string;
  owner: string;
  kind: string;
  meaning: string | null;
  up: boolean | null;
}

/** It lies between two numbered junctions. */
interface Between {
  start: number;
  end: number;
  /** It is on a path that feeds the coil. */
  carries: boolean;
}

export interface Contact extends Between, Relay {
  number: number;
  front: boolean;
  stick: boolean;
  circuit: string | null;
  made: boolean | null;
}

export interface Group extends Between {
  series: boolean;
  parts: Part[];
}

export type Part = Contact | Group;

export interface Circuit extends Relay {
  delay_s: number | null;
  whole: Part;
  /** The junctions that have the supply on them. */
  live: number[];
}

/** A contact in a circuit (0 is the coil), or an element in the field. */
export interface Place {
  subject: string;
  contact: number;
}

export interface Reading extends Place {
  test: "look" | "before" | "after" | "visit";
  minutes: number;
  text: string;
  value: boolean;
}

export interface Exercise {
  complaint: string;
  causes: { kind: string; label: string }[];
  readings: Reading[];
  verdict: {
    score: number;
    right: boolean;
    named: string;
    cause: string;
    explanation: string[];
    minutes: number;
    fair_minutes: number;
  } | null;
  defect: (Place & { kind: string }) | null;
}

export interface Sight {
  station: string;
  element: string;
  circuit: string;
}

export interface Bench {
  station: string;
  element: string;
  elements: { id: string; title: string }[];
  groups: { name: string; circuits: { relay: string; label: string }[] }[];
  circuit: Circuit | null;
  controls: { command: string; label: string }[];
  shown: Indications;
  seconds: number;
  moving: boolean;
  exercise?: Exercise;
}

export const isContact = (part: Part): part is Contact => "number" in part;
export const contactsIn = (part: Part): Contact[] => (isContact(part) ? [part] : part.parts.flatMap(contactsIn));
export const nameOf = ({ owner, kind }: Relay) => `${owner} ${kind}`;
