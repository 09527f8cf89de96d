import { useLayoutEffect } from "preact/hooks";

const TYPING = "textarea, select, input:not([type=radio], [type=checkbox])";

/** Single-key shortcuts, which keep out of the way of typing, dialogs and the browser's own. */
export function useShortcuts(actions: Record<string, () => void>): void {
  useLayoutEffect(() => {
    const listener = (event: KeyboardEvent) => {
      if (event.ctrlKey || event.metaKey || event.altKey || event.repeat) return;
      if (document.querySelector("dialog[open]") || document.activeElement?.matches(TYPING)) return;
      const action = actions[event.key.toLowerCase()];
      if (!action) return;
      event.preventDefault();
      action();
    };
    document.addEventListener("keydown", listener);
    return () => document.removeEventListener("keydown", listener);
  });
}
