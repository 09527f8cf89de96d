import type { InputProps } from "../props";
import { Placing } from "./Placing";
import { Row } from "./Row";
import { Spotting } from "./Spotting";
import "./design.css";

const TASKS = { signal: Placing, errors: Spotting, table: Row };

export function Task(props: InputProps<never, never>) {
  const Input = TASKS[(props.input as { task: keyof typeof TASKS }).task];
  return (
    <div class="design">
      <Input {...(props as InputProps<never, never> & { onChange(response: unknown): void })} />
    </div>
  );
}
