import { expect, test } from "vitest";
import { type Content, retyped, reworded, tidied } from "./content";
import { withGap, withoutGap } from "./gaps";

const question: Content = { type: "cloze", level: "basic", text: "The Home follows the Distant." };

test("a translation joins the English, and leaves no trace once emptied", () => {
  const both = reworded("Red", "hi", "लाल");
  expect(both).toEqual({ en: "Red", hi: "लाल" });
  expect(reworded(both, "hi", "")).toBe("Red");
});

test("empty rows and boxes are dropped, but false and a ticked empty option are not", () => {
  const options = [{ text: "a", weight: "" }, { text: " " }, { correct: true }, {}];
  expect(tidied({ answer: false, source: "", options })).toEqual({
    answer: false,
    options: [{ text: "a" }, { correct: true }],
  });
});

test("changing the type and changing it back loses nothing", () => {
  const single = { ...question, type: "single", options: [{ text: "Home", correct: true }] };
  const short = { ...retyped(single, "short"), text: "Reworded" };
  expect(short.options).toBeUndefined();
  expect(retyped(short, "single", single)).toMatchObject({ options: single.options, text: "Reworded" });
  expect(retyped(single, "multiple")).toMatchObject({ type: "multiple", options: single.options });
});

test("selected words become a gap, and removing one renumbers the rest", () => {
  const one = { ...question, ...withGap(question, "en", 21, 28) };
  const two = { ...one, ...withGap(one, "en", 4, 9) };
  expect(two.text).toBe("The [[1]] follows the [[2]].");
  expect(withoutGap(two, 0)).toEqual({
    text: "The  follows the [[1]].",
    gaps: [{ type: "short", answers: [{ text: "Distant" }] }],
  });
});
