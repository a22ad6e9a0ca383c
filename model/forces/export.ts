// An analysis program's forces, by support or column and by load case.
import { InputError, type InputProblem } from "../errors.js";
import { isNumeric } from "../grid.js";
import { ValueError } from "../numbers.js";
import type { Table, TableRow } from "../table.js";
import { countNumbers, type Section } from "../table-sections.js";
import { splitUnit } from "./find.js";
import { type ForceFormat, TERMS, termOf } from "./formats.js";

const MODE = /^(modal|modes?|lin(mod|buck)\w*)$/i;
const BOUND = /^(max|min)(?:imum)?\.?$/i;
const BOUND_IN_NAME = /^(.*\S)\s+\(?(max|min)\)?$/i;
/** The largest of one component, with the others that go with it. */
const CONCURRENT = /^(max|min)\.?\s*[FPMRNV]-?[xyzrs23]?['′]?$|>>|<</i;
const UNSIGNED = /\b(CQC|SRSS)\b/;
const SUM = /^(sum|total|Σ|∑)/i;

/** Names are alike whatever their case, spaces and width. */
export const key = (name: string): string => name.normalize("NFKC").toLowerCase().replace(/\s+/g, "");

export interface ForceRow {
  row: TableRow;
  /** VEd, MEdx and MEdy by the format's signs, in kN and kNm. */
  values: number[];
  station: number;
  /** For one side of an envelope, whose values need not occur together. */
  bound?: "max" | "min";
  /** Such as "Max Fz", for values that do. */
  context?: string;
}

/** A support, or one storey of a column. */
export interface Member {
  name: string;
  level: string;
  cases: Map<string, ForceRow[]>;
  /** Of its bad rows. */
  problems: InputProblem[];
}

export interface ForceExport {
  file: string;
  format: ForceFormat;
  /** In the order of the file. */
  members: Member[];
  /** The load cases that are left out. */
  otherCases: string[];
  /** Of the lines that are not blank. */
  counts: { rows: number; ofOtherCases: number; noData: number };
}

interface NamedRow {
  row: TableRow & { problems?: InputProblem[] };
  name: string;
  level: string;
  loadCase: string;
}

/** A row without a name is of the support above it. */
function namedRows(table: Table, format: ForceFormat): NamedRow[] {
  const holdsCase = String(format.name) === String(format.case);
  let [name, level, loadCase] = ["", "", ""];
  return [...table.rows, ...table.broken]
    .sort((a, b) => a.line - b.line)
    .flatMap((row) => {
      const { cells, source } = row;
      const isSum = cells.name === "" && !SUM.test(cells.case) && source.cells.some((cell) => SUM.test(cell));
      if (isSum || (countNumbers(source) === 0 && source.cells.filter(Boolean).length <= 2 && cells.VEd === ""))
        return [];
      const parts = holdsCase ? cells.name.split("/").map((part) => part.trim()) : [cells.name];
      if (cells.name !== "")
        [name, loadCase] = [parts[0], holdsCase ? parts.slice(row.headers.name.split("/").length - 1).join("/") : ""];
      [level, loadCase] = [cells.level || level, cells.case.normalize("NFKC") || loadCase];
      return { row, name, level, loadCase };
    });
}

const wildcard = (pattern: string): ((name: string) => boolean) => {
  const parts = pattern.trim().toLowerCase().split("*");
  return (name) => {
    const text = name.toLowerCase();
    let at = 0;
    const isInOrder = parts.every((part) => {
      at = text.indexOf(part, at) + part.length;
      return at >= part.length && text.startsWith(part, at - part.length);
    });
    return parts.length === 1
      ? text === parts[0]
      : isInOrder && text.startsWith(parts[0]) && text.endsWith(parts[parts.length - 1]);
  };
};

/** Those that are named; or else the combinations; or, if there are none, all but the modes. */
function caseFilter(
  rows: NamedRow[],
  { combinations = [] }: ForceFormat,
  named: readonly string[],
  file: string,
): (row: NamedRow) => boolean {
  const stem = (name: string): string => BOUND_IN_NAME.exec(name)?.[1] ?? name;
  const names = [...new Set(rows.map(({ loadCase }) => stem(loadCase)))];
  const unknown = named.find((pattern) => !names.some(wildcard(stem(pattern))));
  if (unknown !== undefined) {
    throw new InputError({
      file,
      field: "cases",
      cause: `it has no load case "${unknown}"; it has ${names.slice(0, 20).join(", ")}`,
    });
  }
  const chosen = new Set(named.flatMap((pattern) => names.filter(wildcard(stem(pattern)))));
  if (named.length > 0) return ({ loadCase }) => chosen.has(stem(loadCase));
  const isMarked = ({ row, loadCase }: NamedRow): boolean =>
    combinations.some((word) => key(row.cells.type || loadCase).includes(key(word)));
  const marked = new Set(rows.filter(isMarked).map(({ loadCase }) => loadCase));
  if (marked.size === 0) return ({ row, loadCase }) => !MODE.test(row.cells.type || loadCase);
  // A row that does not say what it is may be a combination.
  return ({ row, loadCase }) => marked.has(loadCase) || loadCase === "" || (!!row.headers.type && !row.cells.type);
}

/** In the header; or in a heading above it that spans several, as in "Support Forces [kN]"; or in the format. */
function unitsOf({ header, positions }: Section, format: ForceFormat): string[] {
  let above: string[] = [];
  for (const { line, cells } of header.grid.rows()) {
    if (line >= header.rows[0].line) break;
    above = cells;
  }
  return TERMS.map((term) => {
    const position = positions.get(term) ?? -1;
    const heading = above.slice(1, position + 1).findLast(Boolean) ?? "";
    return (
      splitUnit(header.cells[position] ?? "")[1] ||
      splitUnit(heading)[1] ||
      (format.units?.[term === "VEd" ? "force" : "moment"] ?? "")
    );
  });
}

function readValues(
  table: Table,
  row: TableRow,
  format: ForceFormat,
  units: string[],
  problems: InputProblem[],
): number[] {
  return [...TERMS, "station" as const].map((column, k) => {
    if (row.headers[column] === "") return 0;
    try {
      // As spreadsheets may show a negative number.
      const text = row.cells[column].replace(/^\(([\d.,]+)\)$|^([\d.,]+)-$/, "-$1$2");
      if (text === "") throw new ValueError("is empty");
      if (column === "station") return table.quantity(row, column, "length", "m");
      if (units[k] === "" && isNumeric(text) && /\d$/.test(text))
        throw new ValueError(
          `has no unit; give it in the header, as in ${row.headers[column]} (${k === 0 ? "kN" : "kNm"})`,
        );
      const value = table.quantity(row, column, k === 0 ? "force" : "moment", units[k], text);
      return termOf(format[column] ?? "").sign < 0 ? 0 - value : value;
    } catch (error) {
      if (!(error instanceof ValueError)) throw error;
      problems.push(table.problem(row, column, error.message));
      return Number.NaN;
    }
  });
}

/** Older exports end the name of a case with its bound. A case of a support may also just be named so. */
function boundOf(
  { row, loadCase }: NamedRow,
  isBoundInName: (stem: string) => boolean,
): Pick<ForceRow, "bound" | "context"> & { stem: string } {
  const { cells, source } = row;
  const labels = source.cells.filter((cell) => cell && cell !== cells.name && cell !== cells.level && !isNumeric(cell));
  const [, stem, suffix] = BOUND_IN_NAME.exec(loadCase) ?? [];
  const inName = stem !== undefined && cells.type === "" && isBoundInName(stem);
  const word = inName
    ? suffix
    : (labels.map((cell) => BOUND.exec(cell)?.[1]).find(Boolean) ?? (UNSIGNED.test(loadCase) ? "max" : undefined));
  const bound = word && (word.toLowerCase() === "max" ? "max" : "min");
  return {
    stem: inName ? stem : loadCase,
    bound: bound || undefined,
    context: labels.find((cell) => CONCURRENT.test(cell)),
  };
}

/** Throws if a row cannot be told from those of any support. A bad cell goes to its member's `problems`. */
export function readExport(table: Table, format: ForceFormat, cases: readonly string[] = []): ForceExport {
  const { file } = table;
  const rows = namedRows(table, format);
  const lost = rows.flatMap(({ row, name }) => {
    if (row.problems && !row.problems[0].cell) return row.problems;
    return name === "" ? table.problem(row, "name", "is empty") : [];
  });
  if (lost.length > 0) throw new InputError(lost.slice(0, 20));
  if (rows.length === 0) throw new InputError({ file, field: "", cause: "has no rows" });
  const isWanted = caseFilter(rows, format, cases, file);
  const withMin = new Set(rows.map(({ loadCase }) => /^(.*\S)\s+\(?min\)?$/i.exec(loadCase)?.[1]));
  const [members, units, otherCases] = [new Map<string, Member>(), new Map<Section, string[]>(), new Set<string>()];
  let ofOtherCases = 0;
  for (const named of rows) {
    const { row, name, level } = named;
    const member: Member = members.get(key(`${level}/${name}`)) ?? { name, level, cases: new Map(), problems: [] };
    members.set(key(`${level}/${name}`), member);
    if (!isWanted(named)) {
      otherCases.add(named.loadCase);
      ofOtherCases++;
      continue;
    }
    if (!units.has(row.section)) units.set(row.section, unitsOf(row.section, format));
    if (row.problems) member.problems.push(...row.problems);
    const values = row.problems ? [] : readValues(table, row, format, units.get(row.section) ?? [], member.problems);
    const { stem, ...extreme } = boundOf(named, (stem) => format.rows === "columns" || withMin.has(stem));
    const loadCase = row.cells.step && !extreme.bound ? `${stem}, step ${row.cells.step}` : stem;
    const forces = { row, values: values.slice(0, 3), station: values[3], ...extreme };
    if (!member.cases.get(loadCase)?.push(forces)) member.cases.set(loadCase, [forces]);
  }
  const noData = table.noData.length + table.rows.length + table.broken.length - rows.length;
  return {
    file,
    format,
    members: [...members.values()],
    otherCases: [...otherCases],
    counts: { rows: rows.length, ofOtherCases, noData },
  };
}
