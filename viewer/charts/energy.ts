// Where the work of the load has gone.
import type { StepRecord } from "../../analyses/results/types.js";
import type { Chart } from "../chart.js";
import { figure } from "../data/run-text.js";

const TERMS = {
  work: "Work of the load",
  stored: "Stored",
  dissipated: "Dissipated",
  artificial: "Taken by the artificial inertia",
} as const;

/** None for a run that kept no balance, or took one step. */
export function energyCharts(curve: StepRecord[]): Chart[] {
  if (curve.filter(({ energyJ }) => energyJ).length < 2) return [];
  const series = Object.entries(TERMS).map(([term, label]) => ({
    label,
    points: curve.flatMap(({ step, energyJ }): [number, number][] =>
      energyJ ? [[step, energyJ[term as keyof typeof TERMS]]] : [],
    ),
  }));
  return [{ title: "Energy", xLabel: "Step", yLabel: "Energy (J)", series }];
}

export function describeEnergy({ energyJ }: StepRecord): string | null {
  if (!energyJ || !(energyJ.work > 0)) return null;
  const [stored, dissipated, artificial] = [energyJ.stored, energyJ.dissipated, energyJ.artificial].map(
    (joules) => `${((100 * joules) / energyJ.work).toFixed(1)} %`,
  );
  return `Of ${figure(energyJ.work)} J of work, ${stored} is stored, ${dissipated} dissipated and ${artificial} taken by the artificial inertia`;
}
