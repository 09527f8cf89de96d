import { batch, signal } from "@preact/signals";
import type { Outbox } from "./outbox";
import type { Answer, Entry, Receipt, Save } from "./protocol";

export type Status = "not-visited" | "not-answered" | "answered" | "review" | "answered-review";

// crypto.randomUUID is missing on a hall's plain HTTP.
const newWriter = () => crypto.getRandomValues(new Uint32Array(4)).join("-");
const sameResponse = (one: Entry, other?: Entry) => JSON.stringify(one.response) === JSON.stringify(other?.response);

/** The candidate's answers: what the server has acknowledged, overlaid with what it has yet to. */
export class AnswerSheet {
  readonly unsaved = signal<ReadonlyMap<number, Save>>(new Map());
  /** The question whose change here gave way to a newer answer from another window. */
  readonly overruled = signal<number | null>(null);
  /** The question whose change here the server could not understand. */
  readonly refused = signal<number | null>(null);
  /** How many changes were still unsaved when the paper closed. */
  readonly missed = signal(0);
  private readonly stored = signal<ReadonlyMap<number, Answer>>(new Map());
  private readonly visits = signal<ReadonlySet<number>>(new Set());
  private readonly writer = newWriter();
  private sequence = 0;

  constructor(
    answers: Answer[],
    private readonly outbox: Outbox,
  ) {
    this.learn(answers);
    const kept = answers.flatMap(({ number }) => outbox.read(number) ?? []);
    this.unsaved.value = new Map(kept.map((save) => [save.number, save]));
  }

  entry(number: number): Entry {
    const { response = null, for_review = false } =
      this.unsaved.value.get(number) ?? this.stored.value.get(number) ?? {};
    return { response, for_review };
  }

  status(number: number): Status {
    const { response, for_review } = this.entry(number);
    if (response !== null) return for_review ? "answered-review" : "answered";
    if (for_review) return "review";
    return this.visits.value.has(number) || this.stored.value.get(number)?.visited ? "not-answered" : "not-visited";
  }

  change(number: number, change: Partial<Entry>): void {
    const entry = { ...this.entry(number), ...change };
    if (JSON.stringify(entry) === JSON.stringify(this.entry(number))) return;
    // An earlier save may have been stored unacknowledged, perhaps before a reload. Only its writer can follow it.
    const earlier = this.unsaved.value.get(number);
    this.sequence = Math.max(this.sequence, earlier?.sequence ?? 0) + 1;
    const save = {
      ...entry,
      number,
      writer: earlier?.writer ?? this.writer,
      sequence: this.sequence,
      revision: earlier?.revision ?? this.stored.value.get(number)?.revision ?? 0,
    };
    this.outbox.keep(save);
    this.overruled.value = null;
    if (this.refused.value === number) this.refused.value = null;
    this.unsaved.value = new Map(this.unsaved.value).set(number, save);
  }

  visit(number: number): void {
    if (!this.visits.value.has(number)) this.visits.value = new Set(this.visits.value).add(number);
  }

  unreportedVisits(): number[] {
    return [...this.visits.value].filter((number) => !this.stored.value.get(number)?.visited);
  }

  acknowledgeVisit(number: number): void {
    const answer = this.stored.value.get(number);
    if (answer) this.learn([{ ...answer, visited: true }]);
  }

  acknowledge({ writer, sequence, stale, answer }: Receipt): void {
    const save = this.unsaved.value.get(answer.number);
    batch(() => {
      this.learn([answer]);
      if (save?.writer !== writer || save.sequence !== sequence) return;
      this.forget(save);
      if (stale) this.overruled.value = answer.number;
    });
  }

  /** Take in the server's answers, unless a slow reply brings older ones than are already known. */
  learn(answers: Answer[]): void {
    const stored = new Map(this.stored.value);
    for (const answer of answers) {
      if (answer.revision >= (stored.get(answer.number)?.revision ?? 0)) stored.set(answer.number, answer);
    }
    this.stored.value = stored;
  }

  /**
   * The paper is over, and nothing of it stays in this browser, where the next candidate may sit. The exception is
   * an answer that never reached a paper which the invigilator may yet reopen.
   */
  close({ mayReopen = false } = {}): void {
    const unsaved = [...this.unsaved.value.values()];
    const missed = unsaved.filter((save) => !sameResponse(save, this.stored.value.get(save.number)));
    this.missed.value = missed.length;
    for (const save of unsaved) if (!(mayReopen && missed.includes(save))) this.forget(save);
  }

  refuse(save: Save): void {
    this.forget(save);
    this.refused.value = save.number;
  }

  forget(save: Save): void {
    this.outbox.discard(save);
    this.unsaved.value = new Map([...this.unsaved.value].filter(([, other]) => other !== save));
  }
}
