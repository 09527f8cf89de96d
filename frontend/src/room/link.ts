import { batch, signal } from "@preact/signals";
import { ReconnectingSocket } from "../shared/socket";
import { applyEdits } from "./edits";
import type { About, Clock, Incoming, Reply, Request, View } from "./protocol";

type Outgoing = Request & { id: string };

/** The browser's copy of a room, and its way of asking for things. */
export class RoomLink {
  readonly about = signal<About | null>(null);
  readonly view = signal<View | null>(null);
  readonly clock = signal<Clock>({ now_ms: 0, paused: true, held: false, speed: 1, running: false });
  readonly state = signal<"open" | "finished" | "signed-out">("open");
  /** Something has been asked, and not yet acknowledged. */
  readonly waiting = signal(false);
  private socket: ReconnectingSocket<Incoming, Outgoing>;
  private readonly unanswered = new Map<string, { message: Outgoing; resolve(reply: Reply): void }>();
  private change = 0;
  private clockHeardAt = 0;

  constructor(private readonly path: string) {
    this.socket = this.open();
  }

  get connected(): boolean {
    return this.socket.connected.value;
  }

  /** Railway time, carried on from the last that the server gave. */
  nowMs(): number {
    const { now_ms, running, speed } = this.clock.value;
    return !running || !this.connected ? now_ms : now_ms + (performance.now() - this.clockHeardAt) * speed;
  }

  /** Settles once the server has stored the request. Until then it is sent again after every drop. */
  ask(request: Request): Promise<Reply> {
    // randomUUID needs HTTPS, which a classroom's network may not have.
    const id = Array.from(crypto.getRandomValues(new Uint32Array(4)), (part) => part.toString(36)).join("-");
    const message = { ...request, id };
    return new Promise((resolve) => {
      this.unanswered.set(id, { message, resolve });
      this.waiting.value = true;
      this.socket.send(message);
    });
  }

  close(): void {
    this.socket.close();
  }

  private open() {
    return new ReconnectingSocket<Incoming, Outgoing>(this.path, {
      onOpen: () => this.resend(),
      onMessage: (message) => batch(() => this.receive(message)),
      onEnd: () => {
        this.state.value = "signed-out";
      },
    });
  }

  private resend(): void {
    for (const [id, { message }] of this.unanswered) {
      // Commands count once however often they are sent, but a second skip would skip again.
      if (message.type === "skip") this.answer(id, { ok: true, reasons: [] });
      else this.socket.send(message);
    }
  }

  private receive(message: Incoming): void {
    if (message.type === "snapshot") {
      this.about.value = { run: message.run, picture: message.picture };
      this.moveTo(message, message.view);
    } else if (message.type === "change" && message.number === this.change + 1) {
      this.moveTo(message, applyEdits(this.view.value, message.edits));
    } else if (message.type === "change") {
      this.socket.close();
      this.socket = this.open();
    } else if (message.type === "reply") {
      this.answer(message.id, message);
    } else if (message.type === "error" && message.id) {
      this.answer(message.id, { ok: false, reasons: [{ text: message.message, rule: "" }] });
    } else if (message.type === "finished") {
      this.state.value = "finished";
      this.close();
    }
  }

  private moveTo({ number, clock }: { number: number; clock: Clock }, view: View | null): void {
    this.change = number;
    this.clockHeardAt = performance.now();
    this.clock.value = clock;
    this.view.value = view;
  }

  private answer(id: string, reply: Reply): void {
    this.unanswered.get(id)?.resolve(reply);
    this.unanswered.delete(id);
    this.waiting.value = this.unanswered.size > 0;
  }
}
