import { gettext } from "../shared/i18n";
import { usePost } from "./post";

export function Goals() {
  // Secret goals all read the same until they are met.
  const goals = new Map(usePost().view.goals.map(({ text, met }) => [text, met]));
  return (
    <ul class="goals" aria-label={gettext("Goals")}>
      {[...goals].map(([text, met]) => (
        <li key={text}>
          <span class={met ? "badge good" : "badge"}>{met ? gettext("Done") : gettext("To do")}</span> {text}
        </li>
      ))}
    </ul>
  );
}
