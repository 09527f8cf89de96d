import { gettext } from "../../shared/i18n";

/** What is engraved at a position of a handle, a switch or a dial. */
export function positionName(position: string): string {
  const names: Record<string, string> = {
    closed: gettext("Line Closed"),
    "line-clear": gettext("Line Clear"),
    "train-on-line": gettext("Train On Line"),
    going: gettext("Train Going To"),
    coming: gettext("Train Coming From"),
    up: gettext("Up"),
    down: gettext("Down"),
    normal: gettext("Normal"),
    reverse: gettext("Reverse"),
    automatic: gettext("Automatic"),
    modified: gettext("Modified"),
    deflected: gettext("Deflected"),
    still: gettext("Still"),
  };
  return names[position] ?? position;
}
