import { expect, test } from "vitest";
import { another, withNewTrain } from "./additions";
import { plainSlot } from "./fields";
import type { Content, VerbForm } from "./protocol";
import { readCommand, readCondition, writeCommand, writeCondition } from "./script";
import { withBlanks, withText } from "./words";

const word = plainSlot("", "text");
const forms: VerbForm[] = [
  {
    post: "",
    verb: "train",
    label: "",
    slots: [word, word, word, plainSlot("rear", "number"), plainSlot("on", "text")],
  },
  { post: "sm", verb: "route", label: "", slots: [word, word] },
];

test.each(["train T1 at B.{way}.home rear=20 on={road}", "train T1 at B.S1 on=loop", "{station}.sm route B.up.home"])(
  "%s comes out of its form as it went in",
  (line) => {
    const command = readCommand(line, forms);
    expect(command && writeCommand(command)).toBe(line);
  },
);

test.each(["{crossover}", "train T1 at B.S1 tomorrow=yes", "B.sm route B.S1 main quickly", "T1.lp route B.S1", ""])(
  "'%s' fits no form, and so is left as it is",
  (line) => expect(readCommand(line, forms)).toBeNull(),
);

test("a condition keeps its test and all its values", () => {
  expect(readCondition("{block} state!=closed|closing")).toMatchObject({ test: "!=", value: "closed|closing" });
  expect(writeCondition(readCondition("T1 speed<15"))).toBe("T1 speed<15");
});

test("a new train takes no name that a trigger uses", () => {
  const content = { stage: ["train T1 at X"], triggers: [{ do: ["train T2 at Y"] }] } as Content;
  expect(withNewTrain("train $new number=$number", content)).toBe("train T3 number=57125");
});

test("the second row of a new table differs from the first", () => {
  expect([another("18:05", []), another("20", [])]).toEqual(["03:05", "30"]);
});

test("a text follows a number that varies, and keeps its other languages", () => {
  expect(withBlanks("57121 waits 20 s for 17605", { number: "57121", rear: "20" })).toBe(
    "{number} waits 20 s for 17605",
  );
  expect(withText({ en: "Old", hi: "पुराना" }, "New")).toEqual({ en: "New", hi: "पुराना" });
});
