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

export function pointsState({ lie, locked, clamped }: PointsIndication): string {
  const lies = { normal: gettext("normal"), reverse: gettext("reverse") };
  const parts = [lie ? lies[lie] : gettext("not detected"), locked && gettext("locked"), clamped && gettext("clamped")];
  return parts.filter(Boolean).join(", ");
}
