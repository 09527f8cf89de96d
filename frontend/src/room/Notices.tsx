import { useEffect, useRef, useState } from "preact/hooks";
import { gettext } from "../shared/i18n";
import { usePost } from "./post";
import type { Worker } from "./protocol";
import { ring } from "./sounds";

/** What a trainee has to know of other people: the instructor's acts, and who is at the other posts. */
export function Notices({ held }: { held: boolean }) {
  const { worker, call, company } = usePost().view;
  const [dismissed, setDismissed] = useState(0);
  const rung = useRef(call?.number);
  useEffect(() => {
    if (call?.number !== rung.current) ring();
    rung.current = call?.number;
  }, [call?.number]);
  const standIns: Partial<Record<Worker, string>> = {
    instructor: gettext("the instructor is standing in"),
    staff: gettext("away, automatic staff are standing in"),
  };
  return (
    <div class="notices" role="status">
      {held && <p class="from-instructor">{gettext("Your instructor has paused the exercise.")}</p>}
      {worker === "instructor" && (
        <p class="from-instructor">
          {gettext("Your instructor is working your post. Watch: you are not marked on it.")}
        </p>
      )}
      {call && call.number !== dismissed && (
        <p class="call">
          <b>{call.speaker}:</b> <span>{call.text}</span>
          <button type="button" onClick={() => setDismissed(call.number)}>
            {gettext("Noted")}
          </button>
        </p>
      )}
      {company.length > 0 && (
        <ul class="company" aria-label={gettext("Working with you")}>
          {company.map(({ post, name, worker }) => (
            <li key={post}>
              <b>{post}:</b> {name} {standIns[worker] && <i>({standIns[worker]})</i>}
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
