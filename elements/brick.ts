// Forces and stiffness of 20-node bricks. The sums over nodes and points are small matrix products in SIMD.
import { createLaw, findMaterial } from "../materials/catalogue.js";
import { ElasticLaw } from "../materials/elastic.js";
import type { GaussPoint, SolidLaw } from "../materials/solid.js";
import { type BrickData, POINT_SIZE, POINT_VOLUME, RULE_SLOPES, SIZE_LENGTH, SIZE_STRIDE } from "./brick-data.js";
import { Sampler } from "./brick-samples.js";
import { BRICK_NODES } from "./brick-shape.js";
import type { ElementGroup } from "./group.js";
import { createSmallProduct } from "./small-product.js";

const DOFS = 3 * BRICK_NODES;
/** Three slopes for each of 27 points, padded to a multiple of 4. */
const ROW = 84;
const BYTES = 8;
/** The place of component (i, j) among XX YY ZZ XY YZ XZ. */
const COMPONENT = [0, 3, 5, 3, 1, 4, 5, 4, 2];

// Scratch space for this thread. As constants of the module these compile to plain addresses.
const { multiply, allocate } = createSmallProduct();
const strain = allocate(6);
const stress = allocate(6);
const secant = allocate(36);
const elasticMatrix = allocate(36);
const context: GaussPoint = { index: 0, brick: 0, level: 0.5, length: 0.5, edges: allocate(9) };
/** Natural slopes for each order, as [node][point, axis] and transposed. */
const SLOPES = [0, 1].map(() => allocate(BRICK_NODES * ROW));
const SLOPES_BY_POINT = [0, 1].map(() => allocate(ROW * BRICK_NODES));
/** [component][node] */
const nodal = allocate(DOFS);
/** [component][point, natural axis]: the displacement gradient, then the stress that works on it. */
const gradient = allocate(3 * ROW);
/** [node][point, axis], with a spare node to make a multiple of 3. */
const spatialSlopes = allocate((BRICK_NODES + 1) * ROW);
/** [component][point, axis][dof]: the stress that a unit dof causes, times the point's volume. */
const unitStress = allocate(3 * ROW * DOFS);
const matrix = allocate((DOFS + 3) * DOFS);
// Reading `byteOffset` is a call, which the search for forces cannot afford.
const [NODAL, GRADIENT] = [nodal.byteOffset, gradient.byteOffset];
const SLOPES_AT = SLOPES.map(({ byteOffset }) => byteOffset);
const SLOPES_BY_POINT_AT = SLOPES_BY_POINT.map(({ byteOffset }) => byteOffset);

RULE_SLOPES.forEach((rule, index) => {
  rule.forEach(({ slopes }, point) => {
    slopes.forEach((slope, k) => {
      const [node, column] = [Math.floor(k / 3), 3 * point + (k % 3)];
      SLOPES[index][node * ROW + column] = slope;
      SLOPES_BY_POINT[index][column * BRICK_NODES + node] = slope;
    });
  });
});

/** From `gradient` to `strain`, at the Gauss point that is `index` among all and `point` in its brick. */
function measureStrain(points: Float64Array, index: number, point: number): void {
  let xx = 0;
  let yy = 0;
  let zz = 0;
  let xy = 0;
  let yz = 0;
  let xz = 0;
  for (let column = 3 * point, at = POINT_SIZE * index; column < 3 * point + 3; column++, at += 3) {
    const dx = points[at];
    const dy = points[at + 1];
    const dz = points[at + 2];
    const u = gradient[column];
    const v = gradient[ROW + column];
    const w = gradient[2 * ROW + column];
    xx += u * dx;
    yy += v * dy;
    zz += w * dz;
    xy += u * dy + v * dx;
    yz += v * dz + w * dy;
    xz += u * dz + w * dx;
  }
  strain[0] = xx;
  strain[1] = yy;
  strain[2] = zz;
  strain[3] = 0.5 * xy;
  strain[4] = 0.5 * yz;
  strain[5] = 0.5 * xz;
}

/** The mass is proportional to the elastic stiffness, so its force is a stress. */
function addInertia(elastic: ElasticLaw, inertia: Float64Array, coasting: Float64Array, index: number): void {
  const at = 6 * index;
  const shear = 2 * inertia[0] * elastic.shearModulus;
  const xx = strain[0] - coasting[at];
  const yy = strain[1] - coasting[at + 1];
  const zz = strain[2] - coasting[at + 2];
  const pressure = inertia[0] * elastic.lambda * (xx + yy + zz);
  stress[0] += pressure + shear * xx;
  stress[1] += pressure + shear * yy;
  stress[2] += pressure + shear * zz;
  stress[3] += shear * (strain[3] - coasting[at + 3]);
  stress[4] += shear * (strain[4] - coasting[at + 4]);
  stress[5] += shear * (strain[5] - coasting[at + 5]);
}

/** From `stress` to the point's columns of `gradient`. */
function weighStress(points: Float64Array, index: number, point: number): void {
  const volume = points[POINT_SIZE * index + POINT_VOLUME];
  const xx = stress[0];
  const yy = stress[1];
  const zz = stress[2];
  const xy = stress[3];
  const yz = stress[4];
  const xz = stress[5];
  for (let column = 3 * point, at = POINT_SIZE * index; column < 3 * point + 3; column++, at += 3) {
    const dx = points[at] * volume;
    const dy = points[at + 1] * volume;
    const dz = points[at + 2] * volume;
    gradient[column] = xx * dx + xy * dy + xz * dz;
    gradient[ROW + column] = xy * dx + yy * dy + yz * dz;
    gradient[2 * ROW + column] = xz * dx + yz * dy + zz * dz;
  }
}

/** From the weighed stresses of `count` points to the nodal forces. */
function sumForces(out: Float64Array, order: number, count: number): void {
  const stride = BRICK_NODES * BYTES;
  multiply(NODAL, stride, GRADIENT, ROW * BYTES, SLOPES_BY_POINT_AT[order - 2], stride, BRICK_NODES, 3 * count);
  for (let node = 0; node < BRICK_NODES; node++) {
    out[3 * node] = nodal[node];
    out[3 * node + 1] = nodal[BRICK_NODES + node];
    out[3 * node + 2] = nodal[2 * BRICK_NODES + node];
  }
}

export class BrickGroup implements ElementGroup {
  /** At the point last evaluated. */
  readonly strain = strain;
  readonly stress = stress;
  private readonly data: BrickData;
  private readonly laws: SolidLaw[];
  private readonly elasticLaws: ElasticLaw[];
  private readonly stateSizes: number[];
  private readonly sampler: Sampler | undefined;

  constructor(data: BrickData) {
    this.data = data;
    this.laws = data.materials.map((solid, index) => createLaw(solid, data.memories[index]));
    this.elasticLaws = data.materials.map(({ properties }) => new ElasticLaw(properties.E, properties.nu));
    this.stateSizes = data.materials.map((solid) => findMaterial(solid).stateSize);
    this.sampler = data.samples && new Sampler(data.samples, stress, strain);
  }

  /** Takes up a brick and its displacements, ready for `evaluate`. Returns its number of points. */
  load(brick: number, u: Float64Array): number {
    const { data } = this;
    for (let node = 0; node < BRICK_NODES; node++) {
      nodal[node] = u[3 * node];
      nodal[BRICK_NODES + node] = u[3 * node + 1];
      nodal[2 * BRICK_NODES + node] = u[3 * node + 2];
    }
    for (let i = 0; i < 9; i++) context.edges[i] = data.sizes[SIZE_STRIDE * brick + i];
    context.brick = brick;
    context.length = data.sizes[SIZE_STRIDE * brick + SIZE_LENGTH];
    const count = data.pointStart[brick + 1] - data.pointStart[brick];
    const slopes = SLOPES_AT[data.order[brick] - 2];
    multiply(GRADIENT, ROW * BYTES, NODAL, BRICK_NODES * BYTES, slopes, ROW * BYTES, (3 * count + 3) & ~3, BRICK_NODES);
    return count;
  }

  /** Sets `strain` and `stress` at a point of the loaded brick, and returns the law that gave them. */
  evaluate(brick: number, point: number): SolidLaw {
    const { data } = this;
    measureStrain(data.points, data.pointStart[brick] + point, point);
    const material = data.material[brick];
    const law = this.laws[material];
    context.index = data.pointStart[brick] + point;
    context.level = RULE_SLOPES[data.order[brick] - 2][point].level;
    const state = data.stateStart[brick] + point * this.stateSizes[material];
    law.stress(stress, strain, context, data.committed, data.trial, state);
    if (law.hasFailed) data.lawFailed[0] = 1;
    return law;
  }

  coastTo(brick: number, u: Float64Array): void {
    const { coastingStrain, pointStart, points } = this.data;
    const count = this.load(brick, u);
    for (let point = 0, index = pointStart[brick]; point < count; point++, index++) {
      measureStrain(points, index, point);
      for (let i = 0; i < 6; i++) coastingStrain[6 * index + i] = strain[i];
    }
  }

  /** No history changes. */
  visitStrains(
    brick: number,
    u: Float64Array,
    visit: (strain: Float64Array, volume: number, level: number) => void,
  ): void {
    const { points, pointStart, order } = this.data;
    const count = this.load(brick, u);
    for (let point = 0; point < count; point++) {
      measureStrain(points, pointStart[brick] + point, point);
      const volume = points[POINT_SIZE * (pointStart[brick] + point) + POINT_VOLUME];
      visit(strain, volume, RULE_SLOPES[order[brick] - 2][point].level);
    }
  }

  force(out: Float64Array, brick: number, u: Float64Array): void {
    const { data } = this;
    const { points, coastingStrain, inertia, committed, trial } = data;
    const count = this.load(brick, u);
    const material = data.material[brick];
    const law = this.laws[material];
    const elastic = this.elasticLaws[material];
    const rule = RULE_SLOPES[data.order[brick] - 2];
    const stateSize = this.stateSizes[material];
    let state = data.stateStart[brick];
    for (let point = 0, index = data.pointStart[brick]; point < count; point++, index++, state += stateSize) {
      measureStrain(points, index, point);
      context.index = index;
      context.level = rule[point].level;
      law.stress(stress, strain, context, committed, trial, state);
      if (law.hasFailed) data.lawFailed[0] = 1;
      addInertia(elastic, inertia, coastingStrain, index);
      weighStress(points, index, point);
    }
    sumForces(out, data.order[brick], count);
  }

  storedEnergy(out: Float64Array, brick: number, u: Float64Array): number {
    const { data, sampler } = this;
    const { points } = data;
    const count = this.load(brick, u);
    const elastic = this.elasticLaws[data.material[brick]];
    sampler?.beginBrick(brick, data.order[brick]);
    let energy = 0;
    for (let point = 0, index = data.pointStart[brick]; point < count; point++, index++) {
      const law = this.evaluate(brick, point);
      const volume = points[POINT_SIZE * index + POINT_VOLUME];
      energy += volume * (law.storedEnergy ? law.storedEnergy(stress, strain) : elastic.storedEnergy(stress));
      weighStress(points, index, point);
      sampler?.addPoint(point, volume, law);
    }
    sumForces(out, data.order[brick], count);
    return energy;
  }

  stiffness(out: Float64Array, brick: number, u: Float64Array): void {
    const count = this.load(brick, u);
    this.elasticLaws[this.data.material[brick]].secant(elasticMatrix);
    for (let point = 0; point < count; point++) {
      this.evaluate(brick, point).secant(secant);
      for (let i = 0; i < 36; i++) secant[i] += this.data.inertia[0] * elasticMatrix[i];
      this.tabulateUnitStress(brick, point);
    }
    // K[3a + i][dof] = Σ over points and axes j of ∂Nₐ/∂xⱼ × unit stress (i, j): three nodes at a time.
    for (let node = 0; node < BRICK_NODES; node += 3) {
      const first = (3 * node) & ~3;
      for (let i = 0; i < 3; i++) {
        // biome-ignore format: C, A, B with their strides, then the sizes
        multiply(
          matrix.byteOffset + ((3 * node + i) * DOFS + first) * BYTES, 3 * DOFS * BYTES,
          spatialSlopes.byteOffset + node * ROW * BYTES, ROW * BYTES,
          unitStress.byteOffset + (i * ROW * DOFS + first) * BYTES, DOFS * BYTES,
          DOFS - first, 3 * count,
        );
      }
    }
    out.set(matrix.subarray(0, DOFS * DOFS));
  }

  private tabulateUnitStress(brick: number, point: number): void {
    const { data } = this;
    const { points: p } = data;
    const at = POINT_SIZE * (data.pointStart[brick] + point);
    const slopes = SLOPES[data.order[brick] - 2];
    const volume = p[at + POINT_VOLUME];
    for (let k = 3 * point; k < BRICK_NODES * ROW; k += ROW) {
      for (let j = 0; j < 3; j++) {
        spatialSlopes[k + j] = slopes[k] * p[at + j] + slopes[k + 1] * p[at + 3 + j] + slopes[k + 2] * p[at + 6 + j];
      }
    }
    for (let i = 0; i < 3; i++) {
      for (let j = i; j < 3; j++) {
        const row = 6 * COMPONENT[3 * i + j];
        const xx = secant[row] * volume;
        const yy = secant[row + 1] * volume;
        const zz = secant[row + 2] * volume;
        const xy = secant[row + 3] * volume;
        const yz = secant[row + 4] * volume;
        const xz = secant[row + 5] * volume;
        let to = (i * ROW + 3 * point + j) * DOFS;
        let mirror = (j * ROW + 3 * point + i) * DOFS;
        for (let k = 3 * point; k < BRICK_NODES * ROW; k += ROW) {
          const dx = spatialSlopes[k];
          const dy = spatialSlopes[k + 1];
          const dz = spatialSlopes[k + 2];
          unitStress[mirror++] = unitStress[to++] = xx * dx + xy * dy + xz * dz;
          unitStress[mirror++] = unitStress[to++] = yy * dy + xy * dx + yz * dz;
          unitStress[mirror++] = unitStress[to++] = zz * dz + yz * dy + xz * dx;
        }
      }
    }
  }
}
