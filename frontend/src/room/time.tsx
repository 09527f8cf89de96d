import { usePost } from "./post";

const pad = (value: number) => String(Math.floor(value)).padStart(2, "0");

export function timeOfDay(startedAtMs: number, atMs: number, withSeconds = false): string {
  const seconds = Math.floor((startedAtMs + atMs) / 1000) % 86_400;
  return `${pad(seconds / 3600)}:${pad((seconds / 60) % 60)}${withSeconds ? `:${pad(seconds % 60)}` : ""}`;
}

export function TimeOf({ atMs }: { atMs: number }) {
  return <time>{timeOfDay(usePost().view.started_at_ms, atMs)}</time>;
}

export function TimeLeft({ dueMs }: { dueMs: number }) {
  const seconds = Math.max(0, Math.ceil((dueMs - usePost().now.value) / 1000));
  return <time class="time-left">{`${Math.floor(seconds / 60)}:${pad(seconds % 60)}`}</time>;
}
