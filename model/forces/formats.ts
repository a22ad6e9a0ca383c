// How analysis programs lay out their forces: a table of headers and signs for each.
import { z } from "zod";
import { locating, readDocument } from "../document.js";
import { InputError } from "../errors.js";
import { parseWith } from "../parse.js";
import { choice } from "../quantity.js";

const header = z.string().min(1).max(100);
const headers = z.union([header, z.array(header).min(1).max(20)]);

const formatSchema = z
  .strictObject({
    formatVersion: z.literal(1).optional(),
    title: header,
    /** `supports`: a row is what the slab puts on a support. `columns`: it is the forces at a section of a column. */
    rows: choice(["supports", "columns"], ""),
    /** Where `name` and `case` have one header, its cells hold both, with a slash between. */
    name: headers,
    level: headers.optional(),
    case: headers.optional(),
    type: headers.optional(),
    step: headers.optional(),
    /** Upwards along a column. Without it, the foot of a column comes before its top. */
    station: headers.optional(),
    /** Words that mark a load combination in its `type`, or else its `case`. Where there are any, only they are used. */
    combinations: z.array(header).max(20).optional(),
    /** A header after `-`, or after `±` if its sign is not known. VEd is compression; MEdx shifts it along +x. */
    VEd: header,
    MEdx: header.optional(),
    MEdy: header.optional(),
    /** Whether x and y are the plan's or the column's own. */
    axes: choice(["plan", "column"], "").optional(),
    /** For headers that have none. */
    units: z.strictObject({ force: header, moment: header.optional() }).optional(),
    /** Shown with the results. */
    note: z.string().max(500).optional(),
  })
  .refine((format) => format.rows === "supports" || format.case !== undefined, {
    path: ["case"],
    message: "is needed to pair the forces below and above",
  });

export type ForceFormat = z.output<typeof formatSchema>;

const ETABS = {
  level: "Story",
  case: ["Output Case", "Load Case/Combo"],
  type: "Case Type",
  step: "Step Number",
  combinations: ["Combination", "NonStatic", "NonLin"],
};
const RFEM = {
  rows: "supports",
  name: ["No.", "Node No.", "Node"],
  case: ["Loading", "Load Case"],
} satisfies Partial<ForceFormat>;
const RECALLED = "Its layout is partly recalled, and was not checked against a real file.";

/** Where two have the same headers, the first is the one that is recognised. */
const FORMATS: Record<string, ForceFormat> = {
  "etabs-columns": {
    title: "ETABS column forces",
    rows: "columns",
    name: "Column",
    ...ETABS,
    station: "Station",
    ...{ VEd: "-P", MEdx: "M3", MEdy: "M2", axes: "column" },
    note: "Its signs are those of the maker’s manual, and were not checked against a real file. Axis 2 is taken along c1.",
  },
  "etabs-reactions": {
    title: "ETABS joint reactions",
    rows: "supports",
    name: ["Label", "Joint Label"],
    ...ETABS,
    ...{ VEd: "FZ", MEdx: "-MY", MEdy: "MX" },
  },
  safe: {
    title: "SAFE punching shear data",
    rows: "supports",
    ...{ name: "Point", case: "Combo", VEd: "Vu", MEdx: "±Mu3", MEdy: "±Mu2", axes: "column" },
    note: `${RECALLED} It holds only the combination that governs in SAFE.`,
  },
  rfem: { title: "RFEM support forces, Z down", ...RFEM, VEd: "PZ", MEdx: "-MY", MEdy: "MX", note: RECALLED },
  "rfem-z-up": { title: "RFEM support forces, Z up", ...RFEM, VEd: "-PZ", MEdx: "MY", MEdy: "-MX", note: RECALLED },
  scia: {
    title: "SCIA reactions",
    rows: "supports",
    name: "Name",
    case: "Case",
    VEd: "Rz",
    MEdx: "-My",
    MEdy: "Mx",
    note: RECALLED,
  },
  "robot-columns": {
    title: "Robot member forces",
    rows: "columns",
    name: ["Member/Node/Case", "Bar/Node/Case"],
    case: ["Member/Node/Case", "Bar/Node/Case"],
    combinations: ["(C)"],
    ...{ VEd: "FX", MEdx: "±MY", MEdy: "±MZ", axes: "column" },
    note: `${RECALLED} The members' z is taken along c1, below and above alike.`,
  },
  "robot-reactions": {
    title: "Robot reactions",
    rows: "supports",
    ...{ name: "Node/Case", case: "Node/Case", combinations: ["(C)"], VEd: "FZ", MEdx: "-MY", MEdy: "MX" },
    note: RECALLED,
  },
  "ram-concept": {
    title: "RAM Concept column reactions",
    rows: "supports",
    name: ["ID", "Column", "Number"],
    case: ["Load Combination", "Combination", "Loading"],
    ...{ VEd: "Fz", MEdx: "±Ms", MEdy: "±Mr", axes: "column" },
    note: `${RECALLED} Each row must be the sum of the columns below and above.`,
  },
};

export const FORCE_FORMATS = Object.keys(FORMATS);

/** From a name, a YAML or JSON file, or what such a file holds. */
export function forceFormat(given: string | ForceFormat): ForceFormat {
  if (typeof given !== "string") return parseWith(formatSchema, given);
  if (FORCE_FORMATS.includes(given.toLowerCase())) return FORMATS[given.toLowerCase()];
  if (!/\.(ya?ml|json)$/i.test(given)) {
    const cause = `expected a YAML or JSON file, or one of ${FORCE_FORMATS.join(", ")}, not "${given}"`;
    throw new InputError({ field: "forcesFormat", cause });
  }
  const document = readDocument(given);
  return locating(document, () => parseWith(formatSchema, document.value));
}

export const TERMS = ["VEd", "MEdx", "MEdy"] as const;

/** `-MY` as its sign and its header; the sign is 0 if it is not known. */
export function termOf(text: string): { sign: number; header: string } {
  const [, mark, header] = /^(±|\+\/?-|[-−+]?)\s*(.*)$/s.exec(text) ?? [];
  return { sign: mark.length > 1 || mark === "±" ? 0 : mark === "" || mark === "+" ? 1 : -1, header };
}
