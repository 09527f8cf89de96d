import type { Save } from "./protocol";

/**
 * Unacknowledged saves, kept so that they outlive a reload or a crash. Each question has a key of its own, so that
 * two tabs do not overwrite each other's. Where storage is blocked or full, the paper goes on without it.
 */
export class Outbox {
  constructor(private readonly attemptId: string) {}

  read(number: number): Save | undefined {
    return this.attempt((storage) => JSON.parse(storage.getItem(this.key(number)) ?? "null") ?? undefined);
  }

  keep(save: Save): void {
    this.attempt((storage) => storage.setItem(this.key(save.number), JSON.stringify(save)));
  }

  discard(save: Save): void {
    const kept = this.read(save.number);
    if (kept?.writer === save.writer && kept.sequence <= save.sequence) {
      this.attempt((storage) => storage.removeItem(this.key(save.number)));
    }
  }

  private key(number: number): string {
    return `lineclear.exam.1.${this.attemptId}.${number}`;
  }

  private attempt<Result>(use: (storage: Storage) => Result): Result | undefined {
    try {
      return use(localStorage);
    } catch {
      return undefined;
    }
  }
}
