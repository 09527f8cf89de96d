import { gettext } from "../shared/i18n";
import { type Choices, newRow, type Report, replaced, reworded, type Section, wordingOf } from "./draft";
import { Field, Tick } from "./fields";
import { RowEditor } from "./RowEditor";

interface SectionProps {
  section: Section;
  number: number;
  alone: boolean;
  choices: Choices;
  supplies: Report["rows"];
  onChange(section: Section): void;
  onRemove(): void;
  onMoveUp(): void;
}

export function SectionEditor({
  section,
  number,
  alone,
  choices,
  supplies,
  onChange,
  onRemove,
  onMoveUp,
}: SectionProps) {
  const at = `sections.${number}`;
  const rows = section.blueprint;
  const change = (part: Partial<Section>) => onChange({ ...section, ...part });
  const heading = alone ? gettext("Blueprint") : gettext("Section {number}", { number });
  return (
    <section class="card" aria-label={heading}>
      <div class="actions heading">
        <h2>{heading}</h2>
        {number > 1 && (
          <button type="button" class="button small" onClick={onMoveUp}>
            {gettext("Move up")}
          </button>
        )}
        {!alone && (
          <button type="button" class="button small" onClick={onRemove}>
            {gettext("Remove the section")}
          </button>
        )}
      </div>
      {(!alone || section.title || section.pass_percent !== "0") && (
        <div class="fields">
          <Field
            label={gettext("Name of the section")}
            at={`${at}.title`}
            size="wide"
            required={!alone}
            value={wordingOf(section.title)}
            onChange={(title) => change({ title: reworded(section.title, title) })}
          />
          <Field
            label={gettext("Own pass mark, % (0 for none)")}
            at={`${at}.pass_percent`}
            required
            value={section.pass_percent}
            onChange={(pass_percent) => change({ pass_percent })}
          />
        </div>
      )}
      <ol class="rows">
        {rows.map((row, place) => (
          <RowEditor
            key={`${at}.${place}`}
            row={row}
            at={`${at}.blueprint.${place + 1}`}
            choices={choices}
            supply={supplies[place]}
            onChange={(changed) => change({ blueprint: replaced(rows, place, changed) })}
            onRemove={rows.length > 1 ? () => change({ blueprint: replaced(rows, place) }) : undefined}
          />
        ))}
      </ol>
      <div class="actions">
        <button type="button" class="button" onClick={() => change({ blueprint: [...rows, newRow(rows.at(-1))] })}>
          {gettext("Add a row")}
        </button>
        <Tick
          label={gettext("Mix the rows' questions together")}
          value={section.shuffle}
          onChange={(shuffle) => change({ shuffle })}
        />
      </div>
    </section>
  );
}
