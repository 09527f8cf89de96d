import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { gettext } from "../shared/i18n";
import { type Content, emptyKey, retyped } from "./content";
import { keepDraft, keptDraft } from "./draft";
import { Form } from "./Form";
import { Choose, Language } from "./fields";
import { KEYS } from "./keys";
import { Preview } from "./Preview";
import { Saving } from "./Saving";
import { start, type Work } from "./server";

const LANGUAGES: [string, string][] = [
  ["en", "English"],
  ["hi", "हिंदी"],
];
const OPENED: Work = {
  id: start.id,
  content: start.content ?? { ...emptyKey("single"), level: "basic", text: "" },
  topic: start.topics.some(([slug]) => slug === start.topic) ? start.topic : "",
  based_on: start.based_on,
  note: "",
  approved: false,
};

export function Editor() {
  const [draft] = useState(keptDraft);
  const [work, setWork] = useState(draft ?? OPENED);
  const [language, setLanguage] = useState("en");
  const byType = useRef<Record<string, Content>>({});
  const saved = useRef(false);
  const { content } = work;
  const change = (patch: Partial<Work>) => setWork((last) => ({ ...last, ...patch }));
  const changeContent = (patch: Partial<Content>) =>
    setWork((last) => ({ ...last, content: { ...last.content, ...patch } }));

  useLayoutEffect(() => {
    keepDraft(work === OPENED ? null : work);
    const warn = (event: Event) => work !== OPENED && !saved.current && event.preventDefault();
    addEventListener("beforeunload", warn);
    return () => removeEventListener("beforeunload", warn);
  }, [work]);

  function retype(type: string) {
    byType.current[content.type] = content;
    change({ content: retyped(content, type, byType.current[type]) });
  }

  function leave(next: string) {
    saved.current = true;
    keepDraft(null);
    location.replace(next);
  }

  const types = content.generator ? [content.type] : Object.keys(KEYS);
  return (
    <Language.Provider value={language}>
      {draft && work !== OPENED && (
        <p class="notice">
          {gettext("Your unsaved work has been brought back.")}{" "}
          <button type="button" class="link" onClick={() => setWork(OPENED)}>
            {gettext("Discard it")}
          </button>
        </p>
      )}
      <div class="editor">
        <div class="card writing">
          <div class="side-by-side">
            <Choose
              label={gettext("Type")}
              value={content.type}
              choices={types.map((type) => [type, start.types[type] ?? type])}
              onChange={retype}
            />
            <Choose
              label={gettext("Topic")}
              value={work.topic}
              choices={OPENED.topic ? start.topics : [["", gettext("Choose a topic")], ...start.topics]}
              onChange={(topic) => change({ topic })}
            />
            <Choose
              label={gettext("Level")}
              value={content.level}
              choices={start.levels}
              onChange={(level) => changeContent({ level })}
            />
            <Choose label={gettext("Wording in")} value={language} choices={LANGUAGES} onChange={setLanguage} />
          </div>
          <Form value={content} change={changeContent} />
          <Saving work={work} change={change} onSaved={leave} />
        </div>
        <Preview content={content} language={language} />
      </div>
    </Language.Provider>
  );
}
