/** @jsxImportSource preact */

import { render } from "preact";
import { useState } from "preact/hooks";
import { act } from "preact/test-utils";
import { afterEach, expect, test } from "vitest";
import { QuestionView } from "./QuestionView";

const page = document.body.appendChild(document.createElement("div"));
afterEach(() => act(() => render(null, page)));

/** Returns every response that the input has given. */
function show(type: string, input: unknown, disabled = false): unknown[] {
  const responses: unknown[] = [];
  function Holder() {
    const [response, setResponse] = useState<unknown>(null);
    const change = (next: unknown) => {
      responses.push(next);
      setResponse(next);
    };
    return <QuestionView question={{ type, text: "?", input }} {...{ response, disabled }} onChange={change} />;
  }
  act(() => render(<Holder />, page));
  return responses;
}

const named = (label: string) => page.querySelector(`[aria-label^="${label}"]`) as HTMLInputElement;
const press = (key: string) => act(() => void document.dispatchEvent(new KeyboardEvent("keydown", { key })));

function enter(label: string, value: string, event = "input") {
  named(label).value = value;
  act(() => void named(label).dispatchEvent(new Event(event, { bubbles: true })));
}

test.each(["short", "numeric", "written"])("a %s answer is passed on at each keystroke", (type) => {
  const responses = show(type, { max_length: 60 });
  for (const text of ["1", "1,", "1,4 ", ""]) enter("Your answer", text);
  expect(responses).toEqual([{ text: "1" }, { text: "1," }, { text: "1,4 " }, null]);
});

test("typing with nothing in focus goes to the box, and not to a shortcut", () => {
  show("short", { max_length: 60 });
  press("c");
  expect(document.activeElement).toBe(named("Your answer"));
});

test("the gaps of a cloze are kept apart, and it is blank once they all are", () => {
  const gaps = [
    { type: "single", options: ["block", "signal"] },
    { type: "numeric", max_length: 60, unit: "m" },
  ];
  const responses = show("cloze", { passage: ["The ", 0, " overlap is ", 1], gaps });
  enter("Gap 2", "18");
  enter("Gap 1", "0", "change");
  expect(responses.at(-1)).toEqual({ gaps: [{ chosen: [0] }, { text: "18" }] });
  enter("Gap 1", "", "change");
  enter("Gap 2", "");
  expect(responses.at(-1)).toBeNull();
});

test("matching to the first answer is not a blank", () => {
  const responses = show("match", { prompts: ["Red", "Green"], answers: ["Proceed", "Stop"] });
  enter("Green", "0", "change");
  expect(responses).toEqual([{ matches: [null, 0] }]);
});

test("an arrow moves its row, keeps the focus and stops at the end", () => {
  const responses = show("order", { items: ["Home", "Starter", "Distant"] });
  for (let presses = 0; presses < 3; presses++) act(() => named("Move up: Distant").click());
  expect(responses).toEqual([{ order: [0, 2, 1] }, { order: [2, 0, 1] }]);
  expect(document.activeElement).toBe(named("Move up: Distant"));
});

test("number keys choose options, until the question is disabled", () => {
  const responses = show("multiple", { options: ["a", "b", "c"] });
  for (const key of "313") press(key);
  expect(responses).toEqual([{ chosen: [2] }, { chosen: [0, 2] }, { chosen: [0] }]);
  const locked = show("single", { options: ["a", "b"] }, true);
  press("1");
  expect(locked).toEqual([]);
});
