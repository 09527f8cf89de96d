import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { MenuButton } from "../room/Menu";
import { gettext } from "../shared/i18n";
import { CommandDialog } from "./CommandDialog";
import { Button } from "./fields";
import type { SolutionStep } from "./protocol";
import { replaced, varies, writeCommand } from "./script";
import { useStudio } from "./store";
import { capitalised } from "./words";

interface Props<Line> {
  lines: Line[];
  onChange(lines: Line[]): void;
  /** Where the server places problems with these lines. */
  at: string;
  hidden?: number[];
  below?(line: Line, index: number): ComponentChildren;
}

const commandOf = (line: SolutionStep) => (typeof line === "string" ? line : line.do);

/** Script lines as sentences, each of which can be changed, moved or removed. */
export function Commands<Line extends SolutionStep>({ lines, onChange, at, hidden = [], below }: Props<Line>) {
  const { studio, content, words } = useStudio();
  const [open, setOpen] = useState(-1);
  const opened: SolutionStep | undefined = lines[open];
  const shown = [...lines.entries()].filter(([index]) => !hidden.includes(index));
  const raise = (index: number, to: number) => {
    const others = replaced(lines, index);
    onChange([...others.slice(0, to), ...lines.slice(index, index + 1), ...others.slice(to)]);
  };
  return (
    <>
      <ol class="commands">
        {shown.map(([index, line], place) => (
          <li key={index} class={studio.faultAt(`${at}.${index + 1}`) ? "at-fault" : ""}>
            <div>
              {words.command(commandOf(line), content.role)}{" "}
              {varies(commandOf(line)) && <span class="badge">{gettext("varies")}</span>}
              {below?.(line, index)}
            </div>
            <div class="actions">
              {place > 0 && (
                <Button label={gettext("Sooner")} onClick={() => raise(index, shown[place - 1]?.[0] ?? 0)} />
              )}
              <Button label={gettext("Change")} onClick={() => setOpen(index)} />
              <Button label={gettext("Remove")} onClick={() => onChange(replaced(lines, index))} />
            </div>
          </li>
        ))}
      </ol>
      {opened !== undefined && (
        <CommandDialog
          text={commandOf(opened)}
          onConfirm={(text) =>
            onChange(replaced(lines, open, (typeof opened === "string" ? text : { ...opened, do: text }) as Line))
          }
          onClose={() => setOpen(-1)}
        />
      )}
    </>
  );
}

/** Opens the form of one of the scenario's own verbs, from which any other can be chosen. */
export function AddCommand({ label, verb, onAdd }: { label: string; verb: string; onAdd(lines: string[]): void }) {
  const { words } = useStudio();
  const [open, setOpen] = useState(false);
  const form = words.vocabulary.forms.find((each) => !each.post && each.verb === verb);
  return (
    <>
      <Button label={label} onClick={() => setOpen(true)} />
      {open && (
        <CommandDialog
          text={form ? writeCommand(words.blank("", form)) : verb}
          onConfirm={(text) => onAdd([text])}
          onClose={() => setOpen(false)}
        />
      )}
    </>
  );
}

export function AddMistake({ onAdd }: { onAdd(lines: string[]): void }) {
  const { scene } = useStudio().words;
  const groups = scene.roles.map((role) =>
    scene.mistakes
      .filter((mistake) => mistake.role === role.value)
      .map(({ label, commands }) => ({ label: `${capitalised(role.label)} ${label}`, run: () => onAdd(commands) })),
  );
  return <MenuButton label={gettext("Add a mistake by other staff")} title={gettext("Mistakes")} groups={groups} />;
}
