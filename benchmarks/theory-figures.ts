// Draws the figures of docs/theory/laws.md from the laws and the mesher themselves.
// Run: node dist/benchmarks/theory-figures.js
import { writeFileSync } from "node:fs";
import { concreteSolid } from "../materials/catalogue.js";
import { ELASTIC_LIMIT } from "../materials/crushing.js";
import { yieldExcess } from "../materials/plastic-damage/surface.js";
import { MaterialPoint } from "../materials/point.js";
import { TensionLaw } from "../materials/softening.js";
import { buildMesh } from "../mesh/build.js";
import { resolveConcrete } from "../model/concrete-defaults.js";
import { readModel } from "../model/read.js";
import type { Concrete } from "../model/types.js";
import { type Chart, chartSvg, type Series, type XY } from "../viewer/chart.js";
import { meshFigure } from "./theory/mesh-figure.js";

const FC = 30;
const CONCRETE = resolveConcrete({ fc: FC });
const DEPTH = 200;

const steps = (from: number, to: number, count: number): number[] =>
  Array.from({ length: count + 1 }, (_, k) => from + (k * (to - from)) / count);

/** How far the surface lies from the principal stresses `from`, in multiples of `towards`; all are over fc. */
function reach(from: number[], towards: number[], compression: number): number {
  let [inside, outside] = [0, 20];
  while (outside - inside > 1e-6) {
    const middle = (inside + outside) / 2;
    const [a, b, c] = from.map((stress, k) => stress + middle * towards[k]);
    const mises = Math.sqrt(((a - b) ** 2 + (b - c) ** 2 + (c - a) ** 2) / 2);
    if (yieldExcess((a + b + c) / 3, mises, Math.max(a, b, c), CONCRETE.ft / FC, compression) < 0) inside = middle;
    else outside = middle;
  }
  return inside;
}

const planeStress = (compression: number): XY[] =>
  steps(0, 2 * Math.PI, 360).map((angle) => {
    const radius = reach([0, 0, 0], [Math.cos(angle), Math.sin(angle), 0], compression);
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  });

/** `side` is 1 where one principal stress lies above two equal ones, and −1 where it lies below them. */
const meridian = (side: number): XY[] =>
  steps(-2, 0.06, 206).map((p) => [p, reach([p, p, p], [(2 * side) / 3, -side / 3, -side / 3], 1)]);

/** A cube under uniaxial stress, in ‰ and MPa, both as magnitudes. */
function uniaxial(concrete: Concrete, size: number, last: number): XY[] {
  const point = new MaterialPoint(concreteSolid(concrete, DEPTH), size);
  return steps(0, last, 400).map((strain) => {
    if (!point.moveTo([strain, null, null, 0, 0, 0])) throw new Error(`${concrete.model} fails at ${strain}`);
    return [1000 * Math.abs(strain), Math.abs(point.stress[0])];
  });
}

const bricks = (models: Concrete["model"][], sizes: number[], last: number): Series[] =>
  models.flatMap((model, k) =>
    sizes.map(
      (size, hue): Series => ({
        ...{ label: `${model}, ${size} mm`, hue, style: k === 0 ? "line" : "dashed" },
        points: uniaxial(resolveConcrete({ fc: FC, model }), size, last),
      }),
    ),
  );

const CHARTS: Record<string, Chart> = {
  softening: {
    ...{ title: "The softening curves", xLabel: "Crack width x = w ft/Gf", yLabel: "Stress over ft, s(x)" },
    yRange: [0, 1.2],
    series: (["exponential", "linear", "hordijk", "brittle", "plastic"] as const).map((softening) => {
      const law = new TensionLaw({ ...CONCRETE, softening });
      return { label: softening, points: [0, ...steps(1e-6, 6, 120)].map((x) => [x, law.partLeft(x)]) };
    }),
  },
  tension: {
    ...{ title: `One brick in tension, fc = ${FC} MPa`, xLabel: "Strain, ‰", yLabel: "Stress, MPa" },
    series: bricks(["fracture-plastic"], [25, 50, 100], 0.01),
  },
  compression: {
    ...{ title: `One brick in compression, fc = ${FC} MPa`, xLabel: "Shortening, ‰", yLabel: "Stress, MPa" },
    series: bricks(["fracture-plastic", "eder2010"], [100, 200], -0.04),
  },
  "plane-stress": {
    ...{ title: "The surface in plane stress", xLabel: "First stress over fc", yLabel: "Second stress over fc" },
    ...{ xRange: [-1.5, 0.3], yRange: [-1.5, 0.3] },
    series: [
      { label: "first yield", style: "dashed", points: planeStress(ELASTIC_LIMIT) },
      { label: "peak", points: planeStress(1) },
    ],
  },
  meridians: {
    ...{ title: "Its meridians at the peak", xLabel: "Mean stress p/fc", yLabel: "Von Mises stress q/fc" },
    series: [
      { label: "compressive", points: meridian(-1) },
      { label: "tensile", points: meridian(1) },
    ],
  },
};

const save = (name: string, svg: string): void => writeFileSync(`docs/images/laws-${name}.svg`, svg);

for (const [name, chart] of Object.entries(CHARTS)) {
  // The narrow plot is square, so that both stresses have one scale.
  save(name, chartSvg(chart, { width: ["plane-stress", "meridians"].includes(name) ? 380 : 640 }));
}
const mesh = buildMesh(readModel("examples/s1.yaml", { "mesh.density": "standard" }));
save("mesh", meshFigure(mesh, `A quarter of slab S1: the standard mesh, ${mesh.bricks.part.length} bricks`));
