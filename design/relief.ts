// What the soil and the tendons carry within a control perimeter does not cross it.
import { clearance } from "../model/outline.js";
import { slabExtent } from "../model/tendons.js";
import type { Model, Outline } from "../model/types.js";
import { actionOn, type Connection } from "./connection.js";
import type { Piece } from "./line.js";
import { areaWithin } from "./perimeter.js";
import type { Verdict } from "./verdict.js";
import type { Worksheet } from "./worksheet.js";

export interface ReliefRule {
  /** The factor by which the eccentricity raises the stress, as an equation. */
  factor: string;
  /** The soil within this line is deducted. */
  line: Piece[];
  /** The tendons' vertical component, in N. */
  uplift: number;
  sources: [soil: string, tendons: string];
  /** Ends the symbols, where a calculation has more than one relief. */
  tag?: string;
}

export interface Relief {
  /** The shear on the perimeter with its factor, as an equation. */
  action: string;
  /** From the shear that the perimeter carries to the column's force. */
  atColumn(verdict: Verdict): Verdict;
}

export const isOnSoil = ({ support, design }: Model): boolean => !!support.soil || !!design.soilPressure;

/** How far a perimeter may lie from the support and stay on a pad. */
export function roomOnPad({ model, support }: Connection): number {
  return model.support.soil && !model.design.soilPressure ? clearance(support, model.slab) : Number.POSITIVE_INFINITY;
}

export const OFF_THE_PAD = "The control perimeter leaves the footing: check it as a beam, or with struts and ties.";

const areaOf = ({ shape, size: [x, y] }: Outline): number => (shape === "circle" ? Math.PI / 4 : 1) * x * y;

function padArea(model: Model): number {
  const [x, y] = [0, 1].map((axis) => slabExtent(model, axis)).map(([least, most]) => most - least);
  return model.slab.shape === "circle" ? areaOf(model.slab) : x * y;
}

/** Beyond the kern the pad lifts, and the pressure under the column is less than the mean. */
function liftsOff({ model: { slab, floor }, eccentricity }: Connection): boolean {
  const [x, y] = (eccentricity ?? [0, 0]).map((e, axis) => Math.abs(e) / slab.size[axis]);
  return !floor && (slab.shape === "circle" ? 8 * Math.hypot(x, y) : 6 * (x + y)) > 1;
}

/** The soil's part as a force, or as a share of the column's force. */
function soilRelief(connection: Connection, sheet: Worksheet, { line, sources, tag = "" }: ReliefRule) {
  const { model } = connection;
  if (!isOnSoil(model)) return {};
  sheet.warnings.push("Bending, one-way shear and the soil's bearing are not checked.");
  if (!model.design.soilPressure && liftsOff(connection)) {
    sheet.warnings.push("The load acts outside the footing's kern, so no soil pressure is deducted.");
    return {};
  }
  const holes = model.slab.openings.reduce((sum, opening) => sum + areaOf(opening), 0);
  const area = Math.max(areaWithin(connection, line) - holes, 0);
  sheet.given(`Ain${tag}`, "mm²", `the area whose soil pressure is deducted${holes ? ", less openings" : ""}`, area);
  if (model.design.soilPressure) {
    sheet.given("σgd", "MPa", "design.soilPressure", model.design.soilPressure);
    sheet.derive(`Vg${tag}`, "kN", `{σgd} × {Ain${tag}}`, sources[0]);
    return { force: `{Vg${tag}}` };
  }
  sheet.given("Af", "mm²", "the area on the soil", padArea(model));
  sheet.derive(`rg${tag}`, "", `{Ain${tag}}/{Af}`, sources[0]);
  return { share: `{rg${tag}}` };
}

/** A factor for a regular floor acts on the net shear. A moment is not relieved. */
export function reliefOf(connection: Connection, sheet: Worksheet, rule: ReliefRule): Relief {
  const { factor, uplift, sources, tag = "" } = rule;
  const { force, share } = soilRelief(connection, sheet, rule);
  if (uplift !== 0) sheet.given(`Vp${tag}`, "kN", "the tendons' vertical component", uplift, sources[1]);
  const forces = [force, uplift !== 0 && `{Vp${tag}}`].filter((term) => typeof term === "string");
  if (!share && forces.length === 0) return { action: `${factor} × {VEd}`, atColumn: (verdict) => verdict };
  const deducted = [...forces, ...(share ? [`${share} × {VEd}`] : [])].join(" − ");
  if (actionOn(connection) !== null)
    sheet.derive(`VEd,red${tag}`, "kN", `{VEd} − ${deducted}`, sources[share || force ? 0 : 1]);
  const gain = connection.eccentricity ? factor : null;
  const divisor = [gain ?? "1", ...(share ? [share] : [])].join(" − ");
  const columnForce = (shear: string): string => {
    const sum = [gain ? `${gain} × ${shear}` : shear, ...forces].join(" + ");
    return divisor === "1" ? sum : `(${sum})/(${divisor})`;
  };
  return {
    action: gain ? `(${factor} × {VEd} − ${deducted})` : `${factor} × {VEd,red${tag}}`,
    atColumn(verdict) {
      const symbol = `${/^\{([^}]+)\}$/.exec(verdict.equation)?.[1] ?? "V"},col`;
      const load = sheet.derive(symbol, "kN", columnForce(verdict.equation));
      const slope = sheet.work(`${gain ?? "1"}/(${divisor})`).value;
      return { ...verdict, load, equation: `{${symbol}}`, ceiling: load + slope * (verdict.ceiling - verdict.load) };
    },
  };
}
