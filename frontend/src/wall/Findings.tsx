import { timeOfDay } from "../room/time";
import { gettext } from "../shared/i18n";
import { type FaultMenu, faultInWords, newestFirst, type Overseen } from "./oversight";

/** Accidents and faults, then the trainee's breaches, then the rules that they kept, newest first. */
export function Findings({ view, menu }: { view: Overseen; menu: FaultMenu | null }) {
  const { oversight } = view;
  const findings = newestFirst(oversight).sort((a, b) => Number(a.kept) - Number(b.kept));
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard has to reach it
    <ul class="findings" aria-label={gettext("Faults and findings")} tabIndex={0}>
      {view.incidents.map((text) => (
        <li key={text}>
          <span class="badge bad">{gettext("Accident")}</span> {text}
        </li>
      ))}
      {menu &&
        oversight.faults.map((fault) => (
          <li key={fault.element + fault.kind}>
            <span class="badge warn">{gettext("Fault")}</span> {faultInWords(menu, oversight, fault)}
          </li>
        ))}
      {findings.map(({ at_ms, citation, title, kept, done }) => (
        <li key={at_ms + citation + done} title={`${title}. ${done}`}>
          <span class={kept ? "badge good" : "badge bad"}>{kept ? gettext("Kept") : gettext("Broken")}</span>{" "}
          <time>{timeOfDay(view.started_at_ms, at_ms)}</time> <cite>{citation}</cite> {title}
        </li>
      ))}
      {!findings.length && <li class="muted">{gettext("No rule has been kept or broken yet.")}</li>}
    </ul>
  );
}
