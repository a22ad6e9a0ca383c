import { strToU8, zipSync } from "fflate";

const TYPES = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/** A number, an inline string, the XML of a cell if it begins with `<c`, or a number in a format or a built-in one. */
export type Cell = string | number | { value: number; format: string | number };

const FIRST_OWN_FORMAT = 164;

function stylesXml(formats: (string | number)[]): string {
  const id = (k: number): number => (typeof formats[k] === "number" ? formats[k] : FIRST_OWN_FORMAT + k);
  const codes = formats.map((code, k) =>
    typeof code === "number"
      ? ""
      : `<numFmt numFmtId="${id(k)}" formatCode="${code.replaceAll('"', "&quot;").replaceAll("<", "&lt;")}"/>`,
  );
  const styles = formats.map((_, k) => `<xf numFmtId="${id(k)}"/>`);
  return `<styleSheet><numFmts>${codes.join("")}</numFmts><cellXfs>${styles.join("")}</cellXfs></styleSheet>`;
}

function cellXml(cell: Cell, formats: (string | number)[]): string {
  if (typeof cell === "object") return `<c s="${formats.push(cell.format) - 1}"><v>${cell.value}</v></c>`;
  if (typeof cell === "number") return `<c><v>${cell}</v></c>`;
  return cell.startsWith("<c") ? cell : `<c t="inlineStr"><is><t>${cell}</t></is></c>`;
}

/** The least that makes an .xlsx file. A sheet whose name begins with a point is hidden. */
export function workbook(
  sheets: Record<string, Cell[][]>,
  sharedStrings = "",
  encode: (xml: string) => Uint8Array = strToU8,
): Buffer {
  const formats = [0];
  const link = (id: string, type: string): string =>
    `<Relationship Id="${id}" Type="${TYPES}/${type}" Target="/xl/${id}.xml"/>`;
  const names = Object.keys(sheets);
  const list = names.map(
    (name, k) => `<sheet name="${name}" r:id="s${k}"${name.startsWith(".") ? ' state="hidden"' : ""}/>`,
  );
  const parts = {
    "_rels/.rels": `<Relationships>${link("workbook", "officeDocument")}</Relationships>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${link("strings", "sharedStrings")}${link("styles", "styles")}${names.map((_, k) => link(`s${k}`, "worksheet")).join("")}</Relationships>`,
    "xl/workbook.xml": `<workbook xmlns:r="${TYPES}"><sheets>${list.join("")}</sheets></workbook>`,
    "xl/strings.xml": `<sst>${sharedStrings}</sst>`,
    ...Object.fromEntries(
      names.map((name, k) => {
        const rows = sheets[name].map((row) => `<row>${row.map((cell) => cellXml(cell, formats)).join("")}</row>`);
        return [`xl/s${k}.xml`, `<worksheet><sheetData>${rows.join("")}</sheetData></worksheet>`];
      }),
    ),
    "xl/styles.xml": stylesXml(formats),
  };
  return Buffer.from(zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, encode(xml)]))));
}
