import { gettext } from "../shared/i18n";
import { Picker } from "./Picker";
import { type InputProps, withEntry } from "./props";

type MatchProps = InputProps<{ prompts: string[]; answers: string[] }, { matches: (number | null)[] }>;

// A closed list cuts off an answer of more characters than this.
const FITS = { narrow: 28, wide: 42 };

export function Match({ input: { prompts, answers }, response, onChange }: MatchProps) {
  const given = response?.matches ?? prompts.map(() => null);
  const longest = Math.max(...answers.map((answer) => answer.length));
  const pick = (row: number, place: number | null) => {
    const matches = withEntry(given, row, place);
    onChange(matches && { matches });
  };
  return (
    <div class="matches">
      <p class="hint">{gettext("Choose an answer for each. An answer may fit more than one, or none.")}</p>
      {prompts.map((prompt, row) => (
        <div key={prompt} class={given[row] === null ? "pair" : "pair given"}>
          <span>{prompt}</span>
          <Picker label={prompt} options={answers} place={given[row] ?? null} onPick={(place) => pick(row, place)} />
        </div>
      ))}
      {longest > FITS.narrow && (
        <ul class={longest > FITS.wide ? "answers" : "answers fit-wide"} aria-label={gettext("The answers in full")}>
          {answers.map((answer) => (
            <li key={answer}>{answer}</li>
          ))}
        </ul>
      )}
    </div>
  );
}
