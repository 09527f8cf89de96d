import { gettext } from "../../shared/i18n";
import { useStation } from "./view";

/** The slide control frame. A cabin can take a signal OFF only while its slide is out. */
export function Slides() {
  const { view, act } = useStation();
  return (
    <ul class="slides" aria-label={gettext("Slide control")}>
      {Object.entries(view.slides).map(([number, { title, out }]) => (
        <li key={number}>
          <button type="button" aria-pressed={out} onClick={() => act(`slide ${number} ${out ? "in" : "out"}`)}>
            <i>
              <b>{number}</b>
            </i>
            <span>{title}</span>
            <strong>{out ? gettext("OUT") : gettext("IN")}</strong>
          </button>
        </li>
      ))}
    </ul>
  );
}
