// Finds an analysis program's table of forces in a file, and the format that it is in.
import { InputError, unlessRefused } from "../errors.js";
import { halfWidth } from "../numbers.js";
import { type Table, tableFinder } from "../table.js";
import { isWhole, squash, type TableLayout } from "../table-header.js";
import { isUnit } from "../units.js";
import { FORCE_FORMATS, type ForceFormat, forceFormat, TERMS, termOf } from "./formats.js";

const WORDS = ["name", "level", "case", "type", "step"] as const;

/** `FZ (kN)`, `FZ [kN]` or `FZ kN`. */
export function splitUnit(header: string): [name: string, unit: string] {
  const text = halfWidth(header).trim();
  const [, name, unit] = /^(.*?)[([]([^()[\]]*)[)\]]$/s.exec(text) ?? /^(.+?)[\s_,]+([^\s_,]+)$/s.exec(text) ?? [];
  return name && (isUnit(unit) || /[)\]]$/.test(text)) ? [name, unit.trim()] : [text, ""];
}

function layoutOf(format: ForceFormat, sheet?: string): TableLayout {
  const terms = TERMS.filter((term) => format[term] !== undefined);
  const spellings = [
    ...[...WORDS, "station" as const].flatMap((column) => [format[column] ?? []].flat().map((name) => [column, name])),
    ...terms.map((term) => [term, termOf(format[term] ?? "").header]),
  ];
  // Reversed, so that a header of both the name and the case is the name's.
  const columns = new Map(spellings.toReversed().map(([column, name]) => [squash(name), column]));
  const pairing =
    format.rows === "columns" ? ["case", "station"].filter((column) => [...columns.values()].includes(column)) : [];
  const required = ["name", ...pairing, ...terms];
  return {
    required,
    optional: [...WORDS, "station", ...TERMS].filter((column) => !required.includes(column)),
    words: [...WORDS],
    columnOf: (header) => columns.get(squash(header)) ?? columns.get(squash(splitUnit(header)[0])),
    sheet,
  };
}

/** The built-in formats whose headers the file has, but for those that share all theirs with an earlier one. */
function recognised(find: ReturnType<typeof tableFinder>, sheet?: string): string[] {
  const places = new Set<unknown>();
  return FORCE_FORMATS.filter((name) => {
    const layout = layoutOf(forceFormat(name), sheet);
    const { header } = find(layout);
    if (!header || !isWhole(header, layout) || places.has(header.grid)) return false;
    places.add(header.grid);
    return true;
  });
}

/** The title of the export that a file is; undefined if it is none. */
export function exportTitle(file: string, sheet?: string): string | undefined {
  const [name] = unlessRefused(() => recognised(tableFinder(file), sheet)) ?? [];
  return name && forceFormat(name).title;
}

export function findForces(
  file: string,
  given?: string | ForceFormat,
  sheet?: string,
): { table: Table; format: ForceFormat } {
  const find = tableFinder(file);
  const [name, ...others] = given === undefined ? recognised(find, sheet) : [given];
  if (name === undefined) {
    const cause = `has the headers of none of ${FORCE_FORMATS.join(", ")}; name one with --forces-format to see which it lacks, or write a format of your own`;
    throw new InputError({ file, field: "", cause });
  }
  if (others.length > 0) {
    throw new InputError({
      file,
      field: "",
      cause: `holds ${[name, ...others].join(" and ")}; choose with --forces-format`,
    });
  }
  const format = forceFormat(name);
  return { table: find(layoutOf(format, sheet)).table(), format };
}
