import { useEffect, useState } from "preact/hooks";
import { QuestionView } from "../inputs/QuestionView";
import { gettext } from "../shared/i18n";
import { type Content, wording } from "./content";
import { type Trial, tryOut } from "./server";

const PAUSE_MS = 300;

/** The question as a candidate gets it. Answering it here shows how the server marks that answer. */
export function Preview({ content, language }: { content: Content; language: string }) {
  const [seed, setSeed] = useState(1);
  const [trial, setTrial] = useState<Trial>({});
  // A response names places on the screen, so it lapses when the screen changes.
  const screen = JSON.stringify([seed, trial.question?.type, trial.question?.input]);
  const [given, setGiven] = useState<{ screen: string; response: unknown }>();
  const response = given?.screen === screen ? given.response : null;
  const unwritten = !content.text;

  useEffect(() => {
    if (unwritten) return setTrial({});
    let wanted = true;
    const timer = setTimeout(async () => {
      const offline = { problems: [gettext("The server is not answering, so the preview is out of date.")] };
      const reply: Trial = await tryOut(content, seed, language, response).catch(() => offline);
      if (wanted) setTrial((last) => ({ question: last.question, ...reply }));
    }, PAUSE_MS);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [content, seed, language, response, unwritten]);

  const { question, problems, marked } = trial;
  const images = content.images?.map(({ data, alt }) => ({ src: data, alt: wording(alt, language) }));
  return (
    <aside class="card preview" aria-label={gettext("Preview")}>
      <header>
        <p class="eyebrow">{gettext("As the candidate sees it")}</p>
        <button type="button" class="button small" disabled={!question} onClick={() => setSeed(seed + 1)}>
          {gettext("Another candidate")}
        </button>
      </header>
      {unwritten && <p class="empty">{gettext("Write the question, and it appears here.")}</p>}
      {problems && (
        <div class="notice warning">
          <p>{gettext("Still to do")}</p>
          <ul class="problem-list">
            {problems.map((problem) => (
              <li key={problem}>{problem}</li>
            ))}
          </ul>
        </div>
      )}
      {question && (
        <QuestionView
          key={screen}
          question={images?.length ? { ...question, input: { ...question.input, images } } : question}
          response={response}
          onChange={(changed) => setGiven({ screen, response: changed })}
          disabled={Boolean(problems)}
        />
      )}
      {question && question.type !== "practical" && !problems && !marked && (
        <p class="helptext">{gettext("Answer it here to see how it is marked.")}</p>
      )}
      {marked && (
        <section class="trial-mark">
          <h2>
            {gettext("This answer earns {percent}% of the marks.", { percent: marked.percent })}{" "}
            {marked.doubtful && <span class="badge warn">{gettext("An instructor would check it")}</span>}
          </h2>
          {/* This is the result page's own template, which Django has escaped. */}
          <div dangerouslySetInnerHTML={{ __html: marked.review }} />
          <p>{marked.explanation}</p>
        </section>
      )}
    </aside>
  );
}
