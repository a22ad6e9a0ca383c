// Whether a clause was read in the standard or second-hand. A clause that no list names counts as recalled.
import type { Provenance } from "./types.js";

/** The sources of a method's lines that were read in the text itself, and those read in another's account of it. */
export interface Reading {
  text?: RegExp;
  secondary?: RegExp;
}

/** Begins the source of a rule that fills a gap in a code. */
export const OWN = "punchfe";

/** Matches any of the sources, which are parted by semicolons. */
export function anyOf(...lists: string[]): RegExp {
  const escaped = lists.join("; ").replace(/[.()*]/g, "\\$&");
  return new RegExp(`^(${escaped.replaceAll("; ", "|")})$`);
}

/** For a method whose paper was read. */
export const PAPER = { text: /^(eq\.|section) / };

export function provenanceOf(source: string, { text, secondary }: Reading): Provenance {
  if (source.startsWith(OWN)) return "own";
  if (text?.test(source)) return "read";
  return secondary?.test(source) ? "secondary" : "recalled";
}

const MARKS: Record<Provenance, string> = {
  read: " (read)",
  secondary: " (read second-hand)",
  recalled: " (recalled)",
  own: "",
};

/** A clause with its provenance, for display. One without any, from an older result, counts as recalled. */
export function citation({ source, provenance = "recalled" }: { source: string; provenance?: Provenance }): string {
  return source && source + MARKS[provenance];
}

export const PROVENANCE_LEGEND =
  "Each clause is marked: read in the official text or the paper, read second-hand in another's account or program, " +
  "or recalled. Check a recalled clause before relying on it.";
