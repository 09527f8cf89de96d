/** The gaps of a cloze, kept in step with their marks, such as [[2]], in every wording of the text. */

import { type Content, type LocalText, reworded, wording } from "./content";

const MARK = /\[\[(\d+)\]\]/g;

/** The words from `start` to `end` become a new gap's answer. It takes its number from where it stands. */
export function withGap(content: Content, language: string, start: number, end: number): Partial<Content> {
  const text = wording(content.text, language);
  const selected = text.slice(start, end);
  const answer = selected.includes("[[") ? "" : selected.trim();
  const at = answer ? start + selected.indexOf(answer) : end;
  const gaps = [...(content.gaps ?? [])];
  const index = Math.min(text.slice(0, at).match(MARK)?.length ?? 0, gaps.length);
  gaps.splice(index, 0, { type: "short", answers: [{ text: reworded("", language, answer) }] });
  const marked = [shifted(text.slice(0, at), index, 1), shifted(text.slice(at + answer.length), index, 1)];
  const others = eachWording(content.text, (each) => shifted(each, index, 1));
  return { gaps, text: reworded(others, language, marked.join(`[[${index + 1}]]`)) };
}

export function withoutGap(content: Content, index: number): Partial<Content> {
  const text = eachWording(content.text, (each) => shifted(each.replaceAll(`[[${index + 1}]]`, ""), index, -1));
  return { text, gaps: (content.gaps ?? []).filter((_gap, place) => place !== index) };
}

function shifted(text: string, above: number, by: number): string {
  return text.replace(MARK, (mark, digits: string) => (Number(digits) > above ? `[[${Number(digits) + by}]]` : mark));
}

function eachWording(text: LocalText, change: (words: string) => string): LocalText {
  if (typeof text === "string") return change(text);
  return Object.fromEntries(Object.entries(text).map(([code, words]) => [code, change(words)]));
}
