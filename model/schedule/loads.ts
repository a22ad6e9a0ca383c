// The loads on a schedule's connection. Where a moment's sign or axis is not known, each is a load case of its own.
import type { Cells } from "./cells.js";
import type { Draft } from "./draft.js";

export const ACTIONS = ["VEd", "MEdx", "MEdy", "Mx", "My", "M"];

/** The rows of an analysis program's export that a load was worked out from. */
export interface ForceSource {
  file: string;
  rows: { line: number; role: string; cells: [header: string, text: string][] }[];
  /** How VEd, MEdx and MEdy follow from them. */
  rule: string;
}

/** In kN and kNm, along the column's own axes. */
export interface Load {
  name: string;
  line: number;
  VEd?: number;
  MEdx?: number;
  MEdy?: number;
  source?: ForceSource;
  remarks: string[];
}

export interface SupportKind {
  position: string;
  /** Whether a moment's sign makes no difference. */
  isSymmetric: boolean;
  /** Whether its axis makes none either. */
  isSquare: boolean;
  isFooting: boolean;
}

export function supportKind(draft: Draft): SupportKind {
  const position = String(draft.value("column.position") ?? draft.value("design.position") ?? "interior").toLowerCase();
  const offCentre = ["slab.openings", "slab.damage", "reinforcement.zones", "reinforcement.bars", "tendons"];
  const isSymmetric = position === "interior" && !offCentre.some((path) => draft.has(path));
  const oblong = ["column", "slab.drop", "slab.capital"].map((part) => draft.value(`${part}.size`));
  const isSquare = isSymmetric && oblong.every((size) => !Array.isArray(size) || size[0] === size[1]);
  return {
    position,
    isSymmetric,
    isSquare,
    isFooting: draft.value("support.shape") === "soil" || !!draft.value("design.soilPressure"),
  };
}

const labelled = (load: Load, label: string): string => `${load.name || `line ${load.line}`} (${label})`;

/** The load with each of these moments of either sign. */
export function withEitherSign(load: Load, moments: ("MEdx" | "MEdy")[]): Load[] {
  const [moment, ...rest] = moments.filter((key) => load[key]);
  if (!moment) return [load];
  return [1, -1].flatMap((sign) => {
    const name = labelled(load, `${sign > 0 ? "+" : "−"}${moment.at(-1)}`).replace(/([xy])\) \(/, "$1, ");
    return withEitherSign({ ...load, name, [moment]: sign * Math.abs(load[moment] ?? 0) }, rest);
  });
}

/** From the row's own cells. */
export function rowLoads(cells: Cells, line: number, { position, isSymmetric, isSquare }: SupportKind): Load[] {
  const [VEd, MEdx, MEdy, Mx, My, M] = ACTIONS.map((column) => cells.number(column));
  if (!cells.has("VEd")) cells.refuse("VEd", "is empty");
  const load: Load = { name: cells.text("Case"), line, VEd, MEdx: MEdx || (M ?? MEdx), MEdy, remarks: [] };
  if ((Mx || My) && (MEdx || MEdy || M))
    cells.refuse(Mx ? "Mx" : "My", "is given with another kind of moment; give Mx and My, or MEdx and MEdy");
  if (M && MEdx) cells.refuse("M", "is given with MEdx; give one or the other");
  if (Mx !== undefined || My !== undefined) {
    const about = { ...load, MEdx: load.MEdx || My, MEdy: MEdy || Mx };
    return isSymmetric || !(Mx || My) ? [about] : withEitherSign(about, ["MEdx", "MEdy"]);
  }
  if (!M || MEdy !== undefined || isSquare) return [load];
  if (position !== "interior" && !cells.has("Free side"))
    return [{ ...load, remarks: [`${cells.header("M")} names no axis: it is taken as MEdx.`] }];
  const remarks = [`${cells.header("M")} names no axis: it is taken along each in turn.`];
  return (["MEdx", "MEdy"] as const).flatMap((moment) => {
    const along = { ...load, remarks, MEdx: undefined, [moment]: M };
    return isSymmetric
      ? [{ ...along, name: labelled(load, `along ${moment.at(-1)}`) }]
      : withEitherSign(along, [moment]);
  });
}
