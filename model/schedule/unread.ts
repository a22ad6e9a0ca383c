// The cells under headers that are not known. No list of names is complete, so they are judged by what they hold.

import type { InputProblem } from "../errors.js";
import { whyNoVerdict } from "../features.js";
import { cellName, DATE_FAULT } from "../grid.js";
import { lookAlike } from "../look-alikes.js";
import { halfWidth } from "../numbers.js";
import type { TableRow } from "../table.js";
import { namesOtherUnit } from "../unit-remarks.js";
import { isUnit } from "../units.js";
import { isBlank } from "./cells.js";
import { readHeader } from "./headers.js";

/** A longer cell is judged by its beginning. */
const LONGEST_CELL = 500;

/** Headers under which a bare number, a letter or a tick is only a label. */
const OF_LABELS =
  /^(no|nr|n°|num(ber)?|item|row|line|index|unnamed\W*\d*|(grid|axis|axes)\b.*|grid ?lines?|rev(ision)?|date|drawing|dwg|sheet|page|zone|block|phase|project|job|checked|approved|status|label|tag|engineer|author|node|joint|member|unique name|guid|.*[\s_](id|no|ref|by))\.?$/i;
/** Headers under which any word may be a position, a moment or an opening, in whatever language. */
const OF_FEATURES = /type|condition|posit|edge|corner|wall|open|hole|void|duct|penetr|sleeve|moment|shape/i;

const POSITION =
  /\b(edge|corner|wall|perimeter|ext(?:erior|ernal)?|footing|raft)\b|^(rand|eck|rive|borde|esquina|angle)/i;
const FEATURE =
  /\b(openings?|holes?|voids?|ducts?|penetrations?|sleeves?|round|circular|lightweight|cantilever|uplift)\b/i;
const PLAIN = /^(i|int|interior|internal|inner|no|n|false|square|rect|rectangle|rectangular)\.?( column)?$/i;
const TICK = /^(yes|y|true|x|✓|✔|ec?|cc?|cor)$/i;
const DATE = /^\d{1,4}([-/.])\d{1,2}\1\d{2,4}\b/;
const NUMBERS = /^[-+−±~≈<>(\s]*[.,]?\d[\d\s.,'’/;e+−()-]*$/i;
/** As in "about 150" or H16-150, but not in S-101, B/12 or 12A. */
const NUMBER_AMONG_WORDS = /(?:^|\s|\bDN|\d[-/])[-−]?\d[\d.,]*\d(?![\p{L}\d]|[-/]\p{L})|[¼-¾⅛-⅞]/u;
const SIZE = /\d\s*(?:mm|cm|m|in|")?\s*[x×*@]\s*[-−(]?\d|[øØ⌀∅φΦ]\s*\d|=\s*[-−]?\d/;

const hasUnit = (text: string): boolean =>
  [...text.matchAll(/\d\s*([^\d\s.,;()-][^\s,;()]*)/g)].some(([, unit]) => isUnit(unit) || /^[kt]$/.test(unit));

/** Whether a cell may say something of the connection that the row's other cells do not. */
function mayMatter(header: string, text: string, position: string): boolean {
  const named = POSITION.exec(text)?.[0].toLowerCase();
  if (named && !position.toLowerCase().includes(named)) return true;
  if (SIZE.test(text) || FEATURE.test(text) || (hasUnit(text) && !/^\d\d?[A-Z]$/.test(text))) return true;
  const known = readHeader(header);
  const isLabel = OF_LABELS.test(header) || ["Column", "Level", "Case", "Notes"].includes(known?.column ?? "");
  if (isLabel || named || PLAIN.test(text) || DATE.test(text)) return false;
  return (
    [NUMBERS, NUMBER_AMONG_WORDS, TICK].some((pattern) => pattern.test(text)) ||
    namesOtherUnit(text) ||
    (OF_FEATURES.test(header) && (position === "" || /\d/.test(text)))
  );
}

/** Whether a note states a position, an opening or a moment, and the row's other cells do not. */
function noteMatters(text: string, cells: TableRow["cells"]): boolean {
  const lacks = (columns: RegExp): boolean =>
    !Object.entries(cells).some(([column, cell]) => columns.test(column) && !isBlank(cell));
  return (
    (POSITION.test(text) && lacks(/^(Position|Free side)$/)) ||
    (/\d\s*@\s*[-−(]?\d+\s*[/;,]|(opening|hole|duct)\D{0,9}\d+\s*[x×]|[x×]\s*\d+\D{0,9}(opening|hole|duct)/i.test(
      text,
    ) &&
      lacks(/^Opening/)) ||
    (/\d\s*(kN[ ·.-]?m|k(ips?)?[ ·.-]?ft)\b/i.test(text) && lacks(/^M(Ed)?[xy]?$/))
  );
}

export class UnreadCells {
  /** By the line of the header. */
  private readonly counters = new Map<number, boolean>();

  constructor(
    private readonly file: string,
    private readonly isIgnored: (header: string) => boolean,
  ) {}

  problemsOf({ line, source, section, cells }: TableRow): InputProblem[] {
    const { header } = section;
    return source.cells.flatMap((text, k) => {
      const name = header.cells[k] ?? "";
      if (isBlank(text) || this.isIgnored(name)) return [];
      const fault = source.cellFaults?.get(k);
      const matters = header.columns[k]
        ? header.columns[k] === "Notes" && noteMatters(text.slice(0, LONGEST_CELL), cells)
        : fault
          ? fault !== DATE_FAULT
          : mayMatter(name, halfWidth(text.slice(0, LONGEST_CELL)), cells.Position) &&
            !(name === "" && k === 0 && this.countsRows(section));
      if (!matters) return [];
      const remedy =
        name === "" ? "Give it a header" : "Put it under a header that is read, or leave this one out with --ignore";
      const cause = `${whyNoVerdict([`"${text.slice(0, 60)}"`])} ${lookAlike(name) ?? remedy}`;
      return { file: this.file, line, cell: cellName(k, source.row), field: name, cause };
    });
  }

  /** Whether the first cells only number the rows. */
  private countsRows({ header, rows }: TableRow["section"]): boolean {
    const { line } = header.rows[0];
    const counts =
      this.counters.get(line) ??
      rows.every(({ cells }, k) => Number(cells[0]) === Number(rows[0].cells[0] === "0" ? k : k + 1));
    this.counters.set(line, counts);
    return counts;
  }
}
