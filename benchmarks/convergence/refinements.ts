// Each of the twelve slabs, analysed in ways that should give one load.
import { defaultStep } from "../../analyses/punching/stepping.js";
import type { RunSummary } from "../../analyses/results/format.js";
import { meshedSymmetry } from "../../mesh/meshed-part.js";
import type { Model } from "../../model/types.js";
import { markdownTable } from "../pages.js";
import { type BenchOptions, change, fixed, loadOf, meshNote, quotient, runAll } from "../validation/bench.js";
import { type Settings, twelveSlabs } from "./slabs.js";

type Run = RunSummary | null;

/** A part of fc, far less than a laboratory can tell. */
const NUDGE = 0.004;

/** A row for each slab that has variants. `variants` sees the slab on the benchmark's mesh. */
async function tabulate(
  options: BenchOptions,
  header: string[],
  variants: (model: Model) => Settings[],
  cells: (runs: Run[]) => string[],
): Promise<string> {
  const onMesh = { "mesh.density": options.mesh };
  const cases = Object.entries(twelveSlabs(options.data))
    .map(([label, slab]) => ({ label, models: variants(slab(onMesh)).map((set) => slab({ ...onMesh, ...set })) }))
    .filter(({ models }) => models.length > 0);
  const runs = await runAll(
    options,
    "convergence",
    cases.flatMap(({ models }) => models),
  );
  const rows = cases.map(({ label, models }) => [label, ...cells(runs.splice(0, models.length))]);
  return markdownTable(["Slab", ...header], rows);
}

const changeTo = (run: Run, base: Run): string => change(quotient(loadOf(run), loadOf(base)));
const percent = (part: number, digits: number): string => `${fixed(100 * part, digits)} %`;

function range(runs: Run[]): string {
  const loads = runs.map((run) => loadOf(run) ?? Number.NaN);
  return percent((Math.max(...loads) - Math.min(...loads)) / loads[0], 1);
}

/** The parts of the work, at the peak, that the inertia took and that is not accounted for. */
function energyShares(run: Run): string[] {
  const energy = run?.failure && run.curve[run.failure.step].energyJ;
  if (!energy) return ["none", "none"];
  const { work, stored, dissipated, artificial } = energy;
  return [artificial, Math.abs(work - stored - dissipated - artificial)].map((part) => percent(part / work, 2));
}

export async function steadinessSection(options: BenchOptions): Promise<string> {
  const variants = (model: Model): Settings[] => {
    const { concrete, solver } = model;
    return [
      {},
      ...[-NUDGE, NUDGE].map((part) => ({ "concrete.class": null, "concrete.fc": (1 + part) * concrete.fc })),
      { "solver.energyTolerance": solver.energyTolerance / 10, "solver.forceTolerance": solver.forceTolerance / 10 },
      { "solver.step": defaultStep(model) / 2 },
    ];
  };
  const header = ["Load, kN", "Range for fc ± 0.4 %", "Tolerances / 10", "Step / 2", "Inertia", "Out of balance"];
  const table = await tabulate(options, header, variants, ([base, weaker, stronger, ...refined]) => [
    fixed(loadOf(base), 0),
    range([base, weaker, stronger]),
    ...refined.map((run) => changeTo(run, base)),
    ...energyShares(base),
  ]);
  return `${table}\n\n${meshNote(options)}`;
}

export async function symmetrySection(options: BenchOptions): Promise<string> {
  const variants = (model: Model): Settings[] => {
    const { x, y } = meshedSymmetry(model);
    return x && y ? [{}, { "mesh.symmetry": "half" }] : [];
  };
  const table = await tabulate(options, ["Half against quarter"], variants, ([quarter, half]) => [
    changeTo(half, quarter),
  ]);
  return `${table}\n\n${meshNote(options)}`;
}

export function meshSection(options: BenchOptions): Promise<string> {
  const variants = (): Settings[] => ["standard", "draft", "fine"].map((density) => ({ "mesh.density": density }));
  return tabulate(options, ["`standard`, kN", "`draft`", "`fine`"], variants, ([base, ...others]) => [
    fixed(loadOf(base), 0),
    ...others.map((run) => changeTo(run, base)),
  ]);
}
