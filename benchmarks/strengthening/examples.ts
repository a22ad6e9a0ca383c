// Each example beside the same slab without its feature.
import type { RunSummary } from "../../analyses/results/format.js";
import { exampleAt, loadOf, type Options, runCached } from "../connections/cases.js";
import { markdownTable } from "../pages.js";
import { shown } from "./sweeps.js";

const WITHOUT: Record<string, Record<string, unknown>> = {
  bolts: { shearReinforcement: null },
  "bonded-bars": { shearReinforcement: null },
  overlay: { "slab.overlay": null },
  collar: { "column.collar": null },
  tendons: { tendons: null },
  restraint: { "slab.inPlane": null },
  corroded: { "slab.damage": null },
  drift: { load: null },
  footing: { support: { size: 1400 } },
};

/** Unlike a time, it does not depend on what else the machine does. */
const workOf = ({ solver, mesh }: RunSummary): number => (solver?.iterations ?? Number.NaN) * mesh.equations;

export async function examplesTable(options: Options): Promise<string> {
  const rows: string[][] = [];
  for (const [name, set] of Object.entries(WITHOUT)) {
    const [run, plain] = await runCached(options, [exampleAt(options, name), exampleAt(options, name, set)]);
    const drift = run.failure?.driftRatio;
    const result = drift === undefined ? shown(loadOf(run)) : `${shown(100 * drift, 2)} %`;
    rows.push([`\`${name}\``, result, shown(loadOf(plain)), shown(workOf(run) / workOf(plain), 1)]);
    console.log(`${name}: ${shown(run.seconds.total)} s, and ${shown(plain.seconds.total)} s without`);
  }
  return markdownTable(["Example", "kN", "Without", "Work"], rows);
}
