import { effect, signal } from "@preact/signals";
import { HttpError, request } from "../shared/http";
import { gettext } from "../shared/i18n";
import type { Draft, Report } from "./draft";

const PAUSE_MS = 250;
const NO_REPORT: Report = { faults: [], rows: [], out_of: "" };

/** Titles that have yet to be typed must not keep the counts from showing. */
const titled = (draft: Draft): Draft => ({
  ...draft,
  title: draft.title ?? "…",
  sections: draft.sections.map((section) => ({ ...section, title: section.title ?? "…" })),
});

/** The draft, the server's report on it, and saving. */
export class Store {
  readonly draft;
  readonly report = signal(NO_REPORT);
  readonly failure = signal("");
  readonly saving = signal(false);
  private saved: Draft;

  constructor(
    draft: Draft,
    private readonly paper?: { id: string; after: number },
  ) {
    this.draft = signal(draft);
    this.saved = draft;
    effect(() => {
      const current = this.draft.value;
      this.failure.value = "";
      const timer = setTimeout(() => this.check(current), PAUSE_MS);
      return () => clearTimeout(timer);
    });
    addEventListener("beforeunload", (event) => this.draft.value !== this.saved && event.preventDefault());
  }

  async save(): Promise<void> {
    const content = this.draft.value;
    this.saving.value = true;
    try {
      const { id } = await (this.paper
        ? request<{ id: string }>("PUT", `/api/v1/papers/${this.paper.id}/`, { content, after: this.paper.after })
        : request<{ id: string }>("POST", "/api/v1/papers/", { content }));
      this.saved = content;
      location.assign(`/papers/${id}/details/`);
    } catch (error) {
      const body = (error instanceof HttpError ? error.body : null) as (Report & { message?: string }) | null;
      if (body?.faults) this.report.value = body;
      const lost = gettext("The paper could not be saved. Check that you are connected and signed in, and try again.");
      this.failure.value = body?.message ?? body?.faults?.[0]?.message ?? lost;
      this.saving.value = false;
    }
  }

  private async check(draft: Draft): Promise<void> {
    const content = titled(draft);
    const report = await request<Report>("POST", "/api/v1/papers/check/", { content }).catch(() => NO_REPORT);
    if (draft === this.draft.peek()) this.report.value = report;
  }
}
