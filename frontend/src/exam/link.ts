import { effect, signal, untracked } from "@preact/signals";
import { HttpError, request } from "../shared/http";
import { ReconnectingSocket } from "../shared/socket";
import type { Countdown } from "./countdown";
import { Pacer } from "./pacer";
import type { ClockReading, FromServer, Progress, Receipt, Save, ToServer } from "./protocol";
import type { AnswerSheet } from "./sheet";

const RETRY_MS = 2000;
const POLL_EVERY_ROUNDS = 4;
const CLOSE_ELSEWHERE = 4409;

export type LinkState = "working" | "offline" | "signed-out" | "elsewhere" | "closed";

function stateAfter(error: unknown): LinkState {
  if (!(error instanceof HttpError)) return "offline";
  if (error.status === 409) return (error.body as { code?: string })?.code === "elsewhere" ? "elsewhere" : "closed";
  return error.status === 403 || error.status === 404 ? "signed-out" : "offline";
}

/** Carries a sheet to the server: over the socket at once, and over HTTP for whatever that leaves unacknowledged. */
export class ServerLink {
  readonly state = signal<LinkState>("working");
  private readonly socket: ReconnectingSocket<FromServer, ToServer>;
  private readonly sent = new WeakSet<Save>();
  private readonly sentVisits = new Set<number>();
  private readonly pacer = new Pacer(() => this.sendNew());
  /** The questions that were unsaved a round ago, and have had no receipt since. */
  private waiting = new Set<number>();
  private rounds = 0;
  private posting = false;

  constructor(
    private readonly attemptId: string,
    private readonly sheet: AnswerSheet,
    private readonly countdown: Countdown,
  ) {
    this.socket = new ReconnectingSocket(`/ws/v1/attempts/${attemptId}/`, {
      onMessage: (message) => this.receive(message),
      onEnd: (code) => this.enter(code === CLOSE_ELSEWHERE ? "elsewhere" : "signed-out"),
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

  /** A report that is lost in a drop is not sent again: the invigilator sees the drop itself. */
  reportFocus(away: boolean): void {
    request("POST", this.url("focus"), { away }).catch(() => undefined);
  }

  private sendNew(): void {
    const connected = this.socket.connected.value;
    const secondsLeft = this.countdown.seconds.value;
    const unsent = [...this.sheet.unsaved.value.values()].filter((save) => !this.sent.has(save));
    const saves = unsent.filter((save) => this.pacer.admits(save.number, secondsLeft));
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
    if (message.type === "receipt") this.acknowledge(message);
    else if (message.type === "visited") this.sheet.acknowledgeVisit(message.number);
    else if (message.type === "pong") this.readClock(message);
    else if (message.type === "progress") this.readProgress(message);
    else if (message.code === "closed" || message.code === "elsewhere") this.enter(message.code);
  }

  private acknowledge(receipt: Receipt): void {
    this.waiting.delete(receipt.answer.number);
    this.sheet.acknowledge(receipt);
  }

  private catchUp(): void {
    const unsaved = [...this.sheet.unsaved.value.keys()];
    const stuck = unsaved.some((number) => this.waiting.has(number));
    this.waiting = new Set(unsaved);
    const pollDue = !this.socket.connected.value && ++this.rounds % POLL_EVERY_ROUNDS === 0;
    // At zero it is still for the server to say that the paper is over. A whole hall asks at once, so by socket if it can.
    const mustAsk = this.countdown.seconds.value === 0 && !this.socket.send({ type: "ping" });
    if (stuck || pollDue || mustAsk || this.state.value !== "working") void this.post();
  }

  private async post(): Promise<void> {
    if (this.posting || this.ended()) return;
    this.posting = true;
    const reached = await this.overHttp(async () => {
      await this.postSaves();
      this.readProgress(await request<Progress>("GET", this.url("progress")));
      for (const number of this.sheet.unreportedVisits()) {
        await request("POST", this.url("visit"), { number });
        this.sheet.acknowledgeVisit(number);
      }
    });
    this.posting = false;
    if (reached) this.sendNew();
  }

  private async postSaves(): Promise<void> {
    for (;;) {
      const [save] = this.sheet.unsaved.value.values();
      if (!save) return;
      try {
        this.acknowledge(await request<Receipt>("POST", this.url("save"), save));
      } catch (error) {
        // A save that the server cannot understand must not hold up the ones behind it.
        if (!(error instanceof HttpError && error.status === 400)) throw error;
        this.sheet.refuse(save);
      }
    }
  }

  private async overHttp(work: () => Promise<void>): Promise<boolean> {
    try {
      await work();
      this.enter("working");
      return true;
    } catch (error) {
      this.enter(stateAfter(error));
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
    if (this.ended()) return;
    if (state === "closed" || state === "elsewhere") this.socket.close();
    this.state.value = state;
  }

  private ended(): boolean {
    return this.state.peek() === "closed" || this.state.peek() === "elsewhere";
  }

  private url(action: string): string {
    return `/api/v1/attempts/${this.attemptId}/${action}/`;
  }
}
