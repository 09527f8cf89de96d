import type { ComponentChildren } from "preact";
import { gettext } from "../shared/i18n";
import { Choices } from "./Choices";
import { Cloze } from "./Cloze";
import { Design } from "./Design";
import { Hotspot } from "./Hotspot";
import { Match } from "./Match";
import { Order } from "./Order";
import { Practical } from "./Practical";
import type { InputProps, Live } from "./props";
import { Numeric, Short, Written } from "./Typed";
import "./inputs.css";

type AnyInput = Omit<InputProps<never, never>, "onChange"> & { onChange(response: unknown): void };

const INPUTS: Record<string, ((props: AnyInput) => ComponentChildren) | undefined> = {
  single: Choices,
  "true-false": Choices,
  multiple: (props) => <Choices {...props} several />,
  short: Short,
  numeric: Numeric,
  match: Match,
  order: Order,
  cloze: Cloze,
  written: Written,
  hotspot: Hotspot,
  plan: Design,
  practical: Practical,
};

interface QuestionViewProps {
  question: { type: string; text: string; input: unknown };
  response: unknown;
  /** `null` is a blank. */
  onChange(response: unknown): void;
  disabled?: boolean;
  live?: Live;
}

/** A whole question: its text, its pictures and the input for its type. */
export function QuestionView({ question, response, onChange, disabled = false, live }: QuestionViewProps) {
  const Input = INPUTS[question.type];
  if (!Input) throw new Error(`There is no input for a question of type ${question.type}.`);
  const { images = [] } = question.input as { images?: { src: string; alt: string }[] };
  return (
    <fieldset class={`question-view type-${question.type}`} disabled={disabled}>
      <legend>{question.type === "cloze" ? gettext("Fill in the gaps.") : question.text}</legend>
      <div class="question-body">
        {images.length > 0 && (
          <div class="pictures">
            {images.map(({ src, alt }) => (
              <img key={src} src={src} alt={alt} />
            ))}
          </div>
        )}
        <Input input={question.input as never} response={response as never} {...{ onChange, disabled, live }} />
      </div>
    </fieldset>
  );
}
