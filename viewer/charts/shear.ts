import type { CutForces } from "../../analyses/forces/cut.js";
import type { Chart } from "../chart.js";
import { figure } from "../data/run-text.js";

/** The shear per length round perimeters, by their names. */
export function shearChart(step: number, perimeters: [name: string, forces: CutForces][]): Chart {
  const degrees = ([x, y]: number[]): number => ((Math.atan2(y, x) * 180) / Math.PI + 360) % 360;
  return {
    title: `Shear round the column, step ${step}`,
    file: "shear",
    xLabel: "Angle from the x axis (°)",
    yLabel: "Shear (kN/m)",
    xRange: [0, 360],
    series: perimeters.map(([name, { stations, shearKn }]) => ({
      label: `${name}: ${figure(shearKn)} kN in all`,
      points: stations.map(({ at, shearKnPerM }) => [degrees(at), shearKnPerM]),
    })),
  };
}
