/** The language that questions are shown in. It can change at any moment, and never touches an answer. */

import { type Signal, useSignal, useSignalEffect } from "@preact/signals";
import { gettext } from "../shared/i18n";
import type { Attempt, Question } from "./protocol";

const languagesOf = (questions: Question[]) => [
  ...new Set(questions.flatMap(({ language, translations }) => [language, ...Object.keys(translations)])),
];

/** The address holds the choice, so that a reload keeps it. */
export function useLanguage({ questions }: Attempt): Signal<string> {
  const offered = languagesOf(questions);
  const wishes = [new URLSearchParams(location.search).get("language"), document.documentElement.lang];
  const language = useSignal(wishes.find((code) => code && offered.includes(code)) ?? offered[0] ?? "");
  useSignalEffect(() => {
    const query = `?${new URLSearchParams({ language: language.value })}`;
    if (offered.length > 1) history.replaceState(null, "", query + location.hash);
  });
  return language;
}

/** Until the centre has approved it. */
const isModelMade = (code: string) => document.querySelector(`meta[name="model-made"][content~="${CSS.escape(code)}"]`);

function ownName(code: string): string {
  try {
    return new Intl.DisplayNames([code], { type: "language" }).of(code) ?? code;
  } catch {
    return code;
  }
}

export function LanguageSwitch({ questions, language }: { questions: Question[]; language: Signal<string> }) {
  return (
    <label class="language">
      {gettext("View in")}
      <select value={language.value} onChange={(event) => (language.value = event.currentTarget.value)}>
        {languagesOf(questions).map((code) => (
          <option key={code} value={code} lang={code}>
            {ownName(code)}
          </option>
        ))}
      </select>
      {isModelMade(language.value) && <small>{gettext("Model-made translation")}</small>}
    </label>
  );
}
