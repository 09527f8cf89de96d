import { signal } from "@preact/signals";

const FIRST_RETRY_MS = 250;
const LONGEST_RETRY_MS = 3000;
const CONNECT_WITHIN_MS = 10_000;
const PING_EVERY_MS = 10_000;
const ANSWER_WITHIN_MS = 4000;
const FIRST_FINAL_CODE = 4000;

export interface SocketHandlers<Incoming> {
  /** Called on every connection: the place to resume and resend. */
  onOpen?(): void;
  onMessage(message: Incoming): void;
  /** The server closed the socket for good, with a code from 4000 up. */
  onEnd?(code: number): void;
}

/**
 * A JSON websocket that reconnects by itself. It keeps no queue: callers resend what was not acknowledged.
 * It sends `{"type": "ping"}` every ten seconds and takes four of silence after that as a drop, because neither a
 * pulled cable nor a stalled server closes anything.
 */
export class ReconnectingSocket<Incoming, Outgoing> {
  readonly connected = signal(false);
  private socket?: WebSocket;
  private failures = 0;
  private heard = false;
  private timer?: ReturnType<typeof setTimeout>;

  /** `path` may be a function, to put the point of resumption in each new address. */
  constructor(
    private readonly path: string | (() => string),
    private readonly handlers: SocketHandlers<Incoming>,
  ) {
    this.connect();
  }

  /** False if there is no connection to send on. */
  send(message: Outgoing | { type: "ping" }): boolean {
    if (!this.connected.peek()) return false;
    this.socket?.send(JSON.stringify(message));
    return true;
  }

  close(): void {
    clearTimeout(this.timer);
    if (this.socket) {
      this.socket.onopen = this.socket.onmessage = this.socket.onclose = null;
      this.socket.close();
    }
    this.connected.value = false;
  }

  private connect(): void {
    const path = typeof this.path === "string" ? this.path : this.path();
    this.socket = new WebSocket(`${location.origin.replace(/^http/, "ws")}${path}`);
    this.socket.onopen = () => {
      this.connected.value = true;
      this.pingIn(PING_EVERY_MS);
      this.handlers.onOpen?.();
    };
    this.socket.onmessage = (event) => {
      this.heard = true;
      this.failures = 0;
      this.handlers.onMessage(JSON.parse(event.data));
    };
    this.socket.onclose = ({ code }) => {
      if (code < FIRST_FINAL_CODE) return this.retry();
      this.close();
      this.handlers.onEnd?.(code);
    };
    this.timer = setTimeout(() => this.retry(), CONNECT_WITHIN_MS);
  }

  private pingIn(ms: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.heard = false;
      this.send({ type: "ping" });
      this.timer = setTimeout(
        () => (this.heard ? this.pingIn(PING_EVERY_MS - ANSWER_WITHIN_MS) : this.retry()),
        ANSWER_WITHIN_MS,
      );
    }, ms);
  }

  private retry(): void {
    this.close();
    const waitMs = Math.min(LONGEST_RETRY_MS, FIRST_RETRY_MS * 2 ** this.failures++);
    // Jitter keeps a whole hall from returning in the same instant.
    this.timer = setTimeout(() => this.connect(), waitMs * (0.5 + Math.random() / 2));
  }
}
