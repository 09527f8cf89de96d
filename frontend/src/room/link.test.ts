import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { applyEdits } from "./edits";
import { RoomLink } from "./link";

let sockets: FakeSocket[];
let link: RoomLink;

class FakeSocket {
  sent = [];
  constructor() {
    sockets.push(this);
  }
  send(text) {
    this.sent.push(JSON.parse(text));
  }
  close() {}
  hear(message) {
    this.onmessage({ data: JSON.stringify(message) });
  }
}

const clock = { now_ms: 1000, paused: false, speed: 5, running: true };

function connect() {
  const socket = sockets.at(-1);
  socket.onopen();
  socket.hear({ type: "snapshot", number: 7, clock, view: { key_in: true } });
  return socket;
}

beforeEach(() => {
  sockets = [];
  vi.useFakeTimers();
  vi.stubGlobal("WebSocket", FakeSocket);
  link = new RoomLink("run");
});

afterEach(() => {
  link.close();
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test("edits set, add and remove without touching the old view", () => {
  const old = { a: { b: 1, c: 2 }, kept: {} };
  const edited = applyEdits(old, [[["a", "b"], null], [["a", "c"]], [["d"], 4]]);
  expect(edited).toEqual({ a: { b: null }, kept: {}, d: 4 });
  expect(edited.kept).toBe(old.kept);
  expect(old.a).toEqual({ b: 1, c: 2 });
});

test("an unanswered command is sent again with the same id, and a skip is not", async () => {
  const first = connect();
  const reply = link.ask({ type: "command", command: "key out" });
  link.ask({ type: "skip" });
  first.onclose({ code: 1006 });
  vi.advanceTimersByTime(1000);
  const second = connect();
  expect(second.sent).toEqual([first.sent[0]]);
  second.hear({ type: "reply", id: first.sent[0].id, ok: true, reasons: [] });
  expect((await reply).ok).toBe(true);
  expect(link.waiting.value).toBe(false);
});

test("a gap in the numbered changes is not applied, and a new snapshot is fetched", () => {
  connect().hear({ type: "change", number: 9, clock, edits: [[["key_in"], false]] });
  expect(link.view.value).toEqual({ key_in: true });
  expect(sockets).toHaveLength(2);
});

test("the clock runs on at its speed between changes", () => {
  connect();
  vi.advanceTimersByTime(2000);
  expect(link.nowMs()).toBe(11_000);
});
