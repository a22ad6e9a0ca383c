import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../analyses/testing/runs.js";
import { aroundSection, replaceSection } from "./pages.js";

test("only the text between the markers is replaced", () => {
  const text = (figures) => `above\n<!-- speed -->\n${figures}\n<!-- /speed -->\nbelow`;
  const page = join(scratch({ "page.md": text("old") }), "page.md");
  replaceSection(page, "speed", "new");
  expect(() => replaceSection(page, "other", "newer")).toThrow(/<!-- other -->/);
  expect(readFileSync(page, "utf8")).toBe(text("new"));
});

test("a missing page is named, with the section that needs it", () => {
  expect(() => aroundSection(join(scratch(), "page.md"), "speed")).toThrow(/page\.md does not exist.*"speed"/);
});
