import { gettext } from "../shared/i18n";
import type { Aspect, PointsIndication } from "./picture";

export function aspectName(aspect: Aspect): string {
  return {
    red: gettext("red"),
    yellow: gettext("yellow"),
    "double-yellow": gettext("double yellow"),
    green: gettext("green"),
    dark: gettext("no light"),
  }[aspect];
}

export function handSignalShown(shows: "stop" | "proceed" | null | undefined): string | undefined {
  const texts = { proceed: gettext("proceed hand signal shown"), stop: gettext("stop hand signal shown") };
  return shows ? texts[shows] : undefined;
}

export function pointsState({ lie, locked, clamped }: PointsIndication): string {
  const lies = { normal: gettext("normal"), reverse: gettext("reverse") };
  const parts = [lie ? lies[lie] : gettext("not detected"), locked && gettext("locked"), clamped && gettext("clamped")];
  return parts.filter(Boolean).join(", ");
}

/** A gate that is not interlocked has no indication. */
export function gateTitle(name: string, closed: boolean | null): string {
  if (closed === null) return gettext("Gate {name}", { name });
  return closed ? gettext("Gate {name}: closed", { name }) : gettext("Gate {name}: open", { name });
}
