/** The board as the server last gave it, and the invigilator's acts: see docs/exams.md. */

import { signal } from "@preact/signals";
import { HttpError, request } from "../shared/http";
import { gettext } from "../shared/i18n";

const POLL_MS = 2000;

export type State = "absent" | "ready" | "writing" | "away" | "offline" | "moving" | "handed-in" | "timed-out";
export type Act = "add-time" | "reopen" | "move" | "new-code" | "hand-in";

export interface Place {
  seat: number;
  name: string;
  staff_number: string;
  state: State;
  address: string;
  answered: number;
  remaining_ms: number;
  extra_minutes: number;
  drops: number;
  focus_losses: number;
  refusals: number;
}

export interface Board {
  question_count: number;
  places: Place[];
  log: { at: string; time: string; who: string; what: string }[];
}

export const isOpen = ({ state }: Place) => ["writing", "away", "offline", "moving"].includes(state);

export class Hall {
  readonly board;
  readonly trouble = signal<"offline" | "signed-out" | null>(null);
  private acts = 0;

  constructor(
    readonly id: number,
    readonly usesSlips: boolean,
    board: Board,
  ) {
    this.board = signal(board);
    setTimeout(() => this.poll(), POLL_MS);
  }

  /** Resolves to the reason why it was not done, or to null if it was. */
  async act(act: Act, fields: { seat: number | null; minutes?: number; reason: string }): Promise<string | null> {
    try {
      this.board.value = await request<Board>("POST", `/api/v1/exams/${this.id}/${act}/`, fields);
      this.acts += 1;
      return null;
    } catch (error) {
      if (!(error instanceof HttpError)) return gettext("No reply came. Look at the log before you try again.");
      return (error.body as { message?: string })?.message ?? gettext("The server refused. Reload the page.");
    }
  }

  private async poll(): Promise<void> {
    const acts = this.acts;
    try {
      const board = await request<Board>("GET", `/api/v1/exams/${this.id}/board/`);
      // A slow reply must not undo what an act has just shown.
      if (acts === this.acts) this.board.value = board;
      this.trouble.value = null;
    } catch (error) {
      this.trouble.value = error instanceof HttpError && error.status < 500 ? "signed-out" : "offline";
    }
    setTimeout(() => this.poll(), POLL_MS);
  }
}
