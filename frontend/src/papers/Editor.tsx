import { gettext, ngettext } from "../shared/i18n";
import { type Choices, type Draft, movedUp, newSection, replaced } from "./draft";
import { Faults } from "./fields";
import { Rules } from "./Rules";
import { SectionEditor } from "./SectionEditor";
import type { Store } from "./store";

export function Editor({ store, choices }: { store: Store; choices: Choices }) {
  const draft = store.draft.value;
  const report = store.report.value;
  const { sections } = draft;
  const change = (part: Partial<Draft>) => {
    store.draft.value = { ...draft, ...part };
  };
  const rows = sections.flatMap((section) => section.blueprint);
  const rowsBefore = (place: number) => sections.slice(0, place).flatMap((section) => section.blueprint).length;
  const count = rows.reduce((sum, row) => sum + (Number(row.count) || 0), 0);
  const failure = store.failure.value || report.faults.find(({ at }) => !at || at === "sections")?.message;
  const submit = (event: Event) => {
    event.preventDefault();
    void store.save();
  };
  return (
    <Faults.Provider value={report.faults}>
      <form class="paper-editor" onSubmit={submit}>
        <Rules draft={draft} change={change} />
        {sections.map((section, place) => (
          <SectionEditor
            key={`section-${place + 1}`}
            section={section}
            number={place + 1}
            alone={sections.length === 1}
            choices={choices}
            supplies={report.rows.slice(rowsBefore(place))}
            onChange={(changed) => change({ sections: replaced(sections, place, changed) })}
            onRemove={() => change({ sections: replaced(sections, place) })}
            onMoveUp={() => change({ sections: movedUp(sections, place) })}
          />
        ))}
        <div class="actions">
          <button
            type="button"
            class="button"
            onClick={() => change({ sections: [...sections, newSection(rows.at(-1))] })}
          >
            {gettext("Add a section")}
          </button>
          <span class="muted">
            {gettext("Marks are exact: write 2, 0.25 or 1/3. A blank answer never loses marks.")}
          </span>
        </div>
        <footer class="card">
          {failure && (
            <p class="notice error" role="alert">
              {failure}
            </p>
          )}
          <div class="actions">
            <strong>{ngettext("{count} question", "{count} questions", count)}</strong>
            <span class="marks">{report.out_of && gettext("Marks: {marks}", { marks: report.out_of })}</span>
            <a class="button" href="/papers/">
              {gettext("Back")}
            </a>
            <button type="submit" class="button primary" disabled={store.saving.value}>
              {gettext("Save the paper")}
            </button>
          </div>
        </footer>
      </form>
    </Faults.Provider>
  );
}
