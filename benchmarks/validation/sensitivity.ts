// How much the failure load owes to the mesh, the step and the tolerance.
import { join } from "node:path";
import { defaultStep } from "../../analyses/punching/stepping.js";
import { readModel } from "../../model/read.js";
import type { Model } from "../../model/types.js";
import { markdownTable, ROOT } from "../pages.js";
import { type BenchOptions, change, fixed, loadOf, quotient, runAll } from "./bench.js";
import { frpSlabs, named, plainTests, shearheadTests, studLayouts, studTests, type Test } from "./tests.js";

/** A step of the user's does not grow with the deflection, so it can pass the default limit. */
const STEPS_WHEN_HALVED = 2000;

type Slab = [label: string, model: Model];

function refinements(model: Model): Model[] {
  const { mesh, solver } = model;
  return [
    model,
    { ...model, mesh: { ...mesh, density: "draft" } },
    { ...model, mesh: { ...mesh, density: "fine" } },
    { ...model, solver: { ...solver, step: defaultStep(model) / 2, maxSteps: STEPS_WHEN_HALVED } },
    {
      ...model,
      solver: { ...solver, energyTolerance: solver.energyTolerance / 10, forceTolerance: solver.forceTolerance / 10 },
    },
  ];
}

export async function sensitivitySection(options: BenchOptions): Promise<string> {
  const { data } = options;
  const set = { "mesh.density": options.mesh };
  const tested = (family: string, test: Test): Slab => [`${test.specimen}, ${family}`, test.model(set)];
  const slabs: Slab[] = [
    tested("plain", named(plainTests(data), "PV1")),
    tested("studs", named(studTests(data), "PP4")),
    tested("studs", named(studLayouts(data), "3 rings of 16 × 14 mm")),
    tested("shearhead", named(shearheadTests(), "BH2")),
    ["`edge-opening`, a floor", readModel(join(ROOT, "examples", "edge-opening.yaml"), set)],
    // These vary the most, so one would not speak for the others.
    ...frpSlabs(data).map((test) => tested("FRP", test)),
  ];
  const cases = slabs.map(([, model]) => refinements(model));
  const loads = (await runAll(options, "sensitivity", cases.flat())).map(loadOf);
  const rows = slabs.map(([label], k) => {
    const [base, ...others] = loads.slice(cases[k].length * k, cases[k].length * (k + 1));
    return [label, fixed(base, 0), ...others.map((load) => change(quotient(load, base)))];
  });
  return markdownTable(["Slab", "Load, kN", "`draft`", "`fine`", "Half the step", "Tolerances / 10"], rows);
}
