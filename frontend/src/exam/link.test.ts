import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Countdown } from "./countdown";
import { ServerLink } from "./link";
import { Outbox } from "./outbox";
import { AnswerSheet } from "./sheet";

class FakeSocket {
  static latest: FakeSocket;
  readonly responses: unknown[] = [];
  onopen?: () => void;
  onmessage?: (event: { data: string }) => void;
  onclose?: (event: { code: number }) => void;

  constructor() {
    FakeSocket.latest = this;
  }

  send(text: string): void {
    const message = JSON.parse(text);
    if (message.type === "save") this.responses.push(message.response);
  }

  close(): void {}
}

function sit(remainingMs: number) {
  const blank = { number: 1, revision: 0, response: null, for_review: false, visited: true };
  const sheet = new AnswerSheet([blank], new Outbox("attempt"));
  const countdown = new Countdown(remainingMs);
  const link = new ServerLink("attempt", sheet, countdown);
  const socket = FakeSocket.latest;
  socket.onopen?.();
  const type = (...texts: string[]) => {
    for (const response of texts) sheet.change(1, { response });
  };
  return { link, countdown, socket, type };
}

beforeEach(() => {
  localStorage.clear();
  vi.useFakeTimers();
  vi.stubGlobal("WebSocket", FakeSocket);
  vi.stubGlobal("fetch", () => Promise.reject(new TypeError("offline")));
});
afterEach(() => vi.useRealTimers());

test("typing is sent at once, then spaced out, and its last state always follows", () => {
  const { socket, type } = sit(60_000);
  type("r", "re", "red");
  expect(socket.responses).toEqual(["r"]);
  vi.advanceTimersByTime(500);
  expect(socket.responses).toEqual(["r", "red"]);
});

test("in the last seconds every key is sent", () => {
  const { socket, type } = sit(2000);
  type("r", "re", "red");
  expect(socket.responses).toEqual(["r", "re", "red"]);
});

test("extra time restarts a clock that has reached zero", () => {
  const { socket, countdown } = sit(1000);
  vi.advanceTimersByTime(1500);
  expect(countdown.seconds.value).toBe(0);
  socket.onmessage?.({ data: JSON.stringify({ type: "pong", open: true, remaining_ms: 299_000 }) });
  expect([countdown.seconds.value, countdown.minutesAdded.value]).toEqual([299, 5]);
});

test("a computer that has been moved from sends nothing more", () => {
  const { link, socket, type } = sit(60_000);
  socket.onclose?.({ code: 4409 });
  type("red");
  expect([link.state.value, socket.responses]).toEqual(["elsewhere", []]);
});
