import { signal } from "@preact/signals";

const ANNOUNCE_MS = 30_000;

/** Counts down from the server's last reading. The computer's own date and time play no part. */
export class Countdown {
  readonly seconds = signal(0);
  /** Extra time that has just been granted, for a short while after it arrives. */
  readonly minutesAdded = signal(0);
  private endsAtMs = 0;

  constructor(remainingMs: number) {
    this.set(remainingMs);
    setInterval(() => this.tick(), 250);
  }

  set(remainingMs: number): void {
    // A clock that stands at zero has lost no more time since.
    const added = Math.round((remainingMs - Math.max(0, this.endsAtMs - performance.now())) / 60_000);
    if (this.endsAtMs && added > 0) {
      this.minutesAdded.value = added;
      setTimeout(() => (this.minutesAdded.value = 0), ANNOUNCE_MS);
    }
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
