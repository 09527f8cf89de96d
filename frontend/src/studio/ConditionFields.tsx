import { gettext } from "../shared/i18n";
import { Field, Select, SlotField } from "./fields";
import { type Condition, readCondition, writeCondition } from "./script";
import { useStudio } from "./store";

export function ConditionFields({ value, onChange }: { value: string; onChange(value: string): void }) {
  const { words } = useStudio();
  const condition = readCondition(value);
  const change = (part: Partial<Condition>) => onChange(writeCondition({ ...condition, ...part }));
  const fields = words.fields(condition.subject);
  const slot = fields.find((each) => each.key === condition.field);
  const subjects = [...words.list("train"), ...words.vocabulary.elements, ...words.list("summary")];
  const tests = [
    { value: "=", label: gettext("Is") },
    { value: "!=", label: gettext("Is not") },
    { value: "<", label: gettext("Is under") },
    { value: ">", label: gettext("Is over") },
  ];
  return (
    <div class="fields">
      <Select
        label={gettext("Train or equipment")}
        value={condition.subject}
        options={subjects}
        onChange={(subject) =>
          words.kindOf(subject) === words.kindOf(condition.subject)
            ? change({ subject })
            : onChange(words.conditionOn(subject))
        }
      />
      <Select
        label={gettext("Its state")}
        value={condition.field}
        options={fields.map(({ key, label }) => ({ value: key, label }))}
        onChange={(key) =>
          onChange(
            words.conditionOn(
              condition.subject,
              fields.find((each) => each.key === key),
            ),
          )
        }
      />
      <Select
        label={gettext("Test")}
        value={condition.test}
        options={slot && slot.input !== "number" ? tests.slice(0, 2) : tests}
        onChange={(test) => change({ test })}
      />
      {slot ? (
        <SlotField
          slot={slot}
          label={gettext("Value")}
          value={condition.value}
          onChange={(value) => change({ value })}
        />
      ) : (
        <Field label={gettext("Value")} value={condition.value} onChange={(value) => change({ value })} />
      )}
    </div>
  );
}
