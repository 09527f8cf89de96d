import { beforeEach, expect, test, vi } from "vitest";
import { Outbox } from "./outbox";
import type { Answer, Save } from "./protocol";
import { AnswerSheet } from "./sheet";

const blank: Answer = { number: 1, revision: 0, response: null, for_review: false, visited: false };
const openSheet = () => new AnswerSheet([blank], new Outbox("attempt"));

function answer(sheet: AnswerSheet, response: string): Save {
  sheet.change(1, { response });
  return sheet.unsaved.value.get(1) as Save;
}

function receipt({ writer, sequence, response }: Save, revision: number) {
  return { writer, sequence, stale: false, answer: { ...blank, response, revision } };
}

beforeEach(() => localStorage.clear());

test("an answer outlives a reload until it is acknowledged", () => {
  const save = answer(openSheet(), "a");
  const reloaded = openSheet();
  expect(reloaded.entry(1).response).toBe("a");
  reloaded.acknowledge(receipt(save, 1));
  expect(reloaded.status(1)).toBe("answered");
  expect(localStorage).toHaveLength(0);
});

test("a change after a reload follows on from the unacknowledged save", () => {
  const first = answer(openSheet(), "a");
  expect(answer(openSheet(), "b")).toMatchObject({ writer: first.writer, sequence: first.sequence + 1 });
});

test("the receipt for an earlier save does not settle a later one", () => {
  const sheet = openSheet();
  const first = answer(sheet, "a");
  answer(sheet, "b");
  sheet.acknowledge(receipt(first, 1));
  expect(sheet.entry(1).response).toBe("b");
  expect(sheet.unsaved.value.size).toBe(1);
});

test("a slow reply does not bring back an older answer", () => {
  const sheet = openSheet();
  sheet.acknowledge(receipt(answer(sheet, "a"), 1));
  sheet.learn([blank]);
  expect(sheet.entry(1).response).toBe("a");
});

test("a stale change gives way, and the next one builds on what was kept", () => {
  const sheet = openSheet();
  sheet.acknowledge({ ...receipt({ ...answer(sheet, "mine"), response: "theirs" }, 4), stale: true });
  expect([sheet.entry(1).response, sheet.overruled.value]).toEqual(["theirs", 1]);
  expect(answer(sheet, "mine").revision).toBe(4);
});

test("looking at a question, or moving on from it, saves no blank", () => {
  const sheet = openSheet();
  sheet.visit(1);
  sheet.change(1, { for_review: false });
  expect([sheet.status(1), sheet.unsaved.value.size]).toEqual(["not-answered", 0]);
});

test("closing counts what never arrived, and leaves nothing behind", () => {
  const sheet = openSheet();
  answer(sheet, "a");
  sheet.close();
  expect([sheet.missed.value, localStorage.length]).toEqual([1, 0]);
});

test("an answer that missed a paper is kept if the paper may be reopened", () => {
  const sheet = openSheet();
  answer(sheet, "a");
  sheet.close({ mayReopen: true });
  expect(openSheet().entry(1).response).toBe("a");
});

test("the paper goes on where storage is blocked", () => {
  vi.stubGlobal("localStorage", undefined);
  expect(answer(openSheet(), "a").response).toBe("a");
});
