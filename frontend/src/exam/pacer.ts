const GAP_MS = 400;
const LAST_SECONDS = 3;

/** Spaces out the saves of one question, because typing changes it at every key. In the last seconds nothing waits. */
export class Pacer {
  private readonly resting = new Set<number>();

  /** `retry` is called when a question may be sent again. */
  constructor(private readonly retry: () => void) {}

  admits(number: number, secondsLeft: number): boolean {
    if (this.resting.has(number)) return secondsLeft <= LAST_SECONDS;
    this.resting.add(number);
    setTimeout(() => {
      this.resting.delete(number);
      this.retry();
    }, GAP_MS);
    return true;
  }
}
