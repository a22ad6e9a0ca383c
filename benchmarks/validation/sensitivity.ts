// How much the failure load owes to the mesh, the step and the tolerance.
import { defaultStep } from "../../analyses/punching/stepping.js";
import type { Model } from "../../model/types.js";
import { markdownTable } from "../pages.js";
import { type BenchOptions, change, fixed, loadOf, quotient, runAll } from "./bench.js";
import { frpSlabs, named, plainTests, shearheadTests, studTests, type Test } from "./tests.js";

/** A step of the user's does not grow with the deflection, so it can pass the default limit. */
const STEPS_WHEN_HALVED = 2000;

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
  const slabs: [family: string, test: Test][] = [
    ["plain", named(plainTests(data), "PV1")],
    ["studs", named(studTests(data), "PP4")],
    ["shearhead", named(shearheadTests(), "BH2")],
    // These vary the most, so one would not speak for the others.
    ...frpSlabs(data).map((test): [string, Test] => ["FRP", test]),
  ];
  const cases = slabs.map(([, test]) => refinements(test.model({ "mesh.density": options.mesh })));
  const loads = (await runAll(options, "sensitivity", cases.flat())).map(loadOf);
  const rows = slabs.map(([family, { specimen }], k) => {
    const [base, ...others] = loads.slice(cases[k].length * k, cases[k].length * (k + 1));
    return [`${specimen}, ${family}`, fixed(base, 0), ...others.map((load) => change(quotient(load, base)))];
  });
  return markdownTable(["Slab", "Load, kN", "`draft`", "`fine`", "Half the step", "Tolerances / 10"], rows);
}
