/**
 * Unsaved work, kept through a reload, a crash or signing in again. It holds a key and classroom computers are shared,
 * so it lives in the tab's own storage and goes with the tab.
 */

import { start, type Work } from "./server";

export function keptDraft(): Work | null {
  try {
    return JSON.parse(sessionStorage.getItem(start.draft_key) ?? "null");
  } catch {
    return null;
  }
}

/** Whether the browser had room for it. `null` forgets the draft. */
export function keepDraft(work: Work | null): boolean {
  try {
    if (work) sessionStorage.setItem(start.draft_key, JSON.stringify(work));
    else sessionStorage.removeItem(start.draft_key);
    return true;
  } catch {
    return false;
  }
}
