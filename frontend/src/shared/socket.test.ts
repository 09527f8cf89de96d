import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { ReconnectingSocket } from "./socket";

let wires: Wire[] = [];

class Wire {
  onopen?: () => void;
  onmessage?: (event: { data: string }) => void;
  onclose?: (event: { code: number }) => void;
  send = vi.fn();
  close = vi.fn();

  constructor() {
    wires.push(this);
  }
}

function open() {
  const handlers = { onOpen: vi.fn(), onMessage: vi.fn(), onEnd: vi.fn() };
  const socket = new ReconnectingSocket("/ws/", handlers);
  wires[0]?.onopen?.();
  return { socket, ...handlers };
}

beforeEach(() => {
  wires = [];
  vi.useFakeTimers();
  vi.stubGlobal("WebSocket", Wire);
});
afterEach(() => vi.useRealTimers());

test("it reconnects after a drop, and sends nothing meanwhile", () => {
  const { socket, onOpen } = open();
  wires[0]?.onclose?.({ code: 1006 });
  expect(socket.send({})).toBe(false);
  vi.advanceTimersByTime(250);
  wires[1]?.onopen?.();
  expect(onOpen).toHaveBeenCalledTimes(2);
  expect(socket.send({})).toBe(true);
});

test("an unanswered ping counts as a drop", () => {
  const { socket } = open();
  vi.advanceTimersByTime(10_000);
  expect(wires[0]?.send).toHaveBeenCalledWith('{"type":"ping"}');
  wires[0]?.onmessage?.({ data: '{"type":"pong"}' });
  vi.advanceTimersByTime(10_000);
  expect(socket.connected.value).toBe(true);
  vi.advanceTimersByTime(4250);
  expect(wires).toHaveLength(2);
});

test("however long the outage, a server that takes connections and never answers is given up in 13 seconds", () => {
  open();
  for (let tries = 1; tries < 20; tries++) {
    wires.at(-1)?.onclose?.({ code: 1006 });
    vi.advanceTimersByTime(3000);
  }
  expect(wires).toHaveLength(20);
  vi.advanceTimersByTime(13_000);
  expect(wires.length).toBeGreaterThan(20);
});

test("a final close code ends it for good", () => {
  const { onEnd } = open();
  wires[0]?.onclose?.({ code: 4401 });
  vi.advanceTimersByTime(60_000);
  expect(onEnd).toHaveBeenCalledWith(4401);
  expect(wires).toHaveLength(1);
});
