import { gettext } from "../shared/i18n";
import { type Draft, reworded, wordingOf } from "./draft";
import { Field, Tick } from "./fields";

/** What holds for the whole paper. */
export function Rules({ draft, change }: { draft: Draft; change(part: Partial<Draft>): void }) {
  const worded = (key: "title" | "description" | "series") => ({
    at: key,
    value: wordingOf(draft[key]),
    onChange: (wording: string) => change({ [key]: reworded(draft[key], wording) }),
  });
  const bound = <Key extends keyof Draft>(key: Key) => ({
    value: draft[key],
    onChange: (value: Draft[Key]) => change({ [key]: value }),
  });
  return (
    <section class="card">
      <div class="fields">
        <Field label={gettext("Title")} size="wide" required {...worded("title")} />
        <Field label={gettext("Minutes")} at="minutes" size="small" required {...bound("minutes")} />
        <Field label={gettext("Pass mark, %")} at="pass_percent" size="small" required {...bound("pass_percent")} />
        <div class="field">
          <label for="bank">{gettext("Draw on")}</label>
          <select id="bank" value={draft.bank} onChange={(event) => change({ bank: event.currentTarget.value })}>
            <option value="all">{gettext("The whole bank")}</option>
            <option value="bundled">{gettext("Bundled questions")}</option>
            <option value="centre">{gettext("The centre's questions")}</option>
          </select>
        </div>
      </div>
      <div class="fields">
        <Field label={gettext("Description, shown before the start")} size="wide" {...worded("description")} />
        {draft.practice && <Field label={gettext("List it under the heading")} {...worded("series")} />}
      </div>
      <div class="actions">
        <Tick label={gettext("Leave out keys that no instructor has reviewed")} {...bound("approved_only")} />
        <Tick label={gettext("Open to every trainee for practice")} {...bound("practice")} />
      </div>
      {draft.practice && draft.bank !== "bundled" && (
        <p class="notice warning">
          {gettext("Practice shows the keys. Trainees will see any of the centre's questions that fit this paper.")}
        </p>
      )}
    </section>
  );
}
