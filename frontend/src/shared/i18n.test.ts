import { expect, test, vi } from "vitest";
import { gettext, ngettext } from "./i18n";

test("a translation may reorder its parameters", () => {
  vi.stubGlobal("django", { gettext: () => "{total} में से {number}" });
  expect(gettext("{number} of {total}", { number: 0, total: 30 })).toBe("30 में से 0");
});

test("a value is never read as a placeholder", () => {
  expect(gettext("{name} of {total}", { name: "{total} $&", total: 2 })).toBe("{total} $& of 2");
});

test("the count chooses the form", () => {
  expect([1, 2].map((count) => ngettext("{count} train", "{count} trains", count))).toEqual(["1 train", "2 trains"]);
});
