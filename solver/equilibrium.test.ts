import { expect, test } from "vitest";
import { Block } from "../benchmarks/bricks/block.js";
import { concreteSolid, elasticSolid } from "../materials/catalogue.js";
import { resolveConcrete } from "../model/concrete-defaults.js";
import { lineSearch } from "./line-search.js";

const TOLERANCES = { energyTolerance: 1e-12, forceTolerance: 1e-5, maxIterations: 200 };

/** A 100 mm cube in uniaxial compression; the load is its stress. */
function cube({ held = true } = {}) {
  const block = new Block([1, 1, 1], (x, y, z) => [100 * x, 100 * y, 100 * z]);
  for (const axis of held ? [0, 1, 2] : [1, 2]) block.hold((...place) => place[axis] === 0, [axis]);
  block.pull(0, [-1, 0, 0]);
  const concrete = resolveConcrete({ fc: 30, E: 25_000, nu: 0.2, confinement: false, band: "projected" });
  const bricks = block.data(3, [concreteSolid(concrete, 100)]);
  return block.assemble([bricks]);
}

/** The pattern's displacement, a volume, at a strain of 0.0012, where Feenstra's parabola gives 25 MPa. */
const SQUEEZE = 0.0012 * 100 ** 3;

test("load control and displacement control find the same point of the curve", () => {
  const [loaded, pushed] = [cube().equilibrium, cube().equilibrium];
  expect(loaded.underLoad(25, TOLERANCES).verdict).toBe("converged");
  expect(loaded.displacement / SQUEEZE).toBeCloseTo(1, 4);
  pushed.moveTo(SQUEEZE);
  expect(pushed.atDisplacement(0, TOLERANCES).load).toBeCloseTo(25, 4);
});

test("a zero step converges at once", () => {
  const { equilibrium, assembler } = cube();
  expect(equilibrium.underLoad(0, TOLERANCES)).toMatchObject({ verdict: "converged", iterations: 0, energyNorm: 0 });
  equilibrium.moveTo(SQUEEZE);
  const { load } = equilibrium.atDisplacement(0, TOLERANCES);
  assembler.commit();
  expect(equilibrium.atDisplacement(load, TOLERANCES)).toMatchObject({ verdict: "converged", iterations: 0 });
});

test("a state has the same norms whichever matrix was last factorised", () => {
  const { equilibrium, assembler } = cube();
  equilibrium.underLoad(29, TOLERANCES);
  const normsAt = (load) => equilibrium.underLoad(load, { ...TOLERANCES, maxIterations: 0 });
  const onElasticMatrix = normsAt(29.5);
  const elastic = assembler.values.slice();
  equilibrium.refresh();
  expect(assembler.values).not.toEqual(elastic);
  expect(onElasticMatrix.energyNorm).toBeGreaterThan(0);
  expect(normsAt(29.5)).toEqual(onElasticMatrix);
});

test("a load above the strength finds no equilibrium", () => {
  expect(cube().equilibrium.underLoad(31, TOLERANCES).verdict).not.toBe("converged");
});

test("a structure with no support is a mechanism", () => {
  const { equilibrium, stable } = cube({ held: false });
  expect(stable && equilibrium.underLoad(1, TOLERANCES).verdict === "converged").toBe(false);
});

test("the line search shortens an overshoot and lengthens a timid step", () => {
  expect(lineSearch(1, (length) => 1 - 4 * length)).toBeCloseTo(0.25, 12);
  expect(lineSearch(1, (length) => 1 - length / 30)).toBeGreaterThan(2);
});

test("the force norm is the residual over the load itself, with moments as pairs of forces", () => {
  const block = new Block([1, 1, 1], (x, y, z) => [100 * x, 100 * y, 100 * z]);
  block.hold((x) => x === 0, [0, 1, 2]);
  // An even pressure gives each corner of a face −1/12 of its force, and each mid-side node 1/3.
  block.pull(0, [1, 0, 0]);
  const normOf = (rotations) => {
    const { equilibrium } = block.assemble([block.data(3, [elasticSolid({ E: 1000, nu: 0 })])], {
      dead: block.pattern,
      rotations,
    });
    return equilibrium.underLoad(0, { ...TOLERANCES, maxIterations: 0 }).forceNorm;
  };
  expect(normOf(undefined)).toBeCloseTo(Math.sqrt(4 / 144 + 4 / 9), 9);
  const midSides = block.where((x, y, z) => x === 1 && (y === 0.5 || z === 0.5));
  expect(normOf({ nodes: midSides, lever: 10 })).toBeCloseTo(Math.sqrt(4 / 144 + 4 / 900), 9);
});
