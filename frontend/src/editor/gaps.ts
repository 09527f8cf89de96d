/** The gaps of a cloze, kept in step with their marks, such as [[2]], in every wording of the text. */

import { type Content, type LocalText, reworded, wording } from "./content";

/** The words from `start` to `end` become a new gap's answer. */
export function withGap(content: Content, language: string, start: number, end: number): Partial<Content> {
  const text = wording(content.text, language);
  const selected = text.slice(start, end);
  const answer = selected.includes("[[") ? "" : selected.trim();
  const at = answer ? start + selected.indexOf(answer) : end;
  const gaps = [...(content.gaps ?? []), { type: "short", answers: [{ text: reworded("", language, answer) }] }];
  const marked = `${text.slice(0, at)}[[${gaps.length}]]${text.slice(at + answer.length)}`;
  return { gaps, text: reworded(content.text, language, marked) };
}

export function withoutGap(content: Content, index: number): Partial<Content> {
  const renumbered = (text: string) =>
    text.replace(/\[\[(\d+)\]\]/g, (mark, digits: string) => {
      const place = Number(digits) - 1;
      return place === index ? "" : place > index ? `[[${place}]]` : mark;
    });
  const text: LocalText =
    typeof content.text === "string"
      ? renumbered(content.text)
      : Object.fromEntries(Object.entries(content.text).map(([code, each]) => [code, renumbered(each)]));
  return { text, gaps: (content.gaps ?? []).filter((_gap, place) => place !== index) };
}
