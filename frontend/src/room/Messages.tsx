import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { gettext } from "../shared/i18n";
import { Scroller } from "../shared/Scroller";
import { ring } from "./sounds";
import { TimeOf } from "./time";

export interface Message {
  at_ms: number;
  speaker: string;
  text: string;
  own: boolean;
}

/** The telephone rings for each new message from somebody else. */
export function useRinging(messages: Record<string, Message>): void {
  const message = Object.keys(messages).findLast((number) => !messages[number]?.own);
  const heard = useRef(message);
  useEffect(() => {
    if (message !== heard.current) ring();
    heard.current = message;
  }, [message]);
}

/** All that has been said at a post, keyed by number. It keeps the newest in view. */
export function Messages({ messages }: { messages: Record<string, Message> }) {
  const log = useRef<HTMLDivElement>(null);
  const entries = Object.entries(messages);
  const newest = entries.at(-1)?.[0];
  useLayoutEffect(() => {
    const toEnd = () => newest && log.current?.scrollTo({ top: log.current.scrollHeight });
    const observer = new ResizeObserver(toEnd);
    if (log.current) observer.observe(log.current);
    return () => observer.disconnect();
  }, [log, newest]);
  return (
    <Scroller box={log} class="messages" role="log" label={gettext("Messages")}>
      {!newest && <p class="quiet">{gettext("Nobody has called yet.")}</p>}
      {entries.map(([number, { at_ms, speaker, text, own }]) => (
        <p key={number} class={own ? "own" : ""}>
          <small>
            <TimeOf atMs={at_ms} /> {speaker}
          </small>
          {text}
        </p>
      ))}
    </Scroller>
  );
}
