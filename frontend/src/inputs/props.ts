import type { ComponentChildren } from "preact";

/** Where a question stands in an attempt. A preview has none. */
export interface Live {
  attemptId: string;
  number: number;
  clock: ComponentChildren;
}

/** What every input is given. An input turns gestures into a response; it never knows the key. */
export interface InputProps<Input, Response> {
  /** The question type's `present()`. */
  input: Input;
  response: Response | null;
  /** `null` is a blank. */
  onChange(response: Response | null): void;
  disabled?: boolean;
  live?: Live | undefined;
}

/** One entry changed in a list of answers, or `null` once all are blank. */
export function withEntry<Entry>(entries: (Entry | null)[], place: number, entry: Entry | null) {
  const changed = entries.map((other, index) => (index === place ? entry : other));
  return changed.some((each) => each !== null) ? changed : null;
}
