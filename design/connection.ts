// A model as the hand methods see it, in N and mm, with either mean or characteristic strengths.
import { designEccentricity, freeEdges } from "../model/plan.js";
import { STRENGTH_MARGIN } from "../model/strength-class.js";
import type { Model, Outline, Pair, Position, ShearReinforcement } from "../model/types.js";
import { isWallPosition, wallPart } from "../model/walls.js";
import { tensionDepths } from "./flexure/section.js";

export type Basis = "mean" | "design";

/** One section of the slab round a support, with one choice of the free edges that its perimeters run to. */
export interface Connection {
  model: Model;
  basis: Basis;
  /** The column, or the capital or drop outside which the section lies. */
  support: Outline;
  /** What a drop or a capital adds to the slab's depth here. */
  thickening: number;
  /** Whether the perimeters run to the free edge at −x, and to that at −y. */
  edges: [x: boolean, y: boolean];
  /** Then `model` is that of the part that counts, and its free edges stand for the rest of the wall. */
  wall: "wall-end" | "wall-corner" | null;
  /** The shear reinforcement that counts here. */
  studs: ShearReinforcement | null;
  /** Mean effective depth. */
  d: number;
  /** Mean, or characteristic on the design basis. `fyw` is for shear reinforcement. */
  fc: number;
  fy: number;
  fyw: number;
  /** 1 on the mean basis. */
  gammaC: number;
  gammaS: number;
  /** Of the shear force from the column's centre; null if no moment is given. */
  eccentricity: Pair | null;
  lightweight: boolean;
}

export const AXES = ["x", "y"] as const;

/** kg/m³ */
const HEAVIEST_LIGHTWEIGHT = 2200;

/** The section round the column in the slab's own depth, with perimeters that run to every free edge. */
export function connectionOf(given: Model, basis: Basis): Connection {
  const model = wallPart(given);
  const { column, concrete, reinforcement, shearReinforcement, design, load } = model;
  const [dx, dy] = tensionDepths(reinforcement);
  const wall = isWallPosition(design.position) ? design.position : null;
  // At a wall the factor is fixed, and a moment of zero is none.
  const counted = (e: Pair | null): Pair | null => (wall && !e?.some((part) => part !== 0) ? null : e);
  const mean: Connection = {
    model,
    basis,
    support: column,
    thickening: 0,
    edges: [column.position !== "interior", column.position === "corner"],
    wall,
    studs: shearReinforcement,
    d: (dx + dy) / 2,
    fc: concrete.fc,
    fy: reinforcement.fy,
    fyw: shearReinforcement?.fy ?? reinforcement.fy,
    gammaC: 1,
    gammaS: 1,
    eccentricity: counted(load.eccentricity ?? designEccentricity(design)),
    lightweight: concrete.density <= HEAVIEST_LIGHTWEIGHT,
  };
  if (basis === "mean") return mean;
  const fy = design.fyk ?? reinforcement.fy;
  // Legs with no strength of their own have taken the bars' mean, which is no characteristic value.
  const fyw = model.derived.includes("shearReinforcement.fy") ? Math.min(mean.fyw, fy) : shearReinforcement?.fy;
  return {
    ...mean,
    fc: design.fck ?? concrete.fc - STRENGTH_MARGIN,
    fy,
    fyw: design.fywk ?? fyw ?? fy,
    gammaC: design.gammaC,
    gammaS: design.gammaS,
    eccentricity: counted(designEccentricity(design) ?? load.eccentricity),
  };
}

/** As the perimeters make it: those of an edge column may close round it. */
export function positionOf({ edges: [x, y] }: Connection): Position {
  if (x && y) return "corner";
  return x || y ? "edge" : "interior";
}

/** Along an axis: how much of the support lies in the slab, and how far the slab goes on to the free edge. */
export function extentOf({ model, support, edges }: Connection, axis: number): [inSlab: number, overhang: number] {
  const size = support.size[axis];
  const beyond = edges[axis] ? -size / 2 - freeEdges(model.column)[axis] : 0;
  return [size + Math.min(beyond, 0), Math.max(beyond, 0)];
}

/** Of the floor, along x and y; null for a specimen or a pad. */
export function spansOf({ design, floor, support }: Model): Pair | null {
  const isPad = support.soil && !design.soilPressure;
  return floor?.span ?? (design.span && !isPad ? [design.span, design.span] : null);
}

/** Beyond this ratio of spans, the moment does not change sign at 0.22 of them. */
export const isOblong = (spans: Pair): boolean => Math.max(...spans) > 2 * Math.min(...spans);

/** The design shear force in N; the mean values do not depend on it. */
export function actionOn({ model, basis }: Connection): number | null {
  return basis === "design" && model.design.VEd != null ? 1000 * model.design.VEd : null;
}

/** Of the circle with the same area. */
export function equivalentRadius({ shape, size }: Outline): number {
  return shape === "circle" ? size[0] / 2 : Math.sqrt((size[0] * size[1]) / Math.PI);
}

/** Cracks run through lightweight aggregate, so it adds no roughness. */
export function roughness({ model, lightweight }: Connection): number {
  return lightweight ? 0 : model.concrete.aggregate;
}

export const toRadians = (degrees: number): number => (degrees * Math.PI) / 180;
