import { Citation } from "../shared/Citation";
import { gettext } from "../shared/i18n";
import { usePost } from "./post";
import type { Reply } from "./protocol";

export interface Answer {
  heading: string;
  reasons: Reply["reasons"];
  refused: boolean;
}

/** The strip under the top bar: an incident, else the guide's next step, else the briefing. */
export function Prompt({ briefing }: { briefing: string }) {
  const { guide, goals, incidents, commentary } = usePost().view;
  const number = guide.findIndex((step) => !step.met) + 1;
  let [kind, heading, text] = ["", gettext("Briefing"), briefing];
  if (incidents.length) {
    [kind, heading, text] = ["incident", gettext("Accident"), incidents.join(" ")];
  } else if (commentary?.over) {
    [kind, heading, text] = ["done", gettext("The end"), gettext("Finish the run to see each rule that was kept.")];
  } else if (commentary?.text) {
    heading = gettext("Step {number} of {count}", { number: commentary.number, count: commentary.count });
    [kind, text] = ["step", commentary.text];
  } else if (number) {
    heading = gettext("Step {number} of {count}", { number, count: guide.length });
    [kind, text] = ["step", guide[number - 1]?.text ?? ""];
  } else if (goals.every((goal) => goal.met)) {
    [kind, heading] = ["done", gettext("Goals met")];
    text = gettext("See that nothing is left to do at your post, then finish the run.");
  }
  return (
    <p class={`prompt ${kind}`} role="status">
      <strong>{heading}</strong> <span>{text}</span>
    </p>
  );
}

export function AnswerBox({ answer, onClose }: { answer: Answer; onClose(): void }) {
  return (
    <div class={answer.refused ? "answer refused" : "answer"} role="alert">
      <strong>{answer.heading}</strong>
      <ul>
        {answer.reasons.map(({ text, rule }) => (
          <li key={text}>
            {text} {rule && <Citation of={rule} />}
          </li>
        ))}
      </ul>
      <button type="button" onClick={onClose}>
        {gettext("Close")}
      </button>
    </div>
  );
}
