import { gettext } from "../shared/i18n";
import { sounding } from "./sounds";

/** Names each sound as it is made, muted or not. Its source may have scrolled off a small screen. */
export function SoundCaptions() {
  return (
    <ul class="sound-captions" aria-label={gettext("Sounds")} aria-live="polite">
      {[...new Set(sounding.value.map((each) => each.caption))].map((caption) => (
        <li key={caption}>{caption}</li>
      ))}
    </ul>
  );
}
