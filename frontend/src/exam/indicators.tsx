/** What the candidate is told about the clock and the connection. */

import { gettext, ngettext } from "../shared/i18n";
import { type Countdown, clockFace } from "./countdown";
import type { LinkState } from "./link";
import type { AnswerSheet } from "./sheet";

const WARNING_S = 300;

export function Clock({ countdown }: { countdown: Countdown }) {
  const seconds = countdown.seconds.value;
  const added = countdown.minutesAdded.value;
  const ending = seconds <= WARNING_S;
  return (
    <div class={ending ? "clock ending" : "clock"}>
      <span aria-live="polite">{ending ? gettext("Ending soon") : gettext("Time left")}</span>
      <strong role="timer">{clockFace(seconds)}</strong>
      <span role="status" class="added">
        {added > 0 && ngettext("{count} minute added", "{count} minutes added", added)}
      </span>
    </div>
  );
}

export function SaveState({ unsaved }: { unsaved: number }) {
  return (
    <span class={unsaved ? "badge warn" : "badge good"} role="status">
      {unsaved ? ngettext("Saving {count} answer…", "Saving {count} answers…", unsaved) : gettext("All answers saved")}
    </span>
  );
}

interface NoticeProps {
  link: LinkState;
  /** Null for practice. */
  seat: number | null;
  timeIsUp: boolean;
  sheet: AnswerSheet;
}

export function Notices({ link, seat, timeIsUp, sheet }: NoticeProps) {
  const overruled = sheet.overruled.value;
  const refused = sheet.refused.value;
  const missed = sheet.missed.value;
  return (
    <div class="notices" role="alert">
      {missed > 0 && (
        <p class="notice error">
          {ngettext(
            "The paper was handed in before {count} change made here reached the server.",
            "The paper was handed in before {count} changes made here reached the server.",
            missed,
          )}{" "}
          {seat !== null && `${gettext("Tell the invigilator before you leave this computer.")} `}
          <a href="result/">{gettext("See the result")}</a>
        </p>
      )}
      {timeIsUp && link === "working" && <p class="notice">{gettext("Time is up. The paper is being handed in.")}</p>}
      {link === "offline" && (
        <p class="notice warning">
          {gettext("The server cannot be reached. Your answers are kept on this computer, and sent when it is back.")}{" "}
          {gettext("If the server is at fault, you will get the time back.")}
        </p>
      )}
      {link === "signed-out" && (
        <p class="notice error">
          {gettext("You have been signed out. Your answers are kept on this computer.")}{" "}
          <a href={`/sign-in/?next=${location.pathname}`}>{gettext("Sign in again")}</a>
        </p>
      )}
      {link === "elsewhere" && (
        <p class="notice error">
          {gettext("This paper has been moved, and can no longer be answered here.")}{" "}
          <a href={`/seats/${seat}/`}>{gettext("Bring it back to this computer")}</a>
        </p>
      )}
      {refused !== null && (
        <p class="notice error">
          {gettext("The last change to question {number} could not be stored. Check that answer.", { number: refused })}
        </p>
      )}
      {overruled !== null && (
        <p class="notice warning">
          {gettext("Question {number} was changed in another window, and that answer has been kept.", {
            number: overruled,
          })}
        </p>
      )}
    </div>
  );
}
