// The worksheets of an .xlsx file. Of the synchronous readers, SheetJS and its forks give a text formula without a value
// as blank and a damaged sheet as empty, and unpack without a limit; a blank cell can turn a failing column into a pass.
import { cellPlace, DATE_FAULT, type Grid, type GridRow, MOST_COLUMNS } from "../grid.js";
import { Archive, type XmlElement } from "./archive.js";
import { type NumberFormat, PLAIN, readFormats } from "./formats.js";

/** Merged cells over more rows than this are layout, not data. */
const LONGEST_MERGE = 1000;

interface Workbook {
  archive: Archive;
  strings: string[];
  formats: NumberFormat[];
  /** Set by programs that write formulas without working them out; they store 0 as each one's value. */
  isUncalculated: boolean;
}

interface StoredCell {
  type: string;
  style: number;
  value?: string;
  hasFormula?: boolean;
}

export type Worksheet = Grid & { sheet: string; hidden: boolean };

function relationships(archive: Archive, part: string): { id: string; type: string; part: string }[] {
  const resolve = (target: string): string =>
    (target.startsWith("/") ? target : part.replace(/[^/]*$/, "") + target)
      .replace(/[^/]+\/\.\.\/|(?<![^/])\.\//g, "")
      .replace(/^\//, "");
  const found: ReturnType<typeof relationships> = [];
  archive.walk(part.replace(/[^/]*$/, "_rels/$&.rels"), ({ attributes: { Id, Type, Target } }) => {
    if (Type && Target) found.push({ id: Id, type: Type.replace(/.*\//, ""), part: resolve(Target) });
  });
  return found;
}

/** Rich text is in several runs; `rPh` holds a guide to pronunciation. */
const isText = ({ name, parent }: XmlElement): boolean => name === "t" && parent?.name !== "rPh";

function readStrings(archive: Archive, part: string): string[] {
  const strings = [""];
  archive.walk(part, (element) => {
    if (isText(element)) strings[strings.length - 1] += element.text;
    if (element.name === "si") strings.push("");
  });
  return strings.slice(0, -1);
}

const unescaped = (text: string): string =>
  text
    .replace(/_x([0-9A-F]{4})_/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)))
    .replace(/[\u00a0\u202f]/g, " ")
    .trim();

function cellContent(cell: StoredCell, book: Workbook): { text: string; isNumber?: boolean; fault?: string } {
  const { type, value = "", hasFormula } = cell;
  const isEmpty = type === "str" ? cell.value === undefined : value === "";
  if (hasFormula && (isEmpty || (book.isUncalculated && value === "0"))) {
    return {
      text: "=",
      fault: "is a formula with no stored value; recalculate the workbook in a spreadsheet and save it",
    };
  }
  if (value === "") return { text: "" };
  if (type === "e") return { text: value, fault: `holds the error ${value}` };
  if (type === "b") return { text: value === "1" ? "TRUE" : "FALSE" };
  const { isDate, scale, before, after, afterText, fault } = book.formats[cell.style] ?? PLAIN;
  if (type !== "n" && type !== "d") {
    const text = type === "s" ? book.strings[Number(value)] : value;
    if (text === undefined) return { text: "?", fault: "is damaged: its text is missing" };
    return { text: unescaped(/\d\s*$/.test(text) ? `${text} ${afterText}` : text) };
  }
  if (isDate || type === "d") return { text: value, fault: DATE_FAULT };
  // A spreadsheet shows 15 digits, and stores 17.
  const shown = Number((scale * Number(value)).toPrecision(15));
  return { text: `${before}${shown}${after}`, isNumber: true, fault };
}

/** A name merged down over its load cases stands for each of them. */
function fillDown(rows: Map<number, Required<Omit<GridRow, "fault">>>, range: string): void {
  const [from, to = from] = range.split(":").map(cellPlace);
  const { position } = from;
  const top = rows.get(from.row);
  if (!top?.cells[position] || to.row - from.row > LONGEST_MERGE) return;
  const fault = top.cellFaults.get(position);
  for (let row = from.row + 1; row <= to.row; row++) {
    const below = rows.get(row);
    if (!below) continue;
    below.cells[position] = top.cells[position];
    if (top.numbers.has(position)) below.numbers.add(position);
    if (fault) below.cellFaults.set(position, fault);
  }
}

function readRows(book: Workbook, part: string, mostRows: number): GridRow[] {
  const rows: Parameters<typeof fillDown>[0] = new Map();
  let stored: Pick<StoredCell, "value" | "hasFormula"> = {};
  // A row or cell without an address follows the one before it.
  let [row, position] = [1, 0];
  const addCell = ({ attributes, parent }: XmlElement): void => {
    row = Number(parent?.attributes.r ?? row);
    if (attributes.r) position = cellPlace(attributes.r).position;
    if (!(row >= 1 && position >= 0 && position < MOST_COLUMNS)) {
      throw book.archive.refuse(`is a damaged workbook: ${part} has a cell outside the sheet`);
    }
    const { text, isNumber, fault } = cellContent(
      { type: attributes.t ?? "n", style: Number(attributes.s ?? 0), ...stored },
      book,
    );
    if (text !== "") {
      const entry = rows.get(row) ?? {
        line: row,
        row,
        cells: [] as string[],
        numbers: new Set(),
        cellFaults: new Map(),
      };
      rows.set(row, entry);
      entry.cells[position] = text;
      if (isNumber) entry.numbers.add(position);
      if (fault) entry.cellFaults.set(position, fault);
    }
    stored = {};
    position++;
  };
  const visit = (element: XmlElement): void => {
    const { name, parent, attributes, text } = element;
    if (name === "v" || isText(element)) stored.value = (stored.value ?? "") + text;
    else if (name === "f" && parent?.name === "c") stored.hasFormula = true;
    else if (name === "c") addCell(element);
    else if (name === "row") [row, position] = [Number(attributes.r ?? row) + 1, 0];
    else if (name === "mergeCell") fillDown(rows, attributes.ref ?? "");
  };
  book.archive.walk(part, visit, () => rows.size > mostRows);
  return [...rows.values()];
}

/** Each sheet is unpacked when its rows are first asked for, and is read no further than just past `mostRows`. */
export function worksheets(bytes: Uint8Array, file: string, mostRows: number): Worksheet[] {
  const archive = new Archive(bytes, file);
  const main = relationships(archive, "").find(({ type }) => type === "officeDocument")?.part ?? "";
  const listed: XmlElement["attributes"][] = [];
  let isUncalculated = false;
  if (main.endsWith(".xml")) {
    archive.walk(main, ({ name, attributes }) => {
      if (name === "sheet") listed.push(attributes);
      if (name === "calcPr") isUncalculated = ["1", "true"].includes(attributes.fullCalcOnLoad);
    });
  }
  if (listed.length === 0) throw archive.refuse("is not an .xlsx workbook; save it as CSV or .xlsx");
  const parts = relationships(archive, main);
  const partOf = (kind: string): string => parts.find(({ type }) => type === kind)?.part ?? "";
  const strings = readStrings(archive, partOf("sharedStrings"));
  const book: Workbook = { archive, strings, formats: readFormats(archive, partOf("styles")), isUncalculated };
  return listed.flatMap(({ name = "", id, state = "visible" }) => {
    const part = parts.find((other) => other.id === id && other.type === "worksheet")?.part;
    if (!part) return [];
    let read: GridRow[] | undefined;
    const rows = (): GridRow[] => {
      read ??= readRows(book, part, mostRows);
      return read;
    };
    return { sheet: name, hidden: state !== "visible", rows };
  });
}
