import { gettext } from "../shared/i18n";
import { usePost } from "./post";

export function Goals() {
  return (
    <ul class="goals" aria-label={gettext("Goals")}>
      {usePost().view.goals.map(({ text, met }) => (
        <li key={text}>
          <span class={met ? "badge good" : "badge"}>{met ? gettext("Done") : gettext("To do")}</span> {text}
        </li>
      ))}
    </ul>
  );
}
