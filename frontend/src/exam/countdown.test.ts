import { afterEach, expect, test, vi } from "vitest";
import { Countdown, clockFace } from "./countdown";

afterEach(() => vi.useRealTimers());

test("it follows the server and ignores the computer's date", () => {
  vi.useFakeTimers();
  const countdown = new Countdown(60_000);
  vi.setSystemTime(0);
  vi.advanceTimersByTime(10_000);
  expect(countdown.seconds.value).toBe(50);
  vi.advanceTimersByTime(90_000);
  expect(countdown.seconds.value).toBe(0);
  countdown.set(300_000);
  expect(countdown.seconds.value).toBe(300);
});

test("hours appear only when there are some", () => {
  expect([0, 1799, 3600].map(clockFace)).toEqual(["00:00", "29:59", "01:00:00"]);
});
