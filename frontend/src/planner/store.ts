import { batch, type Signal, signal } from "@preact/signals";
import { HttpError, request } from "../shared/http";
import { gettext } from "../shared/i18n";
import { type Plan, placeId, placesOf, type Track } from "./plan";
import type { Audit, Editing, Standing } from "./protocol";

const PAUSE_MS = 250;
const RETRY_MS = 3000;
const POLL_MS = 700;
const UNDO_DEPTH = 200;

/** The plan, which saves itself, and all that is asked of the server about it. */
export class Planner {
  readonly plan: Signal<Plan>;
  readonly earlier = signal<Plan[]>([]);
  readonly later = signal<Plan[]>([]);
  readonly audit = signal<Audit | null>(null);
  readonly standing = signal<Standing | null>(null);
  /** Why the last request came to nothing. */
  readonly refusal = signal("");
  /** Another window has saved over the plan that this one began from. */
  readonly stale = signal(false);
  readonly busy = signal(false);
  private readonly saved: Signal<Plan>;
  private revision: number;
  private saving = Promise.resolve(true);
  private timer: ReturnType<typeof setTimeout> | undefined;
  private poll: ReturnType<typeof setTimeout> | undefined;

  constructor(
    readonly editing: Editing,
    content: Plan,
  ) {
    [this.plan, this.saved, this.revision] = [signal(content), signal(content), editing.revision];
    this.recover();
    void this.look();
  }

  get unsaved(): boolean {
    return this.plan.value !== this.saved.value;
  }

  change(plan: Plan): void {
    batch(() => {
      this.earlier.value = [...this.earlier.value.slice(1 - UNDO_DEPTH), this.plan.value];
      this.later.value = [];
      this.replace(plan);
    });
  }

  undo = () => this.travel(this.earlier, this.later);
  redo = () => this.travel(this.later, this.earlier);

  /** Either plan can be had afterwards by Undo. */
  async settle(keep: "mine" | "theirs"): Promise<void> {
    await this.attempt(async () => {
      const { revision, content } = await this.ask<{ revision: number; content: Plan }>("GET", "");
      const mine = this.plan.value;
      [this.revision, this.saved.value, this.stale.value] = [revision, content, false];
      this.plan.value = keep === "mine" ? content : mine;
      this.change(keep === "mine" ? mine : content);
    });
    await this.look();
  }

  layTracks(place: string) {
    return this.work(async () => {
      const { tracks } = await this.post<{ tracks: Track[] }>("tracks", { place });
      const plan = structuredClone(this.plan.value);
      Object.assign(placesOf(plan).find((each) => placeId(each) === place) ?? {}, { tracks });
      this.change(plan);
    });
  }

  enter(station: string | undefined) {
    return this.work(async () => location.assign((await this.post<{ url: string }>("work", { station })).url));
  }

  prove(publish: boolean) {
    return this.work(async () => this.follow(await this.post("proof", { publish })));
  }

  /** One save follows another, since each must name the revision that the last one made. */
  save(): Promise<boolean> {
    clearTimeout(this.timer);
    this.saving = this.saving.then(async () => {
      if (!this.unsaved) return this.note(null);
      const content = this.plan.value;
      const saved = await this.attempt(async () => {
        const reply = await this.ask<{ revision: number }>("PUT", "", { content, revision: this.revision });
        [this.revision, this.saved.value] = [reply.revision, content];
      });
      if (saved) void this.look();
      else if (!this.stale.value) this.timer = setTimeout(() => this.save(), RETRY_MS);
      return this.note(this.unsaved ? this.plan.value : null) && saved;
    });
    return this.saving;
  }

  private travel(from: typeof this.earlier, to: typeof this.earlier): void {
    const plan = from.value.at(-1);
    if (!plan) return;
    batch(() => {
      [from.value, to.value] = [from.value.slice(0, -1), [...to.value, this.plan.value]];
      this.replace(plan);
    });
  }

  private replace(plan: Plan): void {
    this.plan.value = plan;
    this.note(plan);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.save(), PAUSE_MS);
  }

  /** What the server has not got yet is kept in the browser, so a closed tab or a dead network loses nothing. */
  private note(content: Plan | null): true {
    try {
      if (content) localStorage.setItem(this.editing.name, JSON.stringify({ revision: this.revision, content }));
      else localStorage.removeItem(this.editing.name);
    } catch {
      // Storage is full or forbidden. The warning on leaving the page still stands.
    }
    return true;
  }

  private recover(): void {
    try {
      const kept = JSON.parse(localStorage.getItem(this.editing.name) ?? "null");
      if (!kept) return;
      this.revision = kept.revision;
      this.change(kept.content);
    } catch {
      this.note(null);
    }
  }

  private async look(): Promise<void> {
    const audit = await this.ask<Audit & { revision: number }>("GET", "findings/").catch(() => null);
    if (audit?.revision === this.revision) this.audit.value = audit;
    if (this.standing.value?.proof !== null) await this.watch();
  }

  private async watch(): Promise<void> {
    const standing = await this.ask<Standing>("GET", "proof/").catch(() => this.standing.value);
    if (standing) this.follow(standing);
  }

  private follow(standing: Standing): void {
    this.standing.value = standing;
    clearTimeout(this.poll);
    if (standing.proof && !standing.proof.outcome) this.poll = setTimeout(() => this.watch(), POLL_MS);
  }

  private async work(action: () => Promise<void>): Promise<void> {
    this.busy.value = true;
    if (await this.save()) await this.attempt(action);
    this.busy.value = false;
  }

  private ask<Reply>(method: string, action: string, body?: unknown): Promise<Reply> {
    return request(method, `/api/v1/plans/${this.editing.name}/${action}`, body);
  }

  private post<Reply>(action: string, fields: object): Promise<Reply> {
    return this.ask("POST", `${action}/`, { revision: this.revision, ...fields });
  }

  private async attempt(action: () => Promise<void>): Promise<boolean> {
    try {
      await action();
      this.refusal.value = "";
      return true;
    } catch (error) {
      const refused = error instanceof HttpError ? error : undefined;
      const body = refused?.body as { problems?: { message: string }[]; detail?: string } | null | undefined;
      const silent = gettext(
        "The server did not answer. Your changes are kept in this browser, and will be saved when it does.",
      );
      this.stale.value = refused?.status === 409;
      this.refusal.value = body?.problems?.[0]?.message ?? body?.detail ?? silent;
      return false;
    }
  }
}
