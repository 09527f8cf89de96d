import { useSignal } from "@preact/signals";
import { gettext, ngettext } from "../shared/i18n";
import type { Choices, Report, Row } from "./draft";
import { Field, Several } from "./fields";

type Supply = Report["rows"][number];

interface RowProps {
  row: Row;
  at: string;
  choices: Choices;
  supply: Supply | undefined;
  onChange(row: Row): void;
  onRemove: (() => void) | undefined;
}

export function RowEditor({ row, at, choices, supply, onChange, onRemove }: RowProps) {
  const asked = useSignal(false);
  const more = asked.value || row.source !== "" || row.questions.length > 0;
  const bound = <Key extends keyof Row>(key: Key) => ({
    value: row[key],
    onChange: (value: Row[Key]) => onChange({ ...row, [key]: value }),
  });
  return (
    <li class="row">
      <div class="fields">
        <Field label={gettext("Questions")} at={`${at}.count`} size="small" required {...bound("count")} />
        <Several label={gettext("Topics")} size="wide" choices={choices.topics} {...bound("topics")} />
        <Several label={gettext("Levels")} choices={choices.levels} {...bound("levels")} />
        <Several label={gettext("Types")} choices={choices.types} {...bound("types")} />
        <Field label={gettext("Marks each")} at={`${at}.marks`} size="small" required {...bound("marks")} />
        <Field label={gettext("Off if wrong")} at={`${at}.penalty`} size="small" required {...bound("penalty")} />
      </div>
      {more && (
        <div class="fields" onFocusIn={() => (asked.value = true)}>
          <Field label={gettext("Citation starts with")} at={`${at}.source`} hint="IRISET S-1 8" {...bound("source")} />
          <Field
            label={gettext("Only the questions with these ids")}
            at={`${at}.questions`}
            size="wide"
            lazy
            value={row.questions.join(", ")}
            onChange={(ids) => onChange({ ...row, questions: ids.split(/[\s,;]+/).filter(Boolean) })}
          />
        </div>
      )}
      <div class="actions">
        <span role="status">{supply && <Fit wanted={Number(row.count)} {...supply} />}</span>
        {!more && (
          <button type="button" class="button small" onClick={() => (asked.value = true)}>
            {gettext("More filters")}
          </button>
        )}
        {onRemove && (
          <button type="button" class="button small" onClick={onRemove}>
            {gettext("Remove the row")}
          </button>
        )}
      </div>
    </li>
  );
}

function Fit({ wanted, fitting, certain }: Supply & { wanted: number }) {
  const fits = ngettext("{count} question fits", "{count} questions fit", fitting);
  if (certain >= wanted) return <span class="badge good">{fits}</span>;
  const short =
    certain === fitting
      ? gettext("Too few: {fits}", { fits })
      : gettext("Too few: {fits}, but other rows may leave only {certain}", { fits, certain });
  return <span class="badge bad">{short}</span>;
}
