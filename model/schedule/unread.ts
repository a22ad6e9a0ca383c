// The cells under headers that are not known. No list of names is complete, so they are judged by what they hold.

import type { InputProblem } from "../errors.js";
import { whyNoVerdict } from "../features.js";
import { cellName, DATE_FAULT } from "../grid.js";
import { halfWidth } from "../numbers.js";
import type { TableRow } from "../table.js";
import { namesOtherUnit } from "../unit-remarks.js";
import { isUnit } from "../units.js";
import { isBlank } from "./cells.js";
import { readHeader } from "./headers.js";

/** Headers under which a bare number, a letter or a tick is only a label. */
const OF_LABELS =
  /^(no|nr|n°|num(ber)?|item|row|line|index|unnamed\W*\d*|(grid|axis|axes)\b.*|grid ?lines?|rev(ision)?|date|drawing|dwg|sheet|page|zone|block|phase|project|job|checked|approved|status|label|node|joint|member|unique name|guid|.*[\s_](id|no|ref|by))\.?$/i;
/** Headers under which any word may be a position, a moment or an opening, in whatever language. */
const OF_FEATURES = /type|condition|posit|edge|corner|wall|open|hole|void|duct|penetr|sleeve|moment|shape/i;

const POSITION = /\b(edge|corner|wall|perimeter|exter(?:ior|nal)|footing|raft)\b|^(rand|eck|rive|borde|esquina|angle)/i;
const FEATURE =
  /\b(openings?|holes?|voids?|ducts?|penetrations?|sleeves?|round|circular|lightweight|cantilever|uplift)\b/i;
const PLAIN = /^(i|int|interior|internal|inner|no|n|false|square|rect|rectangle|rectangular)\.?( column)?$/i;
const TICK = /^(yes|y|true|x|✓|✔|e|c|cor)$/i;
const DATE = /^\d{1,4}([-/.])\d{1,2}\1\d{2,4}\b/;
const NUMBERS = /^[-+−±~≈<>(\s]*[.,]?\d[\d\s.,'’/;e+−()-]*\*?$/i;
const SIZE = /\d\s*(?:mm|cm|m|in|")?\s*[x×*@]\s*[-−(]?\d|[øØ⌀∅φΦ]\s*\d|=\s*[-−]?\d/;

const hasUnit = (text: string): boolean =>
  [...text.matchAll(/\d\s*([^\d\s.,;()-][^\s,;()]*)/g)].some(([, unit]) => isUnit(unit) || /^[kt]$/.test(unit));

/** Whether a cell may say something of the connection that the row's other cells do not. */
function mayMatter(header: string, text: string, position: string): boolean {
  const named = POSITION.exec(text)?.[0].toLowerCase();
  if (named && !position.toLowerCase().includes(named)) return true;
  if (SIZE.test(text) || FEATURE.test(text) || hasUnit(text) || namesOtherUnit(text)) return true;
  const known = readHeader(header);
  const isLabel = OF_LABELS.test(header) || ["Column", "Level", "Case", "Notes"].includes(known?.column ?? "");
  if (isLabel || named || PLAIN.test(text) || DATE.test(text)) return false;
  return NUMBERS.test(text) || TICK.test(text) || (OF_FEATURES.test(header) && (position === "" || /\d/.test(text)));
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
        ? header.columns[k] === "Notes" && cells.Position === "" && /^(edge|corner)\b/i.test(text)
        : fault
          ? fault !== DATE_FAULT
          : mayMatter(name, halfWidth(text), cells.Position) && !(name === "" && k === 0 && this.countsRows(section));
      if (!matters) return [];
      const remedy = name === "" ? "Give it a header" : "Give it a known header, or leave the header out with --ignore";
      const cause = `${whyNoVerdict([`"${text.slice(0, 60)}"`])} ${remedy}`;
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
