// Writes measured figures into the manual's pages.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

export function markdownTable(header: string[], rows: string[][]): string {
  return [header, header.map(() => "---"), ...rows].map((cells) => `|${cells.join("|")}|`).join("\n");
}

/** The text before and after the section, with its markers. A long benchmark calls it first, to fail before it runs. */
export function aroundSection(page: string, name: string): [string, string] {
  const [open, close] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
  if (!existsSync(page)) throw new Error(`${page} does not exist, so the section "${name}" has nowhere to go`);
  const old = readFileSync(page, "utf8");
  if (!old.includes(open) || !old.includes(close)) throw new Error(`${page} lacks the markers ${open} and ${close}`);
  return [old.slice(0, old.indexOf(open) + open.length), old.slice(old.indexOf(close))];
}

/** Replaces what stands between `<!-- name -->` and `<!-- /name -->`. */
export function replaceSection(page: string, name: string, text: string): void {
  const [before, after] = aroundSection(page, name);
  writeFileSync(page, `${before}\n${text}\n${after}`);
}
