// The rows of a sheet for what only some connections have: prestress, added parts, soil and the codes' other rules.
import { asPair } from "../../model/outline.js";
import type { Installation, Model } from "../../model/types.js";
import { digits, type FigureWriter } from "./figures.js";
import { type InputRow, outlineText } from "./rows.js";

/** When a part was added to the loaded slab. */
export function installedText({ installedAt, unloadedFrom }: Installation, figure: FigureWriter): string {
  const earlier = unloadedFrom == null ? "" : `, after ${figure(unloadedFrom, "kN")}`;
  return installedAt == null ? "" : `; installed at ${figure(installedAt, "kN")}${earlier}`;
}

type Row = [label: string, text: string | false | null | undefined];

const stated = (rows: Row[]): InputRow[] => rows.flatMap(([label, text]) => (text ? [[label, text]] : []));

/** What the slab has, on either basis. */
export function featureRows(model: Model, figure: FigureWriter): InputRow[] {
  const { slab, column, reinforcement, tendons = [], design, load } = model;
  const { edges, bars } = reinforcement;
  const mm = (length: number): string => figure(length, "mm");
  const { inPlane, overlay, damage = [] } = slab;
  const { collar } = column;
  const prestress = [
    design.sigmaCp && `σcp = ${figure(design.sigmaCp, "MPa")}`,
    design.Vp && `Vp = ${figure(design.Vp, "kN")}`,
    design.ep && `ep = ${mm(design.ep)}`,
    design.unbonded && "unbonded",
  ];
  return stated([
    ["Top bars at the edge", edges && (edges.ends === "bent" ? "bent down" : "straight")],
    [
      "U-bars",
      edges?.uBars && `Ø ${mm(edges.uBars.diameter)} at ${mm(edges.uBars.spacing)}; legs of ${mm(edges.uBars.length)}`,
    ],
    ...slab.openings.map(
      ({ trimmers }, k): Row => [
        `Trimmers, opening ${k + 1}`,
        trimmers &&
          (trimmers === "replace" ? "as much steel as is cut" : `${trimmers.count} Ø ${mm(trimmers.diameter)} a side`),
      ],
    ),
    ["Drawn bars", bars && `${bars.length}, by their paths`],
    ["Prestress", prestress.filter(Boolean).join("; ")],
    ...tendons.map(
      ({ along, count, spacing, area, force, bonded, high, low }): Row => [
        `Tendons, ${along}`,
        `${count} ${bonded ? "bonded" : "unbonded"} at ${mm(spacing)}, each of ${figure(area, "mm²")} and ${figure(force, "kN")}; ${mm(high)} high at the column and ${mm(low)} in the span`,
      ],
    ),
    [
      "In its plane",
      inPlane &&
        `compression ${inPlane.stress.map((stress) => figure(stress, "MPa")).join(" and ")} along x and y; restraint ${digits(inPlane.stiffness)}`,
    ],
    ["Overlay", overlay && `${mm(overlay.thickness)} thick${installedText(overlay, figure)}`],
    ["Collar", collar && `${outlineText(collar, figure)}, ${mm(collar.depth)} deep${installedText(collar, figure)}`],
    ...damage.map(
      (region, k): Row => [
        `Damage ${k + 1}`,
        `${outlineText(region, figure)} at (${region.at.map(mm).join(", ")}); ${digits(100 * region.barLoss)} % of the bars lost${region.fc ? `; fc = ${figure(region.fc, "MPa")}` : ""}`,
      ],
    ),
    ["Sway", load.drift && `along ${load.drift}, under ${figure(load.gravity ?? 0, "kN")}`],
    ["Soil pressure", !!design.soilPressure && `${figure(design.soilPressure, "MPa")}, net`],
  ]);
}

/** What the design values alone take. */
export function ruleRows({ design: { annex, drift, integrity } }: Model, figure: FigureWriter): InputRow[] {
  const bars = integrity && asPair(integrity.count).map((count, axis) => `${count} along ${"xy"[axis]}`);
  return stated([
    [
      "National annex",
      annex && `for ec2: ${typeof annex === "string" ? annex.toUpperCase() : (annex.notes ?? "the model's own")}`,
    ],
    ["Storey drift", !!drift && `${digits(100 * drift)} %`],
    [
      "Integrity bars",
      integrity &&
        `Ø ${figure(integrity.diameter, "mm")}, ${bars?.join(" and ")}, class ${integrity.ductility}; for ${integrity.load ? figure(integrity.load, "kN") : "VEd"}`,
    ],
  ]);
}
