// Five properties, each of which should move the load one way.
import { markdownTable } from "../pages.js";
import { type BenchOptions, fixed, loadOf, meshNote, runAll } from "../validation/bench.js";
import { example, type Settings } from "./slabs.js";

interface Sweep {
  name: string;
  example: string;
  values: number[];
  /** 1 if the load should rise with the value, and −1 if it should fall. */
  sense: 1 | -1;
  set(value: number): Settings;
}

/** Of the example `moment`, mm. */
const COLUMN_FACE = 150;

const SWEEPS: Sweep[] = [
  {
    name: "Depth of a drop, mm",
    example: "drop",
    values: [0, 20, 40, 60, 80, 100],
    sense: 1,
    set: (depth) => (depth > 0 ? { "slab.drop.depth": depth } : { "slab.drop": null }),
  },
  {
    name: "Column with studs, mm",
    example: "studs",
    values: [180, 220, 260, 310, 360, 420],
    sense: 1,
    set: (size) => ({ "column.size": size }),
  },
  {
    name: "Opening at the face, mm",
    example: "moment",
    values: [0, 100, 200, 300, 400, 500],
    sense: -1,
    set: (size) => ({ load: null, "slab.openings": size > 0 ? [{ size, at: [COLUMN_FACE + size / 2, 0] }] : null }),
  },
  {
    name: "Tension steel, %",
    example: "moment",
    values: [0.4, 0.7, 1, 1.3, 1.6, 2],
    sense: 1,
    set: (ratio) => ({ load: null, "reinforcement.tension": { ratio: `${ratio} %`, spacing: 125, depth: 160 } }),
  },
  {
    name: "M/V, mm",
    example: "moment",
    values: [0, 50, 100, 150, 250, 400],
    sense: -1,
    set: (eccentricity) => (eccentricity > 0 ? { "load.eccentricity": [eccentricity, 0] } : { load: null }),
  },
];

/** The most that any load goes the wrong way from any earlier one, as a part of that. */
function largestReversal(loads: number[], sense: number): number {
  return Math.max(0, ...loads.flatMap((from, k) => loads.slice(k + 1).map((to) => (sense * (from - to)) / from)));
}

export async function sweepsSection(options: BenchOptions): Promise<string> {
  const models = SWEEPS.flatMap(({ example: name, values, set }) =>
    values.map((value) => example(name)({ "mesh.density": options.mesh, ...set(value) })),
  );
  const all = (await runAll(options, "sweeps", models)).map((run) => loadOf(run) ?? Number.NaN);
  const rows = SWEEPS.map(({ name, example: slab, values, sense }) => {
    const loads = all.splice(0, values.length);
    const reversal = `${fixed(100 * largestReversal(loads, sense), 1)} %`;
    return [name, `\`${slab}\``, values.join(", "), loads.map((load) => fixed(load, 0)).join(", "), reversal];
  });
  return `${markdownTable(["Sweep", "Example", "Values", "Loads, kN", "Largest reversal"], rows)}\n\n${meshNote(options)}`;
}
