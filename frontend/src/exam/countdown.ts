import { signal } from "@preact/signals";

/** Counts down from the server's last reading. The computer's own date and time play no part. */
export class Countdown {
  readonly seconds = signal(0);
  private endsAtMs = 0;

  constructor(remainingMs: number) {
    this.set(remainingMs);
    setInterval(() => this.tick(), 250);
  }

  set(remainingMs: number): void {
    this.endsAtMs = performance.now() + remainingMs;
    this.tick();
  }

  private tick(): void {
    this.seconds.value = Math.max(0, Math.ceil((this.endsAtMs - performance.now()) / 1000));
  }
}

export function clockFace(seconds: number): string {
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts
    .slice(seconds < 3600 ? 1 : 0)
    .map((part) => String(part).padStart(2, "0"))
    .join(":");
}
