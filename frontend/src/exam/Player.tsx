import { useComputed, useSignal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { gettext } from "../shared/i18n";
import type { Countdown } from "./countdown";
import { HandInDialog } from "./HandInDialog";
import { Clock, Notices, SaveState } from "./indicators";
import { INPUTS } from "./inputs";
import type { ServerLink } from "./link";
import { Legend, Palette } from "./Palette";
import type { Entry, Sitting } from "./protocol";
import type { AnswerSheet } from "./sheet";
import { useShortcuts } from "./shortcuts";

interface PlayerProps {
  sitting: Sitting;
  sheet: AnswerSheet;
  countdown: Countdown;
  link: ServerLink;
}

export function Player({ sitting, sheet, countdown, link }: PlayerProps) {
  const { questions } = sitting;
  // The address holds the place, so that a reload comes back to it.
  const current = useSignal(questions.find(({ number }) => location.hash === `#${number}`)?.number ?? 1);
  const handingIn = useSignal(false);
  const timeIsUp = useComputed(() => countdown.seconds.value === 0).value;
  const closed = link.state.value === "closed";
  const locked = timeIsUp || closed;
  const heading = useRef<HTMLHeadingElement>(null);
  const number = current.value;

  useLayoutEffect(() => {
    sheet.visit(number);
    history.replaceState(null, "", `#${number}`);
    heading.current?.focus();
  }, [number, sheet]);

  const change = (entry: Partial<Entry>) => {
    if (!locked) sheet.change(number, entry);
  };
  const leave = (for_review: boolean) => {
    change({ for_review });
    if (number < questions.length) current.value += 1;
    else handingIn.value = true;
  };
  const saveAndNext = () => leave(false);
  const markAndNext = () => leave(true);
  const clear = () => change({ response: null });
  const previous = () => {
    current.value = Math.max(1, number - 1);
  };
  useShortcuts({ n: saveAndNext, m: markAndNext, c: clear, p: previous });

  const question = questions[number - 1];
  const Input = question && INPUTS[question.type];
  if (!Input) throw new Error(`There is no input for question ${number}.`);
  const statuses = questions.map((each) => sheet.status(each.number));

  return (
    <div class="player">
      <header>
        <div>
          <h1>{sitting.title}</h1>
          <p>{`${sitting.name} · ${sitting.staff_number}`}</p>
        </div>
        <Clock countdown={countdown} />
      </header>
      <main id="main">
        <div class="question-bar">
          <h2 ref={heading} tabIndex={-1}>
            {gettext("Question {number} of {total}", { number, total: questions.length })}
          </h2>
          <span class="muted">
            {question.penalty === "0"
              ? gettext("Marks: {marks}", { marks: question.marks })
              : gettext("Marks: {marks}, or −{penalty} if wrong", { marks: question.marks, penalty: question.penalty })}
          </span>
          {!closed && <SaveState unsaved={sheet.unsaved.value.size} />}
        </div>
        <Notices link={link.state.value} timeIsUp={timeIsUp} sheet={sheet} />
        <div class="question" key={number}>
          <fieldset disabled={locked}>
            <legend>{question.text}</legend>
            <Input
              question={question}
              response={sheet.entry(number).response}
              onChange={(response) => change({ response })}
            />
          </fieldset>
        </div>
        <div class="controls">
          <Control label={gettext("Mark for Review & Next")} shortcut="M" onClick={markAndNext} />
          <Control label={gettext("Clear Response")} shortcut="C" onClick={clear} />
          <Control label={gettext("Previous")} shortcut="P" onClick={previous} disabled={number === 1} />
          <Control label={gettext("Save & Next")} shortcut="N" onClick={saveAndNext} primary />
        </div>
      </main>
      <aside>
        <Legend statuses={statuses} />
        <Palette statuses={statuses} current={number} onChoose={(chosen) => (current.value = chosen)} />
        <p class="muted keys">{gettext("Keys 1 to 9 choose an option.")}</p>
        <button type="button" class="button" onClick={() => (handingIn.value = true)}>
          {gettext("Hand in")}
        </button>
      </aside>
      {handingIn.value && !closed && (
        <HandInDialog statuses={statuses} handIn={() => link.handIn()} onClose={() => (handingIn.value = false)} />
      )}
    </div>
  );
}

interface ControlProps {
  label: string;
  shortcut: string;
  primary?: boolean;
  disabled?: boolean;
  onClick(): void;
}

function Control({ label, shortcut, primary, ...rest }: ControlProps) {
  return (
    <button type="button" class={primary ? "button primary" : "button"} aria-keyshortcuts={shortcut} {...rest}>
      {label}
      <span class="keys" aria-hidden="true">
        {shortcut}
      </span>
    </button>
  );
}
