import { useState } from "preact/hooks";
import { gettext } from "../shared/i18n";
import { Box, Tick } from "./fields";
import { type Conflict, save, start, type Work } from "./server";

interface SavingProps {
  work: Work;
  change(patch: Partial<Work>): void;
  onSaved(next: string): void;
}

export function Saving({ work, change, onSaved }: SavingProps) {
  const [busy, setBusy] = useState(false);
  const [refusal, setRefusal] = useState<{ problems?: string[]; conflict?: Conflict }>({});
  const { problems, conflict } = refusal;

  async function send(sent: Work, next?: string) {
    setBusy(true);
    const failure = gettext(
      "The server did not answer, or you have been signed out. Your work is kept in this tab: try again, or reload the page and then save.",
    );
    const { url, ...refused } = await save(sent).catch(() => ({ url: undefined, problems: [failure] }));
    setRefusal(refused);
    if (url) onSaved(next ?? url);
    else setBusy(false);
  }

  return (
    <>
      <hr />
      {start.based_on > 0 && (
        <Box
          label={gettext("Reason for the change")}
          value={work.note}
          onChange={(note) => change({ note: note.slice(0, 200) })}
        />
      )}
      {start.unreviewed && (
        <Tick
          label={gettext("I have checked this key, and approve it")}
          value={work.approved}
          onChange={(approved) => change({ approved })}
        />
      )}
      {problems && (
        <div class="notice error" role="alert">
          <p>{gettext("Not saved yet")}</p>
          <ul class="problem-list">
            {problems.map((problem) => (
              <li key={problem}>{problem}</li>
            ))}
          </ul>
        </div>
      )}
      {conflict && (
        <div class="notice warning" role="alert">
          <p>
            {gettext("{author} saved version {number} while you were editing. It changes: {changes}.", {
              author: conflict.author,
              number: conflict.number,
              changes: conflict.changes.join(", "),
            })}
          </p>
          <div class="actions">
            <a class="button small" href={conflict.url} target="_blank" rel="noopener">
              {gettext("See theirs in a new tab")}
            </a>
            <button
              type="button"
              class="button small"
              disabled={busy}
              onClick={() => send({ ...work, based_on: conflict.number })}
            >
              {gettext("Use mine, and keep theirs in the history")}
            </button>
          </div>
        </div>
      )}
      <div class="actions">
        <button type="button" class="button primary" disabled={busy} onClick={() => send(work)}>
          {gettext("Save")}
        </button>
        <button
          type="button"
          class="button"
          disabled={busy}
          onClick={() => send(work, `${start.urls.new}?topic=${work.topic}`)}
        >
          {gettext("Save and write another")}
        </button>
      </div>
    </>
  );
}
