import { gettext } from "../shared/i18n";
import type { Attempt } from "./protocol";
import type { AnswerSheet } from "./sheet";

interface SectionsProps {
  attempt: Attempt;
  sheet: AnswerSheet;
  current: number;
  /** Takes the number of the section's first question. */
  onChoose(number: number): void;
}

export function Sections({ attempt, sheet, current, onChoose }: SectionsProps) {
  if (attempt.sections.length < 2) return null;
  return (
    <nav class="sections" aria-label={gettext("Sections")}>
      {attempt.sections.map((title, place) => {
        const numbers = attempt.questions.filter(({ section }) => section === place).map(({ number }) => number);
        const answered = numbers.filter((number) => sheet.entry(number).response !== null).length;
        return (
          <button
            key={numbers[0]}
            type="button"
            aria-current={place === current}
            onClick={() => onChoose(numbers[0] ?? 1)}
          >
            {title} <span class="muted">{`${answered}/${numbers.length}`}</span>
          </button>
        );
      })}
    </nav>
  );
}
