// How much the failure load owes to the mesh, the step, the tolerance and the choice of laws.
import { defaultStep } from "../../analyses/punching/stepping.js";
import { groupBy } from "../../analyses/validation/statistics.js";
import type { Model } from "../../model/types.js";
import { markdownTable } from "../pages.js";
import {
  type BenchOptions,
  change,
  example,
  fixed,
  loadOf,
  meanAndCov,
  predictiveExample,
  quotient,
  runAll,
  specimensAt,
} from "./bench.js";

/** Short steps through a long collapse pass the default limit, which would leave the run without a load. */
const STEPS_WHEN_HALVED = 2000;

function refinements(model: Model): Model[] {
  const { mesh, solver } = model;
  return [
    model,
    { ...model, mesh: { ...mesh, density: mesh.density === "draft" ? "standard" : "fine" } },
    { ...model, solver: { ...solver, step: defaultStep(model) / 2, maxSteps: STEPS_WHEN_HALVED } },
    {
      ...model,
      solver: { ...solver, energyTolerance: solver.energyTolerance / 10, forceTolerance: solver.forceTolerance / 10 },
    },
  ];
}

export async function sensitivitySection(options: BenchOptions): Promise<string> {
  const onMesh = { "mesh.density": options.mesh };
  const all = specimensAt(options);
  const round = all.filter(({ model }) => model.slab.shape === "circle");
  const firstOfEachSeries = groupBy(round, ({ series }) => series).map(([, [first]]) => first);
  const tested = [...all.filter(({ specimen }) => specimen === "PG-1"), ...firstOfEachSeries];
  const models = [example("s1", onMesh), predictiveExample("s1", onMesh), ...tested.map(({ model }) => model)];
  const loads = (await runAll(options, "sensitivity", models.flatMap(refinements))).map(loadOf);
  const rows = models.map((model, k) => {
    const [base, ...others] = loads.slice(4 * k, 4 * k + 4);
    return [
      model.name,
      `\`${model.concrete.model}\``,
      fixed(base, 0),
      ...others.map((load) => change(quotient(load, base))),
    ];
  });
  return markdownTable(["Slab", "Laws", "Load, kN", "Next finer mesh", "Half the step", "Tolerances / 10"], rows);
}

const ALTERNATIVES: Record<string, unknown>[] = [
  {},
  { "concrete.cracks": "fixed" },
  { "concrete.cracks": "rotating" },
  { "concrete.shear": "damage" },
  { "concrete.shear": "aggregate" },
  { "concrete.shear": "al-mahaidi" },
  { "concrete.band": "projected" },
  { "concrete.band": "volume" },
  { "concrete.confinementLaw": "hsieh-ting-chen" },
];

/** The alternatives run at the draft mesh, on the first slab of each of these series. */
const SAMPLED_SERIES = ["Birkle", "Elstner & Hognestad", "Guandalini", "Hallgren", "Tolf"];

export async function alternativesSection(options: BenchOptions): Promise<string> {
  const sets = ALTERNATIVES.map((set) => {
    const all = specimensAt({ ...options, mesh: "draft" }, set);
    return SAMPLED_SERIES.flatMap((name) => all.find(({ series }) => series === name) ?? []);
  });
  const runs = await runAll(
    options,
    "alternatives",
    sets.flat().map(({ model }) => model),
  );
  const rows = sets.map((specimens, k) => {
    const ratios = specimens.map(({ testKn }, i) => quotient(testKn, loadOf(runs[k * specimens.length + i])));
    const name = Object.entries(ALTERNATIVES[k]).map(([path, value]) => `\`${path}: ${value}\``);
    return [name.join() || "The defaults", ...ratios.map((ratio) => fixed(ratio, 2)), meanAndCov(ratios)];
  });
  return markdownTable(["Laws", ...sets[0].map(({ model }) => model.name), "Mean / COV"], rows);
}
