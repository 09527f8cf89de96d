import { batch, computed, signal } from "@preact/signals";
import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { HttpError, request } from "../shared/http";
import { gettext } from "../shared/i18n";
import type { Content, DraftState, Problem, Variant, Vocabulary } from "./protocol";
import { Words } from "./words";

const PAUSE_MS = 300;
const UNDO_DEPTH = 200;

export type Step = "stage" | "triggers" | "goals" | "vary" | "briefing" | "solution";

/** The draft, which saves itself, and all that is asked of the server about it. */
export class Studio {
  readonly state;
  readonly vocabulary;
  readonly content;
  readonly words;
  readonly step = signal<Step>("stage");
  /** Why the last request came to nothing. */
  readonly refusals = signal<Problem[]>([]);
  readonly busy = signal<{ doing: string; share?: number } | null>(null);
  readonly earlier = signal<Content[]>([]);
  private readonly saved;
  private saving = Promise.resolve(true);
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    readonly name: string,
    state: DraftState,
    vocabulary: Vocabulary,
  ) {
    this.state = signal(state);
    this.vocabulary = signal(vocabulary);
    this.content = signal(state.content);
    this.saved = signal(state.content);
    this.words = computed(() => {
      const firsts = Object.assign({}, ...this.content.value.vary.map((rows) => rows[0]));
      return new Words(this.vocabulary.value, this.state.value.scene, firsts);
    });
    if (state.trial?.passed && !state.content.solution.length) this.step.value = "solution";
    addEventListener("beforeunload", (event) => this.unsaved && event.preventDefault());
  }

  static async open(name: string): Promise<Studio> {
    const state = await request<DraftState>("GET", `/api/v1/drafts/${name}/`);
    return new Studio(name, state, await request("GET", `/api/v1/drafts/${name}/vocabulary/`));
  }

  get unsaved(): boolean {
    return this.content.value !== this.saved.value;
  }

  get problems(): Problem[] {
    return this.refusals.value.length ? this.refusals.value : this.state.value.problems;
  }

  faultAt(at: string): boolean {
    return this.problems.some((problem) => `${problem.at}.`.startsWith(`${at}.`));
  }

  change(part: Partial<Content>): void {
    if (!this.timer) this.earlier.value = [...this.earlier.value.slice(1 - UNDO_DEPTH), this.content.value];
    this.replace({ ...this.content.value, ...part });
  }

  undo(): void {
    const last = this.earlier.value.at(-1);
    this.earlier.value = this.earlier.value.slice(0, -1);
    if (last) this.replace(last);
  }

  move(line: string) {
    return this.work(gettext("Moving it…"), async () => {
      const state = await this.post<DraftState>("move", { line });
      const vocabulary = await request<Vocabulary>("GET", `/api/v1/drafts/${this.name}/vocabulary/`);
      batch(() => {
        [this.state.value, this.vocabulary.value, this.earlier.value] = [state, vocabulary, []];
        this.content.value = this.saved.value = state.content;
      });
    });
  }

  tryOut(seed = 0) {
    return this.work(gettext("Setting the stage…"), async () => {
      location.assign((await this.post<{ url: string }>("trial", { seed })).url);
    });
  }

  solve(how: "find" | "record") {
    return this.work(gettext("Working out the solution…"), async () => {
      this.change({ ...(await this.post<Partial<Content>>(how)), variants: [] });
      for (let [number, all] = [0, 1]; number < all; number++) {
        await this.save();
        const { cases, variant } = await this.post<{ cases: number; variant: Variant | null }>("cover", { number });
        if (variant) this.replace({ ...this.content.value, variants: [variant, ...this.content.value.variants] });
        all = cases;
        this.busy.value = { doing: gettext("Trying it on each variation…"), share: (number + 1) / cases };
      }
    });
  }

  publish() {
    return this.work(gettext("Checking…"), async () => {
      for (let done = false; !done; ) {
        const { checked, cases } = await this.post<{ checked: number; cases: number }>("publish");
        const doing = gettext("Checked {checked} of {cases} runs…", { checked, cases });
        [this.busy.value, done] = [{ doing, share: checked / cases }, checked === cases];
      }
      this.state.value = await request("GET", `/api/v1/drafts/${this.name}/`);
    });
  }

  private replace(content: Content): void {
    this.content.value = content;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.save(), PAUSE_MS);
  }

  /** One save follows another, since each must name the revision that the last one made. */
  private save(): Promise<boolean> {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.saving = this.saving.then(() =>
      this.attempt(async () => {
        if (!this.unsaved) return;
        const [content, { revision }] = [this.content.value, this.state.value];
        this.state.value = await request("PUT", `/api/v1/drafts/${this.name}/`, { content, revision });
        this.saved.value = content;
      }),
    );
    return this.saving;
  }

  private async work(doing: string, action: () => Promise<void>): Promise<void> {
    this.busy.value = { doing };
    if (await this.save()) await this.attempt(action);
    this.busy.value = null;
  }

  private post<Reply>(action: string, fields = {}): Promise<Reply> {
    return request("POST", `/api/v1/drafts/${this.name}/${action}/`, {
      revision: this.state.value.revision,
      ...fields,
    });
  }

  private async attempt(action: () => Promise<void>): Promise<boolean> {
    try {
      await action();
      this.refusals.value = [];
      return true;
    } catch (error) {
      const body = (error instanceof HttpError ? error.body : null) as { problems?: Problem[] } | null;
      const message = gettext("The server did not answer. Check that you are connected and signed in, and try again.");
      this.refusals.value = body?.problems ?? [{ at: "", message }];
      return false;
    }
  }
}

export const StudioContext = createContext<Studio | null>(null);

export function useStudio() {
  const studio = useContext(StudioContext);
  if (!studio) throw new Error("No scenario is open.");
  return { studio, content: studio.content.value, words: studio.words.value };
}
