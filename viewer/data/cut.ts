// Where the slab is cut for a picture.
import type { RunSummary } from "../../analyses/results/format.js";
import type { Plane } from "../geometry/section.js";
import { collapseStep, figure } from "./run-text.js";

export interface Cut {
  section: "vertical" | "horizontal" | "off";
  /** Of a vertical section: degrees from the x axis, and mm from the column's centre. */
  angle: number;
  offset: number;
  /** Of a horizontal section: mm above the compression face. */
  level: number;
}

/** Moves a section off the faces of the mesh, where it would belong to two bricks or none. */
const NUDGE_MM = 0.05;

export function sectionPlane({ section, angle, offset, level }: Cut): Plane | null {
  if (section === "off") return null;
  if (section === "horizontal") return { normal: [0, 0, 1], offset: level - NUDGE_MM };
  const radians = (angle * Math.PI) / 180;
  return { normal: [Math.sin(radians), -Math.cos(radians), 0], offset: -offset - NUDGE_MM };
}

export function describeSection({ section, angle, offset, level }: Cut): string | false {
  if (section === "horizontal") return `Cut ${figure(level)} mm above the compression face`;
  const direction = { 0: "along x", 45: "along the diagonal", 90: "along y" }[angle] ?? `at ${angle}° to x`;
  return section === "vertical" && `Cut ${direction}${offset ? `, ${figure(offset)} mm from the centre` : ""}`;
}

/** Along the side that failed. Beside an opening it goes through the crack, since the axis may lie in the opening. */
export function firstSection(summary: RunSummary): Pick<Cut, "angle" | "offset"> {
  // A cut along an arm would show the web and no concrete.
  if (summary.model.shearhead) return { angle: 45, offset: 0 };
  const collapse = summary.curve.find(({ step }) => step === collapseStep(summary));
  const [x, y] = (summary.model.slab.openings.length > 0 && collapse?.openingAt) || [0, 0];
  // Rounded away from the column, and so off the face of the opening.
  const clear = (mm: number): number => Math.sign(mm) * 5 * Math.ceil(Math.abs(mm) / 5 + 0.5) + 0;
  return summary.failure?.side?.endsWith("y") ? { angle: 90, offset: clear(0 - x) } : { angle: 0, offset: clear(y) };
}
