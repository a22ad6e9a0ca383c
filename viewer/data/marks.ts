// Lines that are drawn over the picture, through the concrete.
import type { CheckResult, DrawnPerimeter, MethodResult } from "../../design/types.js";
import type { Pair } from "../../model/types.js";
import type { Point } from "../geometry/solid.js";
import { figure } from "./run-text.js";

export interface Mark {
  /** A mark with no label is left out of the key. */
  label: string;
  colour: string;
  /** In pixels. */
  width: number;
  dashed?: true;
  /** Whether each line ends in an arrowhead. */
  arrows?: true;
  /** Whether each line is a ring round its one point. */
  ring?: true;
  lines: Point[][];
}

/** Those of the design value where there is one, as openings and studs may change them. */
export function perimetersOf({ mean, design }: MethodResult): DrawnPerimeter[] {
  const result = design.applicable ? design : mean;
  return (result.applicable && result.perimeters) || [];
}

const PERIMETER_COLOURS = ["#009e73", "#cc79a7", "#e69f00", "#6a3d9a", "#8c510a", "#17a2b8", "#6e7781"];

/** The control perimeters of one method, or of `all`, on the tension face. */
export function perimeterMarks({ methods }: CheckResult, chosen: string, z: number): Mark[] {
  const lift = (lines: Pair[][]): Point[][] =>
    lines.filter((line) => line.length > 1).map((line) => line.map((at) => [...at, z]));
  return methods
    .filter(({ method }) => chosen === "all" || method === chosen)
    .flatMap((result) => perimetersOf(result).map((perimeter) => ({ ...perimeter, method: result.method })))
    .flatMap(({ method, symbol, lengthMm, pieces, lost, tangents }, at): Mark[] => {
      const colour = PERIMETER_COLOURS[at % PERIMETER_COLOURS.length];
      const label = `${method}: ${symbol} = ${figure(lengthMm)} mm${lost.length > 0 ? "; dashed parts do not count" : ""}`;
      return [
        { label, colour, width: 2.5, lines: lift(pieces) },
        { label: "", colour, width: 1, dashed: true, lines: lift([...lost, ...tangents]) },
      ];
    });
}

/** The outlines of the openings, which a transparent slab would hardly show. */
export function openingMarks({ plan }: CheckResult, z: number): Mark[] {
  const lines = (plan?.openings ?? [])
    .filter((corners) => corners.length > 0)
    .map((corners) => [...corners, corners[0]].map((at): Point => [...at, z]));
  return lines.length > 0 ? [{ label: "Openings", colour: "#1c2128", width: 1.5, lines }] : [];
}
