import { useComputed, useSignal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { QuestionView } from "../inputs/QuestionView";
import { gettext } from "../shared/i18n";
import type { Countdown } from "./countdown";
import { HandInDialog } from "./HandInDialog";
import { Clock, Notices, SaveState } from "./indicators";
import { LanguageSwitch, useLanguage } from "./language";
import type { ServerLink } from "./link";
import { Legend, Palette } from "./Palette";
import type { Attempt, Entry, Question } from "./protocol";
import { Sections } from "./Sections";
import type { AnswerSheet } from "./sheet";
import { useShortcuts } from "./shortcuts";

interface PlayerProps {
  attempt: Attempt;
  sheet: AnswerSheet;
  countdown: Countdown;
  link: ServerLink;
}

export function Player({ attempt, sheet, countdown, link }: PlayerProps) {
  const { questions } = attempt;
  // The address holds the place, so that a reload comes back to it.
  const current = useSignal(questions.find(({ number }) => location.hash === `#${number}`)?.number ?? 1);
  const handingIn = useSignal(false);
  const timeIsUp = useComputed(() => countdown.seconds.value === 0).value;
  const closed = link.state.value === "closed";
  const moved = link.state.value === "elsewhere";
  const locked = timeIsUp || closed || moved;
  const language = useLanguage(attempt);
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
  if (!question) throw new Error(`The paper has no question ${number}.`);
  const wording = question.translations[language.value] ?? question;
  const section = questions.filter((each) => each.section === question.section);
  const statusOf = (each: Question) => sheet.status(each.number);
  const goTo = (chosen: number) => {
    current.value = chosen;
  };

  return (
    <div class="player">
      <header>
        <div>
          <h1>{attempt.title}</h1>
          <p>{`${attempt.name} · ${attempt.staff_number}`}</p>
        </div>
        <LanguageSwitch questions={questions} language={language} />
        <Clock countdown={countdown} />
      </header>
      <main id="main">
        <Sections attempt={attempt} sheet={sheet} current={question.section} onChoose={goTo} />
        <div class="question-bar">
          <h2 ref={heading} tabIndex={-1}>
            {gettext("Question {number} of {total}", { number, total: questions.length })}
          </h2>
          <span class="muted">
            {question.penalty === "0"
              ? gettext("Marks: {marks}", { marks: question.marks })
              : gettext("Marks: {marks}, or −{penalty} if wrong", { marks: question.marks, penalty: question.penalty })}
          </span>
          {!closed && !moved && <SaveState unsaved={sheet.unsaved.value.size} />}
        </div>
        <Notices link={link.state.value} seat={attempt.seat} timeIsUp={timeIsUp} sheet={sheet} />
        <div class="question" key={number} lang={wording === question ? question.language : language.value}>
          {wording === question && question.language !== language.value && (
            <p class="muted">{gettext("This question has no wording in the language that you chose.")}</p>
          )}
          {!moved && (
            <QuestionView
              question={{ ...question, ...wording }}
              response={sheet.entry(number).response}
              onChange={(response) => change({ response })}
              disabled={locked}
              live={{ attemptId: attempt.id, number, clock: <Clock countdown={countdown} /> }}
            />
          )}
        </div>
        <div class="controls">
          <Control label={gettext("Mark for Review & Next")} shortcut="M" onClick={markAndNext} />
          <Control label={gettext("Clear Response")} shortcut="C" onClick={clear} />
          <Control label={gettext("Previous")} shortcut="P" onClick={previous} disabled={number === 1} />
          <Control label={gettext("Save & Next")} shortcut="N" onClick={saveAndNext} primary />
        </div>
      </main>
      <aside>
        <Legend statuses={section.map(statusOf)} />
        {attempt.sections.length > 1 && <h3>{attempt.sections[question.section]}</h3>}
        <Palette statuses={section.map(statusOf)} first={section[0]?.number ?? 1} current={number} onChoose={goTo} />
        <p class="muted keys">{gettext("Keys 1 to 9 choose an option.")}</p>
        <button type="button" class="button" disabled={moved} onClick={() => (handingIn.value = true)}>
          {gettext("Hand in")}
        </button>
      </aside>
      {handingIn.value && !closed && !moved && (
        <HandInDialog
          statuses={questions.map(statusOf)}
          handIn={() => link.handIn()}
          onClose={() => (handingIn.value = false)}
        />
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
