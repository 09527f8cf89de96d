import { effect, signal, untracked } from "@preact/signals";
import { HttpError, request } from "../shared/http";
import { ReconnectingSocket } from "../shared/socket";
import type { Countdown } from "./countdown";
import type { ClockReading, FromServer, Progress, Receipt, Save, ToServer } from "./protocol";
import type { AnswerSheet } from "./sheet";

const RETRY_MS = 2000;
const POLL_EVERY_ROUNDS = 5;

export type LinkState = "working" | "offline" | "signed-out" | "closed";

/** Carries a sheet to the server: over the socket at once, and over HTTP for whatever that leaves unacknowledged. */
export class ServerLink {
  readonly state = signal<LinkState>("working");
  private readonly socket: ReconnectingSocket<FromServer, ToServer>;
  private readonly sent = new WeakSet<Save>();
  private readonly sentVisits = new Set<number>();
  private waiting = new Set<Save>();
  private rounds = 0;
  private posting = false;

  constructor(
    private readonly attemptId: string,
    private readonly sheet: AnswerSheet,
    private readonly countdown: Countdown,
  ) {
    this.socket = new ReconnectingSocket(`/ws/v1/attempts/${attemptId}/`, {
      onMessage: (message) => this.receive(message),
      onEnd: () => this.enter("signed-out"),
    });
    effect(() => this.sendNew());
    setInterval(() => this.catchUp(), RETRY_MS);
  }

  /** False if the paper could not be handed in with every answer. */
  async handIn(): Promise<boolean> {
    return this.overHttp(async () => {
      await this.postSaves();
      await request("POST", this.url("hand-in"));
      this.enter("closed");
    });
  }

  private sendNew(): void {
    const connected = this.socket.connected.value;
    const saves = [...this.sheet.unsaved.value.values()].filter((save) => !this.sent.has(save));
    const visits = this.sheet.unreportedVisits().filter((number) => !this.sentVisits.has(number));
    if (!connected) {
      if (saves.length && this.state.peek() === "working") untracked(() => void this.post());
      return;
    }
    for (const save of saves) if (this.socket.send({ type: "save", ...save })) this.sent.add(save);
    for (const number of visits) if (this.socket.send({ type: "visit", number })) this.sentVisits.add(number);
  }

  private receive(message: FromServer): void {
    this.enter("working");
    if (message.type === "receipt") this.sheet.acknowledge(message);
    else if (message.type === "visited") this.sheet.acknowledgeVisit(message.number);
    else if (message.type === "pong") this.readClock(message);
    else if (message.type === "progress") this.readProgress(message);
    else if (message.code === "closed") this.enter("closed");
  }

  private catchUp(): void {
    const unsaved = [...this.sheet.unsaved.value.values()];
    const stuck = unsaved.some((save) => this.waiting.has(save));
    this.waiting = new Set(unsaved);
    const pollDue = !this.socket.connected.value && ++this.rounds % POLL_EVERY_ROUNDS === 0;
    // At zero it is still for the server to say that the paper is over.
    if (stuck || pollDue || this.state.value !== "working" || this.countdown.seconds.value === 0) void this.post();
  }

  private async post(): Promise<void> {
    if (this.posting || this.state.value === "closed") return;
    this.posting = true;
    await this.overHttp(async () => {
      await this.postSaves();
      this.readProgress(await request<Progress>("GET", this.url("progress")));
      for (const number of this.sheet.unreportedVisits()) {
        await request("POST", this.url("visit"), { number });
        this.sheet.acknowledgeVisit(number);
      }
    });
    this.posting = false;
  }

  private async postSaves(): Promise<void> {
    for (;;) {
      const [save] = this.sheet.unsaved.value.values();
      if (!save) return;
      try {
        this.sheet.acknowledge(await request<Receipt>("POST", this.url("save"), save));
      } catch (error) {
        // A save that the server cannot understand must not hold up the ones behind it.
        if (!(error instanceof HttpError && error.status === 400)) throw error;
        this.sheet.forget(save);
      }
    }
  }

  private async overHttp(work: () => Promise<void>): Promise<boolean> {
    try {
      await work();
      this.enter("working");
      return true;
    } catch (error) {
      const status = error instanceof HttpError ? error.status : 0;
      this.enter(status === 409 ? "closed" : status === 403 || status === 404 ? "signed-out" : "offline");
      return false;
    }
  }

  private readProgress(progress: Progress): void {
    this.sheet.learn(progress.answers);
    this.readClock(progress);
  }

  private readClock({ open, remaining_ms }: ClockReading): void {
    this.countdown.set(remaining_ms);
    if (!open) this.enter("closed");
  }

  private enter(state: LinkState): void {
    if (this.state.peek() === "closed") return;
    if (state === "closed") this.socket.close();
    this.state.value = state;
  }

  private url(action: string): string {
    return `/api/v1/attempts/${this.attemptId}/${action}/`;
  }
}
