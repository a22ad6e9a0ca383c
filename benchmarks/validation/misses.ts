// Why the slabs with shearheads miss their tests: the same slabs, under other readings of the paper.
import type { RunSummary } from "../../analyses/results/format.js";
import type { Concrete } from "../../model/types.js";
import { markdownTable } from "../pages.js";
import { type BenchOptions, example, fixed, loadOf, meshNote, modeOf, predictiveExample, runAll } from "./bench.js";
import { PAPER } from "./steel.js";

type Variation = (concrete: Concrete) => Record<string, unknown>;

const PAPERS_TOLERANCE = { "solver.energyTolerance": 1e-3, "solver.forceTolerance": 1 };
const EQUAL_DISPLACEMENTS = { "support.control": "displacement" };
/** The paper's equation 10 has no Poisson coupling, though its text adds some as a prestrain. */
const TO_THE_LETTER = { ...PAPERS_TOLERANCE, ...EQUAL_DISPLACEMENTS, "concrete.nu": 0 };

/** What the paper leaves open or does otherwise, and a change too small to matter. */
const READINGS: Record<string, Variation> = {
  "As in `examples/`": () => ({}),
  "ft raised by 0.1 %": ({ ft }) => ({ "concrete.ft": 1.001 * ft }),
  "The paper's tolerance: energy 10⁻³ alone": () => PAPERS_TOLERANCE,
  "Supports at equal displacements": () => EQUAL_DISPLACEMENTS,
  "Both, and the slab may lift off": () => ({
    ...PAPERS_TOLERANCE,
    ...EQUAL_DISPLACEMENTS,
    "support.lift": true,
  }),
  "No lateral cracking": () => ({ "concrete.lateralCracking": false }),
  "`confinementLaw: kupfer-richart`": () => ({ "concrete.confinementLaw": "kupfer-richart" }),
  "Ten times Gc": ({ Gc }) => ({ "concrete.Gc": 10 * Gc }),
  "`poisson: fading`": () => ({ "concrete.poisson": "fading" }),
  "ν = 0": () => ({ "concrete.nu": 0 }),
  "ν = 0, the paper's tolerance and equal displacements": () => TO_THE_LETTER,
  "The same on 300 mm pads": () => ({ ...TO_THE_LETTER, "support.pad": 300 }),
};

function briefLoad(run: RunSummary | null): string {
  const [load, mode] = [fixed(loadOf(run), 0), modeOf(run)];
  return mode === "punching" || mode === "none" ? load : `${load}, ${mode}`;
}

async function readingsTable(options: BenchOptions): Promise<string> {
  const slabs = PAPER.map(({ file }) => example(file));
  const models = Object.values(READINGS).flatMap((vary) =>
    PAPER.map(({ file }, k) => example(file, { "mesh.density": options.mesh, ...vary(slabs[k].concrete) })),
  );
  const loads = (await runAll(options, "readings", models)).map(briefLoad);
  return markdownTable(
    ["`eder2010`, kN", ...slabs.map(({ name }) => name)],
    Object.keys(READINGS).map((name, row) => [name, ...loads.slice(row * slabs.length, (row + 1) * slabs.length)]),
  );
}

async function controlsTable(options: BenchOptions): Promise<string> {
  const { shape, size } = example("h1").column;
  const columns = {
    "Its hollow column": {},
    "A concrete column": { column: { shape, size: size[0], type: "concrete" } },
  };
  const models = Object.values(columns).flatMap((column) =>
    [{ shearhead: null }, {}].map((steel) =>
      predictiveExample("h1", { "mesh.density": options.mesh, ...column, ...steel }),
    ),
  );
  const loads = (await runAll(options, "controls", models)).map(briefLoad);
  return markdownTable(
    ["H1 with `predictive`, kN", "Without the shearhead", "With it"],
    Object.keys(columns).map((name, row) => [name, ...loads.slice(2 * row, 2 * row + 2)]),
  );
}

export async function missesSection(options: BenchOptions): Promise<string> {
  return [meshNote(options), await readingsTable(options), await controlsTable(options)].join("\n\n");
}
