import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/** The browser must neither correct an answer nor offer the last candidate's. */
export const UNASSISTED = {
  autocomplete: "off",
  autocorrect: "off",
  autocapitalize: "off",
  spellcheck: false,
} as const;

const TAKES_KEYS = "a, button, input, select, textarea, dialog *";

/**
 * Sends typing that starts with nothing in focus to the first text box within the returned element. Otherwise the
 * "c" of "caution" would be taken for the shortcut that clears the answer.
 */
export function useStrayTyping(): RefObject<HTMLDivElement | null> {
  const area = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const listener = (event: KeyboardEvent) => {
      if (event.ctrlKey || event.metaKey || event.altKey || !/^\S$/u.test(event.key)) return;
      if (document.activeElement?.matches(TAKES_KEYS)) return;
      const box = area.current?.querySelector<HTMLInputElement>("input[type=text], textarea");
      box?.focus();
      box?.setSelectionRange(box.value.length, box.value.length);
    };
    document.addEventListener("keydown", listener, true);
    return () => document.removeEventListener("keydown", listener, true);
  }, []);
  return area;
}
